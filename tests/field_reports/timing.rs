use hd44780_lcd::sim::{DelayFault, Panel, Simulator};
use hd44780_lcd::{Glyph, Hd44780, Timing};

use crate::support::wires::Wires;
use crate::{LCD_16X2, LCD_20X4, lcd, sim_16x2};

#[test]
fn junk_after_a_few_updates_on_a_slow_controller() {
    for (khz, wires, timing, rounds) in [
        (190, Wires::FourBit, Timing::default(), 100),
        (100, Wires::FourBit, Timing::oscillator_khz(100), 5),
        (100, Wires::FourBitOpenDrain, Timing::default(), 5),
    ] {
        let sim = Simulator::new(Panel::LCD_20X4).with_oscillator_khz(khz);
        let mut lcd = wires.lcd(&sim, LCD_20X4.with_timing(timing));
        for round in 0..rounds {
            lcd.clear().unwrap();
            write!(lcd, "one\ntwo\nthree\n{round}").unwrap();
            sim.assert_rows(&["one", "two", "three", &round.to_string()]);
        }
    }
}

#[test]
fn first_letter_missing_after_a_clear() {
    let sim = sim_16x2().with_execution_us(38, 43, 2400);
    let mut lcd = lcd(&sim, LCD_16X2);
    lcd.print("old").unwrap();
    lcd.clear().unwrap();
    lcd.print("WrapTest").unwrap();
    sim.assert_rows(&["WrapTest"]);
}

#[test]
fn junk_at_45_us_a_byte() {
    let sim = sim_16x2().with_execution_us(53, 53, 2160);
    lcd(&sim, LCD_16X2).print("53 us a byte").unwrap();
    sim.assert_rows(&["53 us a byte"]);
}

#[test]
fn works_only_unoptimised_and_never_in_two_lines() {
    for wires in Wires::ALL {
        let sim = sim_16x2();
        wires.lcd(&sim, LCD_16X2).print("free\npins").unwrap();
        sim.assert_rows(&["free", "pins"]);
    }
}

#[test]
fn a_move_straight_after_text_is_lost() {
    let sim = sim_16x2();
    let mut lcd = lcd(&sim, LCD_16X2);
    lcd.print("A").unwrap();
    lcd.set_cursor(0, 1).unwrap();
    lcd.print("B").unwrap();
    assert_eq!([sim.ddram(0x00), sim.ddram(0x40)], *b"AB");
    sim.assert_no_violations();
}

#[test]
fn glyphs_come_out_as_random_dots() {
    let sim = sim_16x2().with_oscillator_khz(190);
    let mut lcd = lcd(&sim, LCD_16X2);
    for slot in 0..8 {
        let rows = std::array::from_fn(|row| (slot * 8 + row as u8) / 2);
        lcd.define_glyph(slot, &Glyph::new(rows)).unwrap();
    }
    assert!((0..64).all(|address| sim.cgram(address) == address / 2));
    sim.assert_no_violations();
}

fn assert_works_with_ticks(hz: u32, phase_ns: u32) {
    let sim = sim_16x2().with_execution_us(100, 100, 4100);
    let delay = sim.faulty_delay(DelayFault::Ticks { hz, phase_ns });
    Hd44780::new(sim.four_bit(), delay, LCD_16X2).print("tick\ntock").unwrap();
    sim.assert_rows(&["tick", "tock"]);
}

#[test]
fn the_board_has_only_a_32_khz_timer() {
    (0..30_500).step_by(1907).for_each(|phase_ns| assert_works_with_ticks(32_768, phase_ns));
}

#[test]
fn a_microsecond_delay_ends_at_once() {
    [1, 999].into_iter().for_each(|phase_ns| assert_works_with_ticks(1_000_000, phase_ns));
}
