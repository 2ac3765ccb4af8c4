//! The expander is reset while the program uses its spare pins. The model test has the wide mix of
//! calls. These tests are about the other boards, and about what the documentation claims.

use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::I2c as _;
use hd44780_lcd::bus::{Backpack, Expander, Mcp23008, Mcp23017, PinMode};
use hd44780_lcd::sim::{BackpackWiring, Fault, I2c, Moment, Panel, Simulator};
use hd44780_lcd::{Error, Frame, Hd44780, Health};

use crate::boards::{self, Connect, new_display, on_each_mcp};
use crate::rig::{ADDRESS, CONFIG};
use crate::support::styles::superloop;
use crate::support::{at_every_moment, slowest_in_spec};

const TEXT: &str = "Temp 21.5 C";

fn with_pins<Chip: Expander>(
    bus: Backpack<Chip, I2c>,
    pins: &[u8],
    mode: PinMode,
) -> Backpack<Chip, I2c> {
    pins.iter().fold(bus, |bus, &pin| bus.with_pin(pin, mode))
}

/// Whether the chip has ever driven a pin against the level at which it is held from outside.
fn has_driven_against(sim: &Simulator) -> bool {
    sim.violations().iter().any(|violation| violation.to_string().contains("expander pin"))
}

fn frame() -> Frame<16, 2> {
    let mut frame = Frame::new(&CONFIG);
    frame.print(TEXT);
    frame
}

/// An MCP23008 on a bus that has this clock and is told so.
fn mcp23008_at(sim: &Simulator, clock_hz: u32) -> Mcp23008<I2c> {
    let i2c = sim.mcp23008(ADDRESS, BackpackWiring::ADAFRUIT_I2C, clock_hz);
    Mcp23008::new(i2c, ADDRESS).with_clock_hz(clock_hz).with_pin(0, PinMode::High)
}

#[test]
fn the_call_after_a_reset_drives_no_pin_against_its_mode_and_shows_its_text() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        use PinMode as M;
        let modes = [(M::Low, Low), (M::High, High), (M::Input, Low), (M::Input, High)];
        for ((mode, outside), style) in crate::support::pairs(modes, ["print", "flush", "polls"]) {
            let sim = Simulator::new(Panel::LCD_16X2);
            let (mut bus, mut frame) = (with_pins(connect(&sim), spare, mode), frame());
            let mut lcd = Hd44780::new(&mut bus, sim.delay(), CONFIG);
            spare.iter().for_each(|&pin| sim.drive_expander_pin(pin, Some(outside)));
            lcd.init().unwrap();
            sim.inject(Fault::PowerLoss);
            match style {
                "print" => lcd.print(TEXT).unwrap(),
                "flush" => lcd.flush(&mut frame).unwrap(),
                _ => superloop(&sim, |now| lcd.poll_flush(&mut frame, now)).unwrap(),
            }
            sim.assert_rows(&[TEXT]);
            for &pin in spare {
                sim.drive_expander_pin(pin, None);
                assert_eq!(sim.is_expander_pin_high(pin), mode == M::High, "{style}, pin {pin}");
            }
        }
    }
    on_each_mcp!(test);
}

#[test]
fn a_reset_in_the_middle_of_a_print_is_an_error_and_the_repeat_is_right() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        let mut found_by_the_check = 0;
        at_every_moment(|byte| {
            let (sim, mut lcd) = new_display(&|sim| with_pins(connect(sim), spare, PinMode::High));
            spare.iter().for_each(|&pin| sim.drive_expander_pin(pin, Some(High)));
            lcd.init().unwrap();
            let reset_at = sim.counts().calls() + byte;
            sim.inject_at(Moment::Call(byte), Fault::PowerLoss);
            if let Err(error) = lcd.print("On") {
                found_by_the_check += u32::from(error == Error::ExpanderReset);
                lcd.print("On").unwrap();
            }
            assert!(!has_driven_against(&sim), "byte {byte}");
            sim.clear_violations();
            sim.assert_rows(&["On"]);
            sim.counts().calls() > reset_at
        });
        assert!(found_by_the_check > 0);
    }
    on_each_mcp!(test);
}

#[test]
fn only_a_reset_just_before_the_directions_drives_a_high_pin_low_and_the_call_restores_it() {
    fn test<Chip: Expander>(connect: impl Connect<Chip>, spare: &[u8]) {
        use PinMode as M;
        for (mode, outside) in [(M::Low, Low), (M::High, High), (M::Input, Low), (M::Input, High)] {
            let mut harmful_moments = 0;
            at_every_moment(|byte| {
                let sim = Simulator::new(Panel::LCD_16X2);
                let mut bus = with_pins(connect(&sim), spare, mode);
                spare.iter().for_each(|&pin| sim.drive_expander_pin(pin, Some(outside)));
                sim.inject_at(Moment::Call(byte), Fault::PowerLoss);
                let outcome = bus.set_pin(spare[0], mode);
                harmful_moments += u32::from(has_driven_against(&sim));
                assert!(outcome.is_ok() || !has_driven_against(&sim), "byte {byte}");
                for &pin in spare.iter().filter(|_| outcome.is_ok()) {
                    sim.drive_expander_pin(pin, None);
                    assert_eq!(sim.is_expander_pin_high(pin), mode == M::High, "byte {byte}");
                }
                sim.counts().calls() > byte
            });
            assert_eq!(harmful_moments, u32::from(mode == M::High), "{mode:?}");
        }
    }
    on_each_mcp!(test);
}

#[test]
fn that_pin_is_low_for_about_4_ms() {
    let mut longest_ns = 0;
    at_every_moment(|byte| {
        let sim = Simulator::new(Panel::LCD_16X2);
        let i2c = sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, 100_000);
        sim.drive_expander_pin(5, Some(High));
        sim.inject_at(Moment::Call(byte), Fault::PowerLoss);
        _ = Mcp23017::new(i2c, ADDRESS).set_pin(5, PinMode::High);
        if let Some(driven_low) = sim.violations().first() {
            // The pin is high again from the last write to the latch of port A.
            let log = sim.i2c_log();
            let later = log.iter().rev().take_while(|it| !it.bytes().starts_with(&[0x09]));
            let clocks: usize = later.map(|message| 1 + 9 * (1 + message.bytes().len())).sum();
            longest_ns = sim.now_ns() - clocks as u64 * 10_000 - driven_low.time_ns();
        }
        sim.counts().calls() > byte
    });
    assert!((3_000_000..4_500_000).contains(&longest_ns), "{longest_ns} ns");
}

#[test]
fn a_display_that_kept_its_power_is_repaired_too() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let (mut lcd, mut frame) =
        (Hd44780::new(mcp23008_at(&sim, 400_000), sim.delay(), CONFIG), frame());
    lcd.flush(&mut frame).unwrap();
    // IODIR, IOCON and OLAT as after a reset. E floats then, and picks up a pulse.
    for write in [[0x00, 0xFF], [0x05, 0x00], [0x0A, 0x00]] {
        boards::mcp23008(&sim).release().write(ADDRESS, &write).unwrap();
    }
    sim.inject(Fault::StrayPulse);
    frame.print("\nPump on");
    lcd.flush(&mut frame).unwrap();
    assert!(sim.is_expander_pin_high(0));
    sim.assert_rows(&[TEXT, "Pump on"]);
}

#[test]
fn guarded_writes_never_overrun_the_controller_and_take_the_documented_time() {
    for clock_hz in [10_000, 100_000, 250_000, 400_000, 700_000, 1_000_000, 1_700_000] {
        let sim = slowest_in_spec();
        let mut lcd = Hd44780::new(mcp23008_at(&sim, clock_hz), sim.delay(), CONFIG);
        lcd.print("old").and_then(|()| lcd.clear()).unwrap();
        let start_ns = sim.now_ns();
        lcd.print("0123456789ABCDEF").unwrap();
        sim.assert_rows(&["0123456789ABCDEF"]);
        let us_for_each = (sim.now_ns() - start_ns) / 16_000;
        match clock_hz {
            100_000 => assert!((1900..2200).contains(&us_for_each), "{us_for_each} us"),
            400_000 => assert!((450..550).contains(&us_for_each), "{us_for_each} us"),
            _ => {}
        }
    }
}

/// A PCF8574 has no registers, so it is enough that every byte has the level of the pin.
#[test]
fn every_byte_to_a_pcf8574_keeps_the_spare_pin_through_reads_faults_and_a_self_test() {
    for (mode, level) in [(PinMode::Low, 0), (PinMode::High, 0x40), (PinMode::Input, 0x40)] {
        for (byte, fault) in
            crate::support::pairs((0..400).step_by(41), [Fault::Nack, Fault::PowerLoss])
        {
            let (sim, mut lcd) = new_display(&|sim| boards::pcf8574(sim).with_pin(6, mode));
            let mut frame = frame();
            sim.inject_at(Moment::Call(byte), fault);
            _ = (lcd.flush(&mut frame), lcd.check(&mut frame), lcd.read_glyph(0), lcd.self_test());
            lcd.recover(&mut frame).unwrap();
            assert_eq!(lcd.check(&mut frame), Ok(Health::Good));
            for write in sim.i2c_log().iter().filter(|message| !message.is_read()) {
                assert!(write.bytes().iter().all(|byte| byte & 0x40 == level), "{mode:?}");
            }
        }
    }
}
