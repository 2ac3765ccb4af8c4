//! Few transactions, at full speed, and never faster than the controller.

use hd44780_lcd::Timing;
use hd44780_lcd::sim::{Moment, Panel, Simulator};

use crate::rig::Call::*;
use crate::rig::{Call, Chip, Rig};
use crate::support::{FASTEST, FAULTY_DELAYS, at_every_moment, slowest_in_spec};

/// Two cursor moves and 32 characters.
const FULL_SCREEN: [Call; 4] =
    [MoveTo(0, 0), Print("0123456789ABCDEF"), MoveTo(0, 1), Print("GHIJKLMNOPQRSTUV")];
const ROWS: [&str; 2] = ["0123456789ABCDEF", "GHIJKLMNOPQRSTUV"];

fn at_khz(khz: u32) -> Simulator {
    Simulator::new(Panel::LCD_16X2).with_oscillator_khz(khz)
}

/// 10 kHz to 1 MHz in steps of 8 %, and the usual clocks.
fn clocks_hz() -> impl Iterator<Item = u32> {
    let sweep = std::iter::successors(Some(10_000), |hz| Some(hz + hz * 2 / 25));
    sweep.take_while(|&hz| hz < 1_000_000).chain([100_000, 400_000, 1_000_000])
}

#[test]
fn no_declared_clock_overruns_the_controller() {
    for clock_hz in clocks_hz() {
        for rig in Rig::I2C.map(|rig| rig.declared_at(clock_hz)) {
            rig.in_each_style().for_each(|rig| rig.assert_works(&slowest_in_spec()));
            for khz in [190, 270, 350] {
                rig.assert_works(&at_khz(khz));
                let timing = Timing::oscillator_khz(khz).with_exact_delay();
                Rig { timing, ..rig }.assert_works(&at_khz(khz));
            }
        }
    }
}

#[test]
fn nor_does_the_call_after_a_failure_at_any_byte() {
    const LONG: Call = Print("Over eight\nbytes");
    for rig in Rig::KINDS.map(|rig| rig.declared_at(1_000_000)) {
        for call in [Clear, LONG] {
            at_every_moment(|byte| {
                let sim = slowest_in_spec();
                let mut display = rig.connect(&sim);
                display.run(&[Init]);
                sim.inject_at(Moment::Call(byte), rig.refusal());
                let has_failed = display.attempt(call).is_err();
                if has_failed {
                    display.run(&[LONG]);
                    sim.assert_rows(&["Over eight", "bytes"]);
                }
                has_failed
            });
        }
    }
}

#[test]
fn the_fastest_timing_holds_in_every_style() {
    for rig in Rig::KINDS.into_iter().flat_map(Rig::in_each_style) {
        for clock_hz in [10_000, 100_000, 400_000, 1_000_000] {
            Rig { timing: FASTEST, ..rig.declared_at(clock_hz) }.assert_works(&at_khz(270));
        }
    }
}

#[test]
fn the_default_timing_holds_with_faulty_delays() {
    for rig in Rig::KINDS.into_iter().flat_map(Rig::in_each_style) {
        for delay_fault in FAULTY_DELAYS.map(Some) {
            for clock_hz in [10_000, 100_000, 400_000, 1_000_000] {
                Rig { delay_fault, ..rig.declared_at(clock_hz) }.assert_works(&slowest_in_spec());
            }
        }
    }
}

#[test]
fn an_undeclared_clock_is_safe_up_to_400_khz() {
    for rig in Rig::I2C.into_iter().flat_map(Rig::in_each_style) {
        for clock_hz in [100_000, 400_000] {
            Rig { clock_hz, ..rig }.assert_works(&slowest_in_spec());
            Rig { clock_hz, timing: FASTEST, ..rig }.assert_works(&at_khz(270));
        }
    }
}

#[test]
fn declaring_too_high_a_clock_is_safe() {
    for declared_hz in [3_400_000, 1_000_000_001, u32::MAX].map(Some) {
        for rig in Rig::I2C {
            Rig { clock_hz: 1_000_000, declared_hz, ..rig }.assert_works(&slowest_in_spec());
        }
    }
}

#[test]
fn declaring_zero_is_safe() {
    for rig in Rig::I2C {
        Rig { declared_hz: Some(0), ..rig }.assert_works(&slowest_in_spec());
    }
}

#[test]
fn a_shift_register_works_at_any_clock() {
    for clock_hz in [100_000, 1_000_000, 100_000_000] {
        for rig in (Rig { clock_hz, ..Rig::HC595 }).in_each_style() {
            rig.assert_works(&slowest_in_spec());
            Rig { timing: FASTEST, ..rig }.assert_works(&at_khz(270));
        }
    }
}

fn longest_write(rig: Rig) -> usize {
    let sim = slowest_in_spec();
    rig.assert_works(&sim);
    sim.i2c_log().iter().map(|message| message.bytes().len()).max().unwrap()
}

#[test]
fn a_limit_on_the_length_of_a_write_is_reached_and_never_passed() {
    for rig in Rig::I2C {
        let shortest = if rig.chip == Chip::Pcf8574 { 1 } else { 2 };
        for limit in (0..=35).chain([256, 257, usize::MAX]) {
            let rig = Rig { max_write_len: Some(limit), ..rig };
            assert_eq!(longest_write(rig), limit.clamp(shortest, shortest + 32), "{rig:?}");
        }
        for rig in (Rig { max_write_len: Some(31), ..rig }).in_each_style() {
            assert!(longest_write(rig) <= 31, "{rig:?}");
            assert_eq!(longest_write(Rig { single_bytes: true, ..rig }), shortest, "{rig:?}");
        }
    }
}

#[test]
fn single_byte_writes_carry_one_output_byte_each() {
    for rig in Rig::I2C.into_iter().flat_map(Rig::in_each_style) {
        let register = usize::from(rig.chip != Chip::Pcf8574);
        assert_eq!(longest_write(Rig { single_bytes: true, ..rig }), register + 1, "{rig:?}");
    }
}

#[test]
fn no_transaction_is_over_34_bytes() {
    for clock_hz in [100_000, 400_000, 1_000_000] {
        for rig in Rig::I2C.into_iter().flat_map(Rig::in_each_style) {
            let sim = at_khz(270);
            rig.declared_at(clock_hz).assert_works(&sim);
            assert!(sim.i2c_log().iter().all(|message| message.bytes().len() <= 34), "{rig:?}");
        }
    }
}

#[test]
fn a_full_screen_takes_six_transactions() {
    for rig in Rig::I2C.into_iter().flat_map(Rig::in_each_style) {
        let sim = at_khz(270);
        let mut display = rig.declared_at(100_000).connect(&sim);
        display.run(&[Init]);
        let before = sim.counts().i2c_transactions();
        display.run(&FULL_SCREEN);
        sim.assert_rows(&ROWS);
        assert_eq!(sim.counts().i2c_transactions() - before, 6, "{rig:?}");
    }
}
