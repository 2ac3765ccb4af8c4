//! `NativeI2c`, mostly with the AiP31068 of the Grove, DFRobot and Waveshare modules.

use std::cell::RefCell;

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use embedded_hal_bus::i2c::RefCellDevice;
use hd44780_lcd::backlight::{I2cRgb, RgbModule};
use hd44780_lcd::bus::NativeI2c;
use hd44780_lcd::controller::Hd44780Chip;
use hd44780_lcd::sim::{self, Fault, Moment, Panel, Simulator};
use hd44780_lcd::{Config, Error, Frame, Geometry, Hd44780, InputError, Timing};

use crate::exercise;
use crate::support::FAULTY_DELAYS;
use crate::support::display::{Display, Style, call, in_every_style};
use crate::support::links::{Link, LinkBus, NATIVE_ADDRESS};
use crate::support::styles::superloop;

const CONFIG: Config = Config::new(Geometry::LCD_16X2);

/// Clocks up to 400 kHz: declared, declared too high, and not declared. The steps are fine enough
/// to fall on both sides of each clock at which the bytes must be spaced further apart.
pub fn clocks() -> impl Iterator<Item = Link> {
    let each_way = |hz| [hz, hz + 50_000, 0].map(|declared_hz| Link::I2c { hz, declared_hz });
    (10_000..=400_000).step_by(10_000).flat_map(each_way)
}

fn slowest_grove() -> Simulator {
    Simulator::new(Panel::aip31068(16, 2)).with_oscillator_khz(190)
}

fn grove(link: Link, style: Style) -> Display<Hd44780Chip> {
    Display::new(&slowest_grove(), CONFIG, link, style)
}

#[test]
fn no_clock_overruns_the_controller_and_nothing_is_read() {
    // The second timing leaves no margin at 190 kHz: 39 us, 43 us and 1.53 ms, scaled.
    let tight = Timing::DEFAULT.with_instruction_us(56).with_data_us(62).with_clear_us(2175);
    for config in [CONFIG, CONFIG.with_timing(tight)] {
        for (link, &style) in clocks().zip(Style::ALL.iter().flat_map(|it| [it; 3]).cycle()) {
            let sim = slowest_grove();
            exercise(Display::<Hd44780Chip>::new(&sim, config, link, style), &config);
            assert!(sim.i2c_log().iter().all(|message| !message.is_read()));
        }
    }
}

#[test]
fn no_faulty_delay_overruns_the_controller() {
    for (link, style) in in_every_style([Link::I2C, Link::I2c { hz: 400_000, declared_hz: 0 }]) {
        for fault in FAULTY_DELAYS {
            let sim = slowest_grove();
            let (bus, delay) = (link.bus(&sim), sim.faulty_delay(fault));
            exercise(Display::<Hd44780Chip>::on(&sim, CONFIG, bus, delay, style), &CONFIG);
        }
    }
}

#[test]
fn no_write_is_longer_than_the_cap() {
    for (cap, most) in [(0, 2), (1, 2), (2, 2), (3, 3), (4, 4), (5, 5), (16, 16), (usize::MAX, 32)]
    {
        for &style in Style::ALL {
            let (sim, hz) = (slowest_grove(), 50_000);
            let bus = NativeI2c::new(sim.native_i2c(NATIVE_ADDRESS, hz), NATIVE_ADDRESS);
            let bus = LinkBus::I2c(bus.with_clock_hz(hz).with_max_write_len(cap));
            exercise(Display::<Hd44780Chip>::on(&sim, CONFIG, bus, sim.delay(), style), &CONFIG);
            let longest = sim.i2c_log().iter().map(|message| message.bytes().len()).max().unwrap();
            assert!(longest <= most && (cap > 16 || longest == most), "{longest} for {cap}");
        }
    }
}

#[test]
fn a_nack_at_any_byte_is_repaired_by_the_next_flush() {
    for (link, style) in in_every_style([Link::I2C, Link::I2c { hz: 400_000, declared_hz: 0 }]) {
        for byte in 0.. {
            let (mut display, mut frame) = (grove(link, style), Frame::<16, 2>::new(&CONFIG));
            call!(display.init()).unwrap();
            frame.print("one\ntwo");
            display.sim.inject_at(Moment::Call(byte), Fault::Nack);
            let Err(error) = display.flush(&mut frame) else {
                assert!(byte > 6);
                break;
            };
            assert!(matches!(error, Error::Bus(_)));
            call!(display.flush(&mut frame)).unwrap();
            display.sim.assert_rows(&["one", "two"]);
        }
    }
}

#[cfg(feature = "async")]
#[test]
fn a_future_may_be_dropped_at_any_await() {
    use crate::support::styles::drop_at;
    use embassy_futures::block_on;

    for link in [Link::I2C, Link::I2c { hz: 400_000, declared_hz: 0 }] {
        for nth in 0.. {
            let sim = slowest_grove();
            let mut lcd = hd44780_lcd::asynch::Hd44780::new(link.bus(&sim), sim.delay(), CONFIG);
            let end = drop_at(nth, lcd.print("one\ntwo"));
            block_on(lcd.set_cursor(0, 0)).unwrap();
            block_on(lcd.print("ONE\nTWO")).unwrap();
            sim.assert_rows(&["ONE", "TWO"]);
            if end.is_some() {
                break;
            }
        }
    }
}

#[test]
fn a_wrong_address_is_an_error() {
    let sim = slowest_grove();
    let bus = NativeI2c::new(sim.native_i2c(NATIVE_ADDRESS, 100_000), 0x3C);
    let outcome = Hd44780::new(bus, sim.delay(), CONFIG).init();
    assert!(matches!(outcome, Err(Error::Bus(ErrorKind::NoAcknowledge(_)))));
}

#[test]
fn reads_and_a_second_controller_are_refused_before_the_bus_is_touched() {
    let mut display = grove(Link::I2C, Style::Blocking);
    assert_eq!(call!(display.read_ddram(0, &mut [0])), Err(InputError::NotReadable.into()));
    let sim = display.sim;
    let mut lcd = Hd44780::new(Link::I2C.bus(&sim), sim.delay(), Config::new(Geometry::LCD_40X4));
    assert_eq!(lcd.init(), Err(InputError::EnableLines.into()));
    assert_eq!(sim.counts().calls(), 0);
}

/// A Grove RGB module: the display's controller, and a backlight chip whose writes are counted.
struct GroveRgb {
    display: sim::I2c,
    backlight_writes: usize,
}

impl ErrorType for GroveRgb {
    type Error = ErrorKind;
}

impl I2c for GroveRgb {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if address == 0x62 {
            self.backlight_writes += 1;
            return Ok(());
        }
        self.display.transaction(address, parts)
    }
}

#[test]
fn the_backlight_may_use_the_bus_between_any_two_polls() {
    let sim = slowest_grove();
    let display = sim.native_i2c(NATIVE_ADDRESS, 100_000);
    let i2c = RefCell::new(GroveRgb { display, backlight_writes: 0 });
    let bus = NativeI2c::new(RefCellDevice::new(&i2c), NATIVE_ADDRESS).with_clock_hz(100_000);
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    let mut light = I2cRgb::new(RefCellDevice::new(&i2c), RgbModule::GroveV4);
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("shared\nbus");
    let poll = |now| {
        light.set_color(255, 128, 0).unwrap();
        lcd.poll_flush(&mut frame, now)
    };
    superloop(&sim, poll).unwrap();
    sim.assert_rows(&["shared", "bus"]);
    assert!(i2c.borrow().backlight_writes > 0);
}
