//! The shapes in which firmware holds a driver.

use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use hd44780_lcd::bus::{Bus, FourBit, Line, Pcf8574, ReadBus};
use hd44780_lcd::controller::Controller;
use hd44780_lcd::sim::{BackpackWiring, Fault, Panel, Pin, Simulator};
use hd44780_lcd::{Error, Frame, Hd44780, Lcd, Switch};

use crate::CONFIG;

/// A pin with a type and an error type of its own.
struct Sure<const NUMBER: u8>(Pin);

impl<const NUMBER: u8> ErrorType for Sure<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> OutputPin for Sure<NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low().map_err(|fault| panic!("{fault:?}"))
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set_high().map_err(|fault| panic!("{fault:?}"))
    }
}

#[test]
fn every_pin_may_have_its_own_type_and_error() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let [rs, e, d4, d5, d6, d7] =
        [Line::Rs, Line::E, Line::D4, Line::D5, Line::D6, Line::D7].map(|line| sim.pin(line));
    let data = (Sure::<4>(d4), Sure::<5>(d5), Sure::<6>(d6), Sure::<7>(d7));
    let mut lcd = Hd44780::new(FourBit::new(rs, Sure::<1>(e), data), sim.delay(), CONFIG);
    lcd.print("mixed").unwrap();
    sim.assert_rows(&["mixed"]);

    sim.inject(Fault::PinFailure);
    let message = lcd.print("!").unwrap_err().to_string();
    assert!(message.contains("Rs") && message.contains("check the wiring"), "{message}");
}

#[test]
fn the_delay_can_be_lent_borrowed_and_given_back() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut delay = sim.delay();
    let mut lcd = Hd44780::new(sim.four_bit(), &mut delay, CONFIG);
    write!(lcd, "{}", 1).unwrap();
    let before_ns = sim.now_ns();
    lcd.delay_mut().delay_ms(1);
    assert_eq!(sim.now_ns() - before_ns, 1_000_000);

    let (bus, _) = lcd.release();
    sim.assert_rows(&["1"]);
    let (rs, e, data) = bus.release();
    Hd44780::new(FourBit::new(rs, e, data), delay, CONFIG).print("2").unwrap();
    sim.assert_rows(&["2"]);
}

#[test]
fn a_bus_can_be_lent_even_as_a_trait_object() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut bus = Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), 0x27);
    let lent: &mut dyn ReadBus<Error = _> = &mut bus;
    let mut lcd = Hd44780::new(lent, sim.delay(), CONFIG);
    lcd.print("lent").unwrap();
    assert_eq!(lcd.status(), Ok(4));
    sim.assert_rows(&["lent"]);

    Hd44780::new(&mut bus, sim.delay(), CONFIG).set_backlight(Switch::Off).unwrap();
    assert!(!sim.is_backlight_on());
}

#[test]
fn question_mark_takes_the_errors_of_the_display_and_the_frame() {
    fn draw<C: Controller, B: Bus, D: DelayNs>(
        lcd: &mut Lcd<C, B, D>,
    ) -> Result<(), Error<B::Error>> {
        let mut frame = Frame::<16, 2>::new(&CONFIG);
        frame.set_cursor(2, 1)?;
        write!(frame, "{}%", 50)?;
        lcd.flush(&mut frame)
    }
    let sim = Simulator::new(Panel::LCD_16X2);
    draw(&mut Hd44780::new(sim.eight_bit(), sim.delay(), CONFIG)).unwrap();
    sim.assert_rows(&["", "  50%"]);
}

#[cfg(feature = "async")]
#[test]
fn a_future_can_move_to_another_thread() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = hd44780_lcd::asynch::Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    let task = async move {
        lcd.flush(&mut Frame::<16, 2>::new(&CONFIG)).await?;
        lcd.print("sent").await
    };
    std::thread::spawn(|| embassy_futures::block_on(task)).join().unwrap().unwrap();
    sim.assert_rows(&["sent"]);
}
