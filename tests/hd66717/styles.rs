//! Blocking, `nb` and async.

use hd44780_lcd::{Annunciator, Clock, Health, Switch};

use crate::board::{Board, ROWS};
use crate::call::Call::{self, *};
use crate::call::redraw;
use crate::model::Bench;
use crate::support::styles::{now, superloop};

#[test]
fn no_poll_takes_over_30_us_and_the_divided_clock_is_waited_for() {
    for board in Board::all() {
        println!("{board:?}");
        let mut bench = Bench::new(board, board.sim(ROWS).with_oscillator_khz(40));
        bench.run(&[SetClock(Clock::Quarter)]).model.apply(Recover("Polled")).unwrap();
        let Bench { sim, lcd, frame, .. } = &mut bench;
        let frame = redraw(frame, "Polled");
        superloop(sim, |now| {
            let start_ns = sim.now_ns();
            let progress = lcd.poll_recover(frame, now);
            assert!(sim.now_ns() - start_ns <= 30_000);
            progress
        })
        .unwrap();
        if board.reads() {
            assert_eq!(superloop(sim, |now| lcd.poll_check(frame, now)), Ok(Health::Good));
        }
        bench.assert_right();
    }
}

#[test]
fn a_blocking_call_may_come_after_any_poll_of_a_recovery() {
    let interruptions: [&[Call]; 8] = [
        &[Clear],
        &[Home],
        &[Annunciators(Switch::On)],
        &[SetAnnunciator(0, Annunciator::On)],
        &[Scroll(4, 1)],
        &[SetClock(Clock::Quarter)],
        &[Print("A")],
        &[Standby, Wake],
    ];
    for board in Board::self_healing() {
        for calls in interruptions {
            for polls in 1.. {
                println!("{board:?} {calls:?} after {polls} polls");
                let mut bench = Bench::new(board, board.brisk_sim());
                bench.run(&[5, 9].map(|index| SetAnnunciator(index, Annunciator::Blink)));
                let is_over = (0..polls).any(|_| {
                    let wait_us = bench.lcd.poll_delay_us(now(&bench.sim));
                    bench.sim.advance_ns(u64::from(wait_us) * 1000);
                    bench.lcd.poll_recover(&mut bench.frame, now(&bench.sim)).is_ok()
                });
                bench.run(calls).assert_right();
                if is_over {
                    break;
                }
            }
        }
    }
}
