//! The waits, on every clock and with every kind of delay.

use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{Delay, Fault, Simulator, ViolationKind};
use hd44780_lcd::{Clock, Error, Hd66717, Timing};

use crate::board::{Board, MS, ROWS, config};
use crate::call::Call::{self, *};
use crate::call::UNUSUAL_SETTINGS;
use crate::model::Bench;
use crate::support::{FAULTY_DELAYS, HEART};

const OSCILLATORS_KHZ: [u32; 3] = [40, 80, 160];

/// Every kind of wait.
const TOUR: [Call; 9] = [
    Clear,
    DefineGlyph(0, HEART.rows()),
    Home,
    Sleep,
    Wake,
    Standby,
    Wake,
    Recover("Across the line end"),
    Print("ok"),
];

fn assert_tour(board: Board, khz: u32, timing: Timing, delay: impl Fn(&Simulator) -> Delay) {
    let sim = board.sim(ROWS).with_oscillator_khz(khz).with_pin_cost_ns(0);
    let mut bench = Bench::new(board, sim.clone());
    bench.lcd = Hd66717::new(board.bus(&sim), delay(&sim), config(ROWS).with_timing(timing));
    bench.run(&TOUR).run(&UNUSUAL_SETTINGS).run(&TOUR).assert_right();
    bench.run(&[SetClock(Clock::Full), Print("fast")]).assert_right();
}

#[test]
fn the_default_and_the_oscillator_timing_hold_with_faulty_delays() {
    for board in Board::all() {
        for (khz, fault) in OSCILLATORS_KHZ.into_iter().flat_map(|k| FAULTY_DELAYS.map(|f| (k, f)))
        {
            println!("{board:?} {khz} kHz {fault:?}");
            for timing in [Timing::default(), Timing::oscillator_khz(khz)] {
                assert_tour(board, khz, timing, |sim| sim.faulty_delay(fault));
            }
        }
    }
}

fn assert_10_and_310_clocks_are_enough(has_reset: bool) {
    for board in Board::all().filter(|board| board.has_reset == has_reset) {
        for khz in OSCILLATORS_KHZ {
            println!("{board:?} {khz} kHz");
            let clocks = |count: u32| (count * 1000).div_ceil(khz) as u16;
            let timing = Timing::default()
                .with_instruction_us(clocks(10))
                .with_data_us(clocks(10))
                .with_clear_us(clocks(310));
            assert_tour(board, khz, timing.with_exact_delay(), Simulator::delay);
        }
    }
}

#[test]
fn the_datasheets_times_are_enough_with_an_exact_delay() {
    assert_10_and_310_clocks_are_enough(false);
}

#[test]
fn the_reset_pulse_lasts_10_ms_with_an_exact_delay() {
    assert_10_and_310_clocks_are_enough(true);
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
