//! The state in which a self-test leaves the driver.

use crate::support::wires::Wires;
use embedded_hal::digital::PinState::Low;
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::bus::{Connection, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Fault, Moment, Panel, Simulator};
use hd44780_lcd::{Diagnosis, Error, Font, Frame, Hd44780, InputError};

use crate::bench::*;

#[test]
fn after_a_repair_the_next_call_works_at_the_configured_speed() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG);
    sim.inject(Fault::Stuck(Rs, Low));
    assert_eq!(lcd.self_test(), Ok(Diagnosis::Garbled));
    sim.repair();
    sim.clear_violations();
    lcd.print("Mended").unwrap();
    let start_ns = sim.now_ns();
    lcd.print("!").unwrap();
    assert!(sim.now_ns() - start_ns < 200_000);
    sim.assert_rows(&["Mended!"]);
}

#[test]
fn a_bus_error_is_an_error_and_the_next_call_is_right() {
    for byte in (0..60).chain((60..7000).step_by(97)) {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = Hd44780::new(pcf8574(&sim, BackpackWiring::COMMON), sim.delay(), CONFIG);
        sim.inject_at(Moment::Call(byte), Fault::Nack);
        assert!(matches!(lcd.self_test(), Err(Error::Bus(_))), "byte {byte}");
        lcd.print("OK").unwrap();
        sim.assert_rows(&["OK"]);
    }
}

#[test]
fn a_frame_sends_its_glyphs_again_after_a_self_test() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG).with_font(&Font::EUROPEAN);
    frame.print("Łódź");
    lcd.flush(&mut frame).unwrap();
    assert_all_well(lcd.self_test().unwrap(), 1520, 5);
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["Łódź"]);
}

#[test]
fn a_backpack_with_no_rw_is_refused_untouched() {
    use Connection::*;
    let sim = Simulator::new(Panel::LCD_16X2);
    let wiring = Wiring::new([Rs, Unused, E, Backlight, D4, D5, D6, D7]).unwrap();
    let mut lcd = Hd44780::new(
        pcf8574(&sim, BackpackWiring::COMMON).with_wiring(wiring),
        sim.delay(),
        CONFIG,
    );
    assert_eq!(lcd.self_test(), Err(Error::Input(InputError::NotReadable)));
    assert_eq!(sim.counts().calls(), 0);
}
