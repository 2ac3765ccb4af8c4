//! A failure at every pin call and a drop at every await: the next call is right.

use hd44780_lcd::sim::{Fault, Moment};
use hd44780_lcd::{Clock, CursorStyle, Error};

use crate::board::{Board, press_reset};
use crate::call::Call::{self, *};
use crate::model::{Bench, Model};
use crate::support::HEART;

/// A call that meets a fault, with the calls that lead up to it and those that follow.
#[derive(Clone, Copy, Debug)]
pub struct Scenario {
    pub before: &'static [Call],
    pub call: Call,
    pub after: &'static [Call],
}

const GLYPH: Call = DefineGlyph(1, HEART.rows());
const QUARTER: Call = SetClock(Clock::Quarter);
const OLD: Call = Print("old");
const OK: Call = Print("ok");

pub const SCENARIOS: [Scenario; 12] = [
    Scenario { before: &[], call: Init, after: &[OK] },
    Scenario { before: &[OLD, QUARTER, Standby], call: Init, after: &[OK] },
    Scenario {
        before: &[OLD, Style(CursorStyle::Underline), Cursor(10, 1)],
        call: Print("wrap"),
        after: &[Print("wrap")],
    },
    Scenario { before: &[OLD], call: GLYPH, after: &[GLYPH, OK] },
    Scenario {
        before: &[Flush("one")],
        call: Flush("two          2"),
        after: &[Flush("two          2")],
    },
    Scenario { before: &[OLD], call: Sleep, after: &[Wake, OK] },
    Scenario { before: &[OLD, QUARTER], call: Standby, after: &[Wake, OK] },
    Scenario { before: &[OLD, Sleep], call: Standby, after: &[Standby] },
    Scenario { before: &[OLD, Sleep], call: Wake, after: &[OK] },
    Scenario { before: &[OLD, QUARTER, Standby], call: Wake, after: &[OK] },
    Scenario { before: &[OLD], call: QUARTER, after: &[OK] },
    Scenario { before: &[OLD, QUARTER], call: SetClock(Clock::Full), after: &[OK] },
];

impl Scenario {
    /// The state after `call` was cut short and the calls after it were made.
    fn expected(&self, board: Board) -> Model {
        let mut model = Model::new();
        // A print is to be repeated. Any other call is completed by the next.
        let completed = Some(&self.call).filter(|call| !matches!(call, Print(_)));
        self.before.iter().chain(completed).for_each(|&call| model.apply(call).unwrap());
        if board.is_four_bit() {
            // The resync is a reset.
            model.blank();
        }
        self.after.iter().for_each(|&call| model.apply(call).unwrap());
        model
    }
}

/// Hands `verify` a bench for each pin call at which the scenario's call can fail.
fn at_every_pin_call(board: Board, scenario: Scenario, fault: Fault, verify: impl Fn(&mut Bench)) {
    for nth in 0.. {
        println!("{board:?} {scenario:?} {fault:?} at call {nth}");
        let mut bench = Bench::new(board, board.brisk_sim());
        bench.run(scenario.before).sim.inject_at(Moment::Call(nth), fault);
        let Err(error) = scenario.call.run(&mut bench.lcd, &mut bench.frame) else {
            return assert!(nth > 10);
        };
        assert!(matches!(error, Error::Bus(_)), "{error}");
        verify(&mut bench);
    }
}

fn assert_next_call_is_right(fault: Fault) {
    for board in Board::self_healing() {
        for scenario in SCENARIOS {
            let expected = scenario.expected(board);
            at_every_pin_call(board, scenario, fault, |bench| {
                for call in scenario.after {
                    call.run(&mut bench.lcd, &mut bench.frame).unwrap();
                }
                expected.assert_shown_by(&bench.sim);
            });
        }
    }
}

#[test]
fn a_pin_may_fail_at_any_call() {
    assert_next_call_is_right(Fault::PinFailure);
}

#[test]
fn a_pin_may_fail_after_any_call_took_effect() {
    assert_next_call_is_right(Fault::PinFailureAfterEffect);
}

#[test]
fn four_bits_without_the_pin_need_a_reset_and_init_after_any_failure() {
    let scenario = Scenario { before: &[OLD], call: Print("AB"), after: &[OK, Wake, Recover("")] };
    for board in Board::four_bit_without_reset() {
        at_every_pin_call(board, scenario, Fault::PinFailure, |bench| {
            let counts = bench.sim.counts();
            for call in scenario.after {
                assert_eq!(call.run(&mut bench.lcd, &mut bench.frame), Err(Error::NeedsReset));
            }
            assert_eq!(bench.sim.counts(), counts);
            // E may have been left high, and its fall must not come after the reset.
            assert!(matches!(bench.lcd.init(), Ok(()) | Err(Error::Timeout)));
            press_reset(&bench.sim);
            bench.sim.clear_violations();
            bench.run(&[Init, OK]).assert_right();
        });
    }
}

#[cfg(feature = "async")]
#[test]
fn a_future_may_be_dropped_at_any_await() {
    use crate::board::{ROWS, config, frame};
    use crate::call::AsyncLcd;
    use crate::support::styles::drop_at;

    fn run(calls: &[Call], lcd: &mut AsyncLcd, frame: &mut crate::board::TestFrame) {
        for call in calls {
            embassy_futures::block_on(call.run_async(lcd, frame)).unwrap();
        }
    }
    for board in Board::self_healing() {
        for scenario in SCENARIOS {
            let expected = scenario.expected(board);
            for nth in 0.. {
                println!("{board:?} {scenario:?} dropped at await {nth}");
                let (sim, mut frame) = (board.brisk_sim(), frame());
                let mut lcd = AsyncLcd::new(board.bus(&sim), sim.delay(), config(ROWS));
                run(scenario.before, &mut lcd, &mut frame);
                if let Some(outcome) = drop_at(nth, scenario.call.run_async(&mut lcd, &mut frame)) {
                    assert!(outcome.is_ok() && nth > 3);
                    break;
                }
                run(scenario.after, &mut lcd, &mut frame);
                expected.assert_shown_by(&sim);
            }
        }
    }
}
