//! How long the waits take. The model test checks that they are long enough.

use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{Fault, ViolationKind};
use hd44780_lcd::{Clock, Error, Health, Timing};

use crate::board::{Board, MS, ROWS, config, frame};
use crate::support::styles::superloop;

#[test]
fn no_poll_takes_over_30_us_and_the_divided_clock_is_waited_for() {
    for board in Board::all() {
        let (sim, mut frame) = (board.sim(ROWS).with_oscillator_khz(40), frame());
        let mut lcd = board.lcd(&sim, config(ROWS));
        lcd.set_clock(Clock::Quarter).unwrap();
        frame.print("Polled");
        superloop(&sim, |now| {
            let start_ns = sim.now_ns();
            let progress = lcd.poll_recover(&mut frame, now);
            assert!(sim.now_ns() - start_ns <= 30_000, "{board:?}");
            progress
        })
        .unwrap();
        if board.reads() {
            assert_eq!(superloop(&sim, |now| lcd.poll_check(&mut frame, now)), Ok(Health::Good));
        }
        sim.assert_rows(&["Polled"]);
    }
}

#[test]
fn the_waits_of_an_hd44780_are_too_short() {
    let sim = Board::PLAIN.sim(1);
    let hasty = config(1).with_timing(Timing::oscillator_khz(270));
    Board::PLAIN.lcd(&sim, hasty).print("Lost").unwrap();
    assert_eq!(sim.violations()[0].kind(), ViolationKind::WriteWhileBusy);
}

#[test]
fn a_character_takes_10_clocks_at_40_khz_or_as_long_as_the_busy_flag_says() {
    for board in Board::all() {
        let (sim, mut lcd) = board.ready(1);
        let at_full_clock_us = if board.reads() { 125 } else { 250 };
        for (clock, divisor) in [(Clock::Quarter, 4), (Clock::Full, 1)] {
            lcd.set_clock(clock).unwrap();
            let start_us = sim.now_us();
            lcd.print("01234").unwrap();
            let (each_us, least_us) = ((sim.now_us() - start_us) / 5, divisor * at_full_clock_us);
            assert!((least_us..least_us + 90).contains(&each_us), "{clock:?}: {each_us} us");
        }
    }
}

#[test]
fn a_stuck_busy_flag_times_out() {
    for board in Board::readable() {
        // 10 ms and eight clears of 7.75 ms, or of four times that.
        for (clock, limit_ms) in [(Clock::Full, 72), (Clock::Quarter, 258)] {
            let (sim, mut lcd) = board.ready(1);
            lcd.set_clock(clock).unwrap();
            sim.inject(Fault::Stuck(Line::D7, PinState::High));
            let start = sim.now_ns();
            assert_eq!(lcd.print("A"), Err(Error::Timeout));
            let spent_ms = (sim.now_ns() - start) / MS;
            assert!((limit_ms * 9 / 10..limit_ms * 3 / 2).contains(&spent_ms), "{spent_ms} ms");
        }
    }
}
