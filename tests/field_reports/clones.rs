use hd44780_lcd::sim::{Fault, Limits, Panel, Quirk, Simulator};
use hd44780_lcd::{Config, Frame, Timing};

use crate::{LCD_16X2, lcd, sim_16x2};

/// A write-only bus takes `OutputPin`s, which cannot float, and never asks the module to drive.
#[test]
fn data_lines_rise_to_5_volts_and_a_3_volt_module_is_too_slow() {
    let sim = sim_16x2().with_limits(Limits::SLOWEST);
    lcd(&sim, LCD_16X2).print("3 V").unwrap();
    assert_eq!(sim.counts().status_reads() + sim.counts().data_reads(), 0);
    sim.assert_rows(&["3 V"]);
}

#[test]
fn an_oled_shows_junk_after_a_warm_restart() {
    let oled = LCD_16X2.with_timing(Timing::WS0010);
    for is_mid_byte in [false, true] {
        let sim = sim_16x2().with_quirk(Quirk::Ws0010);
        lcd(&sim, oled).print("old").unwrap();
        if is_mid_byte {
            sim.inject(Fault::StrayPulse);
        }
        lcd(&sim, oled).print("one\ntwo").unwrap();
        sim.assert_rows(&["one", "two"]);
    }
}

#[test]
fn a_newhaven_module_keeps_its_address_after_a_clear() {
    let sim = sim_16x2().with_quirk(Quirk::KeepsAddressOnClear);
    let mut lcd = lcd(&sim, LCD_16X2);
    lcd.set_cursor(5, 1).unwrap();
    lcd.print("old").unwrap();
    lcd.clear().unwrap();
    lcd.print("A").unwrap();
    sim.assert_rows(&["A"]);
}

#[test]
fn a_ks0073_repeats_its_upper_rows() {
    let (sim, config) = (Simulator::new(Panel::KS0073_20X4), Config::KS0073_20X4);
    let (mut lcd, mut frame) = (lcd(&sim, config), Frame::<20, 4>::new(&config));
    frame.print("one\ntwo\nthree\nfour");
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["one", "two", "three", "four"]);
    sim.inject(Fault::PowerLoss);
    lcd.recover(&mut frame).unwrap();
    sim.assert_rows(&["one", "two", "three", "four"]);
}
