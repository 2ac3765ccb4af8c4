//! `tests/driver` tries these on every controller and bus, and in every style.

use hd44780_lcd::bus::{Line::*, Pcf8574};
use hd44780_lcd::sim::{BackpackWiring, Fault};
use hd44780_lcd::{Error, Frame, Hd44780};

use crate::support::wires::Wires;
use crate::{LCD_16X2, lcd, sim_16x2};

#[test]
fn each_start_of_a_program_wipes_the_screen() {
    let sim = sim_16x2();
    lcd(&sim, LCD_16X2).print("first").unwrap();
    sim.record_screens();
    let mut second_run = lcd(&sim, LCD_16X2);
    second_run.init_without_clearing().unwrap();
    second_run.set_cursor(0, 1).unwrap();
    second_run.print("second").unwrap();
    sim.assert_rows(&["first", "second"]);
    assert!(sim.screens().iter().all(|screen| screen.rows()[0].starts_with("first")));
}

#[test]
fn a_high_line_feeds_a_module_whose_supply_is_cut() {
    let (sim, mut frame) = (sim_16x2(), Frame::<16, 2>::new(&LCD_16X2));
    let mut lcd = Wires::EightBitOpenDrain.lcd(&sim, LCD_16X2);
    frame.print("Back\nagain");
    lcd.flush(&mut frame).unwrap();
    lcd.power_down().unwrap();
    assert_eq!([Rs, Rw, E, D0, D1, D2, D3, D4, D5, D6, D7].map(|it| sim.is_high(it)), [false; 11]);
    sim.inject(Fault::PowerLoss);
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["Back", "again"]);
}

#[test]
fn junk_shows_after_the_supply_is_switched_off_and_on() {
    for gap_ms in 0..=60 {
        let (sim, mut frame) = (sim_16x2(), Frame::<16, 2>::new(&LCD_16X2));
        let bus = Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), 0x27);
        let mut lcd = Hd44780::new(bus, sim.delay(), LCD_16X2);
        frame.print("PM2.5\n");
        lcd.flush(&mut frame).unwrap();
        frame.print("12");
        sim.inject(Fault::Unplugged);
        assert!(matches!(lcd.flush(&mut frame), Err(Error::Bus(_))));
        sim.repair();
        sim.advance_ns(gap_ms * 1_000_000);
        lcd.flush(&mut frame).unwrap();
        sim.assert_rows(&["PM2.5", "12"]);
    }
}
