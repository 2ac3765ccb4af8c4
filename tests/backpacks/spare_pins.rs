//! The application uses an expander's spare pins while the display has the rest.

use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::I2c as _;
use hd44780_lcd::bus::{Backpack, Expander, Line, Mcp23008, PinMode};
use hd44780_lcd::sim::{BackpackWiring, Fault, I2c, Moment, Panel, Simulator};
use hd44780_lcd::{Error, Frame, Hd44780};

use crate::boards::{Connect, Lcd, new_display, on_each_board};
use crate::rig::{ADDRESS, CONFIG};
use crate::support::styles::superloop;

/// Uses `pin` in every way, and leaves it high.
#[track_caller]
fn assert_pin_works_with_no_strobe<Chip: Expander>(
    sim: &Simulator,
    bus: &mut Backpack<Chip, I2c>,
    pin: u8,
) {
    let strobes = || (sim.is_high(Line::E), sim.state().is_mid_byte(), sim.counts().transfers());
    let before = strobes();
    for (mode, outside, level) in [
        (PinMode::Low, None, Low),
        (PinMode::InputPullUp, None, High),
        (PinMode::InputPullUp, Some(Low), Low),
        (PinMode::Input, Some(High), High),
        (PinMode::Input, Some(Low), Low),
        (PinMode::High, None, High),
    ] {
        bus.set_pin(pin, mode).unwrap();
        sim.drive_expander_pin(pin, outside);
        assert_eq!(sim.is_expander_pin_high(pin), level == High, "pin {pin} as {mode:?}");
        assert_eq!(bus.read_pin(pin), Ok(level), "pin {pin} as {mode:?}");
        sim.drive_expander_pin(pin, None);
        assert_eq!(strobes(), before);
    }
}

#[test]
fn each_spare_pin_works_before_and_after_init_and_the_others_are_refused() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        for pin in (0..=17).chain([24, 255]) {
            let (sim, mut lcd) = new_display(&connect);
            if !spare.contains(&pin) {
                assert!(matches!(lcd.bus_mut().set_pin(pin, PinMode::Low), Err(Error::Input(_))));
                assert!(matches!(lcd.bus_mut().read_pin(pin), Err(Error::Input(_))));
                assert_eq!(sim.counts().calls(), 0);
                continue;
            }
            for text in ["O", "K"] {
                let edges = sim.counts().edges();
                assert_pin_works_with_no_strobe(&sim, lcd.bus_mut(), pin);
                assert_eq!(sim.counts().edges(), edges);
                lcd.print(text).unwrap();
                let high_pins = spare.iter().filter(|&&pin| sim.is_expander_pin_high(pin));
                assert!(high_pins.eq([&pin]));
            }
            sim.assert_rows(&["OK"]);
        }
    }
    on_each_board!(test);
}

#[test]
fn a_pin_can_be_used_between_any_two_polls() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        let (sim, mut lcd) = new_display(&connect);
        let mut frame = Frame::<16, 2>::new(&CONFIG);
        frame.print("Polled\ntext");
        superloop(&sim, |now| {
            let progress = lcd.poll_flush(&mut frame, now);
            assert_pin_works_with_no_strobe(&sim, lcd.bus_mut(), spare[0]);
            progress
        })
        .unwrap();
        sim.assert_rows(&["Polled", "text"]);
    }
    on_each_board!(test);
}

/// Calls `test` with a NACK due at each byte in turn, until it reports that none was hit.
fn with_a_nack_at_each_byte<Chip: Expander>(
    connect: &impl Connect<Chip>,
    before: impl Fn(&mut Lcd<Chip>),
    test: impl Fn(&Simulator, &mut Lcd<Chip>) -> bool,
) {
    for byte in 0.. {
        let (sim, mut lcd) = new_display(connect);
        before(&mut lcd);
        sim.inject_at(Moment::Call(byte), Fault::Nack);
        if !test(&sim, &mut lcd) {
            return assert!(byte > 3);
        }
    }
}

#[test]
fn a_pin_can_be_used_after_the_display_failed_at_any_byte() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        let before = |lcd: &mut Lcd<Chip>| lcd.bus_mut().set_pin(spare[0], PinMode::High).unwrap();
        with_a_nack_at_each_byte(&connect, before, |sim, lcd| {
            let failed = lcd.print("OK").is_err();
            if failed {
                assert!(sim.is_expander_pin_high(spare[0]));
                assert_pin_works_with_no_strobe(sim, lcd.bus_mut(), spare[0]);
                lcd.print("OK").unwrap();
            }
            sim.assert_rows(&["OK"]);
            failed
        });
    }
    on_each_board!(test);
}

#[test]
fn a_pin_call_that_fails_at_any_byte_leaves_the_display_working() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        let pin = spare[0];
        with_a_nack_at_each_byte(
            &connect,
            |lcd| lcd.print("O").unwrap(),
            |sim, lcd| {
                let bus = lcd.bus_mut();
                let failed =
                    bus.set_pin(pin, PinMode::High).and_then(|()| bus.read_pin(pin)).is_err();
                if failed {
                    lcd.print("K").unwrap();
                    assert_eq!(lcd.bus_mut().read_pin(pin), Ok(High));
                    sim.assert_rows(&["OK"]);
                }
                failed
            },
        );
    }
    on_each_board!(test);
}

#[cfg(feature = "async")]
#[test]
fn a_pin_call_and_a_print_can_be_dropped_at_any_await() {
    use crate::support::styles::drop_at;
    use embassy_futures::block_on;

    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        let pin = spare[0];
        for nth in 0.. {
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut lcd = hd44780_lcd::asynch::Hd44780::new(connect(&sim), sim.delay(), CONFIG);
            block_on(lcd.print("O")).unwrap();
            let calls = async {
                lcd.bus_mut().set_pin_async(pin, PinMode::High).await?;
                assert_eq!(lcd.bus_mut().read_pin_async(pin).await, Ok(High));
                lcd.print("K").await
            };
            if let Some(outcome) = drop_at(nth, calls) {
                assert!(outcome.is_ok() && nth > 10);
                break;
            }
            assert_pin_works_with_no_strobe(&sim, lcd.bus_mut(), pin);
            block_on(lcd.print("K")).unwrap();
            sim.assert_rows(&["OK"]);
        }
    }
    on_each_board!(test);
}

#[test]
fn a_pin_comes_back_after_a_loss_of_power_at_any_byte_of_a_flush() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        let pin = spare[0];
        for (mode, level) in
            [(PinMode::Low, Low), (PinMode::High, High), (PinMode::InputPullUp, High)]
        {
            for byte in 0..20 {
                let (sim, mut lcd) = new_display(&connect);
                let mut frame = Frame::<16, 2>::new(&CONFIG);
                lcd.flush(&mut frame).unwrap();
                lcd.bus_mut().set_pin(pin, mode).unwrap();
                frame.print("Pump on");
                sim.inject_at(Moment::Call(byte), Fault::PowerLoss);
                // The loss may go unnoticed.
                lcd.flush(&mut frame).ok();
                lcd.recover(&mut frame).unwrap();
                assert_eq!(sim.is_expander_pin_high(pin), level == High, "byte {byte}");
                assert_eq!(lcd.bus_mut().read_pin(pin), Ok(level), "byte {byte}");
                sim.clear_violations();
                sim.assert_rows(&["Pump on"]);
            }
        }
    }
    on_each_board!(test);
}

#[test]
fn a_pin_call_alone_brings_the_pin_back_after_a_loss_of_power() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        for (mode, level) in [(PinMode::Low, Low), (PinMode::High, High)] {
            let (sim, mut lcd) = new_display(&connect);
            lcd.init().unwrap();
            lcd.bus_mut().set_pin(spare[0], mode).unwrap();
            sim.inject(Fault::PowerLoss);
            assert_eq!(lcd.bus_mut().read_pin(spare[0]), Ok(level));
        }
    }
    on_each_board!(test);
}

#[test]
fn an_mcp23008_reads_true_levels_after_other_firmware_inverted_them() {
    const IPOL: u8 = 0x01;
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut i2c = sim.mcp23008(ADDRESS, BackpackWiring::ADAFRUIT_I2C, 400_000);
    i2c.write(ADDRESS, &[IPOL, 0xFF]).unwrap();
    let mut lcd = Hd44780::new(Mcp23008::new(i2c, ADDRESS), sim.delay(), CONFIG);
    lcd.init().unwrap();
    assert_pin_works_with_no_strobe(&sim, lcd.bus_mut(), 0);
}
