//! Faults that the driver cannot see: a stray pulse at every edge, a power loss at every transfer.

use hd44780_lcd::sim::{Counts, Fault, Moment, Simulator};
use hd44780_lcd::{Clock, CursorStyle, Error, Health, Switch};

use crate::board::{Board, ROWS, press_reset};
use crate::call::Call::*;
use crate::call::UNUSUAL_SETTINGS;
use crate::failures::{SCENARIOS, Scenario};
use crate::model::Bench;
use crate::support::HEART;

const TEXT: &str = "\0 recovered from a frame.";

/// A fault, the moments at which it can strike, and how many of those have passed.
struct Upset {
    fault: Fault,
    moment: fn(u64) -> Moment,
    count: fn(&Counts) -> u64,
}

const STRAY_PULSE: Upset =
    Upset { fault: Fault::StrayPulse, moment: Moment::Edge, count: Counts::edges };
const POWER_LOSS: Upset =
    Upset { fault: Fault::PowerLoss, moment: Moment::Transfer, count: Counts::transfers };

/// A bench whose frame has a glyph, and is on the screen.
fn flushed(board: Board) -> Bench {
    let mut bench = Bench::new(board, board.sim(ROWS));
    give_frame_a_glyph(&mut bench);
    bench.run(&[Flush(TEXT)]);
    bench
}

fn give_frame_a_glyph(bench: &mut Bench) {
    bench.frame.define_glyph(0, &HEART).unwrap();
    bench.model.glyphs = [Some(HEART.rows()), None, None, None];
}

fn strike(board: Board, scenario: Scenario, fault: Option<(Moment, Fault)>) -> (Bench, Counts) {
    let mut bench = Bench::new(board, board.brisk_sim());
    let before = bench.run(scenario.before).sim.counts();
    if let Some((moment, fault)) = fault {
        bench.sim.inject_at(moment, fault);
    }
    let outcome = scenario.call.run(&mut bench.lcd, &mut bench.frame);
    assert!(matches!(outcome, Ok(()) | Err(Error::Timeout)));
    if outcome.is_ok() || !matches!(scenario.call, Print(_)) {
        bench.model.apply(scenario.call).unwrap();
    }
    (bench, before)
}

fn assert_recovers(Upset { fault, moment, count }: Upset) {
    for board in Board::self_healing() {
        for scenario in SCENARIOS {
            let (unharmed, before) = strike(board, scenario, None);
            let moments = count(&unharmed.sim.counts()) - count(&before);
            assert!(moments > 0);
            for nth in 0..moments {
                println!("{board:?} {scenario:?} {fault:?} at {nth}");
                let (mut bench, _) = strike(board, scenario, Some((moment(nth), fault)));
                if bench.model.is_asleep() {
                    assert!(matches!(bench.lcd.wake(), Ok(()) | Err(Error::Timeout)));
                    bench.model.apply(Wake).unwrap();
                }
                // The frame's glyph is the only one that a recovery knows of.
                give_frame_a_glyph(&mut bench);
                bench.sim.clear_violations();
                bench.run(&[Recover(TEXT)]).assert_right();
            }
        }
    }
}

#[test]
fn recovery_follows_a_stray_pulse_at_any_edge() {
    assert_recovers(STRAY_PULSE);
}

#[test]
fn recovery_follows_a_power_loss_at_any_transfer() {
    assert_recovers(POWER_LOSS);
}

#[test]
fn recovery_restores_every_setting() {
    for board in Board::all() {
        println!("{board:?}");
        let mut bench = flushed(board);
        bench.run(&UNUSUAL_SETTINGS).sim.inject(Fault::PowerLoss);
        bench.run(&[Recover(TEXT)]).assert_right();
    }
}

/// A verdict of `Good` must be true, and after any other a recovery must make it so.
fn assert_check_is_truthful(bench: &mut Bench) -> Health {
    let health = bench.lcd.check(&mut bench.frame).unwrap();
    bench.sim.clear_violations();
    if health == Health::NeedsRecovery {
        bench.lcd.recover(&mut bench.frame).unwrap();
        assert_eq!(bench.lcd.check(&mut bench.frame), Ok(Health::Good));
    }
    bench.assert_right();
    health
}

#[test]
fn check_notices_or_mends_a_fault_at_any_moment() {
    let script = [Sleep, Wake, Standby, Wake, SetClock(Clock::Quarter), Flush("\0 changed")];
    for board in Board::self_healing().filter(|board| board.reads()) {
        for Upset { fault, moment, count } in [STRAY_PULSE, POWER_LOSS] {
            let mut alarms = 0;
            for nth in 0.. {
                println!("{board:?} {fault:?} at {nth}");
                let mut bench = Bench::new(board, board.brisk_sim());
                give_frame_a_glyph(&mut bench);
                let before = bench.run(&[Flush("\0 first")]).sim.counts();
                bench.sim.inject_at(moment(nth), fault);
                for call in script {
                    let outcome = call.run(&mut bench.lcd, &mut bench.frame);
                    assert!(matches!(outcome, Ok(()) | Err(Error::Timeout)));
                    bench.model.apply(call).unwrap();
                }
                let after = bench.sim.counts();
                if count(&after) - count(&before) <= nth {
                    break;
                }
                alarms += u32::from(assert_check_is_truthful(&mut bench) != Health::Good);
            }
            assert!(alarms > 0);
        }
    }
}

#[test]
fn check_notices_or_mends_any_stray_instruction() {
    for board in Board::readable().filter(|board| !board.is_four_bit() && !board.has_reset) {
        for (byte, text) in (0..=u8::MAX).flat_map(|byte| [(byte, ""), (byte, "Text")]) {
            println!("{byte:#04X} on {text:?}");
            let mut bench = Bench::new(board, board.brisk_sim());
            bench.run(&[Print("."), Flush(text)]);
            send_behind_the_drivers_back(&bench.sim, byte);
            if text.is_empty() && bench.sim.hd66717_state().unwrap().is_in_standby() {
                // Standby reads as a blank screen, so it is noticed only once there is text.
                bench.run(&[Flush("Text")]);
            }
            assert_check_is_truthful(&mut bench);
        }
    }
}

fn send_behind_the_drivers_back(sim: &Simulator, instruction: u8) {
    use embedded_hal::digital::OutputPin;
    use hd44780_lcd::bus::Line::*;

    sim.pin(Rs).set_low().unwrap();
    sim.pin(Rw).set_low().unwrap();
    for (bit, line) in [D0, D1, D2, D3, D4, D5, D6, D7].into_iter().enumerate() {
        sim.open_drain_pin(line).set_state((instruction >> bit & 1 == 1).into()).unwrap();
    }
    sim.inject(Fault::StrayPulse);
    sim.advance_ns(crate::board::MS);
}

/// Whether any dot of the text changes while `act` runs.
fn flickers(bench: &mut Bench, act: impl FnOnce(&mut Bench)) -> bool {
    let healthy = bench.sim.screen();
    bench.sim.record_screens();
    act(bench);
    bench.assert_right();
    bench.sim.screens().iter().any(|screen| *screen != healthy)
}

#[test]
fn recovery_and_check_leave_a_healthy_screen_alone_unless_recovery_must_reset() {
    for board in Board::all() {
        println!("{board:?}");
        let mut bench = flushed(board);
        // A visible cursor follows the address counter.
        bench
            .run(&UNUSUAL_SETTINGS)
            .run(&[Style(CursorStyle::default()), InvertingCursor(Switch::Off)]);
        let recover = |bench: &mut Bench| bench.lcd.recover(&mut bench.frame).unwrap();
        assert_eq!(flickers(&mut bench, recover), board.is_four_bit() && board.has_reset);
        if board.reads() {
            let check = |bench: &mut Bench| {
                assert_eq!(bench.lcd.check(&mut bench.frame), Ok(Health::Good));
            };
            assert!(!flickers(&mut bench, check));
        }
    }
}

#[test]
fn four_bits_without_the_pin_stay_out_of_sync_until_a_reset_and_init() {
    for board in Board::four_bit_without_reset() {
        println!("{board:?}");
        let mut bench = flushed(board);
        bench.sim.inject(Fault::StrayPulse);
        if board.reads() {
            assert_eq!(bench.lcd.check(&mut bench.frame), Ok(Health::NeedsRecovery));
        }
        let outcome = bench.lcd.recover(&mut bench.frame);
        assert!(matches!(outcome, Ok(()) | Err(Error::Timeout | Error::NeedsReset)));
        assert!(bench.sim.state().is_mid_byte());

        press_reset(&bench.sim);
        bench.sim.clear_violations();
        bench.run(&[Init, Flush(TEXT)]).assert_right();
    }
}
