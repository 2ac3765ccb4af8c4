//! The waits, on every clock and with every kind of delay.

use hd44780_lcd::{Annunciator, Clock, Timing};

use super::{QUARTER, UNUSUAL_SETTINGS, boards};
use crate::bench::Bench;
use crate::setup::{Clocks, Setup};
use crate::step::names::*;
use crate::support::sweep::sample;
use crate::support::{FAULTY_DELAYS, pairs};

const OSCILLATORS_KHZ: [u32; 3] = [40, 80, 160];

fn take_every_kind_of_wait(board: &Setup, clocks: Clocks) {
    let tour =
        [Clear, DefineGlyph(0, 1), Home, Sleep, Wake, Standby, Wake, Recover, Text(Print, "ok")];
    let setup = Setup { clocks: Some(clocks), ..board.clone() };
    let mut bench = Bench::after(&setup, &[Frame(Put(Print, "Across the line end"))]);
    bench.make(&tour).make(&UNUSUAL_SETTINGS).make(&tour);
    bench.make(&[Set(SetClock(Clock::Full)), Text(Print, "fast")]);
}

#[test]
fn the_default_and_the_oscillator_timing_hold_with_faulty_delays() {
    for board in boards() {
        for (oscillator_khz, fault) in sample(4, pairs(OSCILLATORS_KHZ, FAULTY_DELAYS)) {
            for timing in [Timing::default(), Timing::oscillator_khz(oscillator_khz)] {
                take_every_kind_of_wait(
                    &board,
                    Clocks { oscillator_khz, timing, delay: Some(fault) },
                );
            }
        }
    }
}

/// The reset pulse of 10 ms is among them.
#[test]
fn the_datasheets_times_are_enough_with_an_exact_delay() {
    for (board, oscillator_khz) in pairs(boards(), OSCILLATORS_KHZ) {
        let clocks = |count: u32| (count * 1000).div_ceil(oscillator_khz) as u16;
        let timing = Timing::default()
            .with_instruction_us(clocks(10))
            .with_data_us(clocks(10))
            .with_clear_us(clocks(310))
            .with_exact_delay();
        take_every_kind_of_wait(&board, Clocks { oscillator_khz, timing, delay: None });
    }
}

#[test]
fn init_works_from_any_state_with_the_same_driver_or_a_new_one() {
    let states: [&[Call]; 7] = [
        &[],
        &UNUSUAL_SETTINGS,
        &[Sleep],
        &[Standby],
        &[QUARTER],
        &[QUARTER, Sleep],
        &[QUARTER, Standby],
    ];
    let clocks = Some(Clocks { oscillator_khz: 40, timing: Timing::default(), delay: None });
    for board in boards() {
        for (state, restart) in pairs(states, [&[][..], &[Restart]]) {
            let mut bench =
                Bench::after(&Setup { clocks, ..board.clone() }, &[Lcd(Text(Print, "Old text"))]);
            bench.make(state).take_all(restart).make(&[Init, Text(Print, "New")]);
            bench.sim().assert_rows(&["New"]);
        }
    }
}

#[test]
fn a_blocking_call_may_come_after_any_poll_of_a_recovery() {
    let interruptions: [&[Call]; 8] = [
        &[Clear],
        &[Home],
        &[Set(AnnunciatorDisplay(On))],
        &[Set(SetAnnunciator(0, Annunciator::On))],
        &[Set(Scroll(4, 1))],
        &[QUARTER],
        &[Text(Print, "A")],
        &[Standby, Wake],
    ];
    let blinking = [5, 9].map(|index| Lcd(Set(SetAnnunciator(index, Annunciator::Blink))));
    for (board, calls) in pairs(boards(), interruptions) {
        let setup = Setup { is_brisk: true, pass_us: 500, ..board };
        for polls in sample(8, 1..) {
            let mut bench = Bench::after(&setup, &blinking);
            let is_over = bench.take(&Polls(PollRecover, polls)).last_outcome.is_ok();
            bench.make(calls);
            if is_over {
                break;
            }
        }
    }
}
