//! Faults that the driver cannot see.

use hd44780_lcd::Health;

use super::{UNUSUAL_SETTINGS, boards};
use crate::bench::Bench;
use crate::rig::Answer;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::pairs;
use crate::support::wires::Wires;

fn flushed(board: &Setup) -> Bench {
    Bench::after(board, &[Frame(Define(0, 9)), Frame(Put(Print, "\0 from a frame.")), Lcd(Flush)])
}

#[test]
fn recovery_restores_every_setting() {
    for board in boards() {
        flushed(&board).make(&UNUSUAL_SETTINGS).take(&Now(PowerLoss)).make(&[Recover]);
    }
}

#[test]
fn check_notices_or_mends_any_stray_instruction() {
    let board = Setup::of("HD66717 12x3", Bus::Gpio(Wires::EightBitOpenDrain));
    for (byte, text) in pairs(0..=u8::MAX, ["", "Text"]) {
        println!("{byte:#04X} on {text:?}");
        let mut bench = Bench::after(
            &board,
            &[Frame(Put(Print, text)), Lcd(Flush), Now(StrayInstruction(byte))],
        );
        if bench.sim().hd66717_state().unwrap().is_in_standby() {
            // Standby reads as a blank screen, so it is noticed only once there is text.
            bench.take(&Frame(Put(Print, "Text"))).make(&[Flush]);
        }
        if bench.make(&[Check]).last_outcome != Ok(Answer::Health(Health::Good)) {
            bench.make(&[Recover]);
        }
        bench.make(&[Flush, Check]);
    }
}

#[test]
fn recovery_and_check_leave_a_healthy_screen_alone_unless_recovery_must_reset() {
    for board in boards() {
        let mut bench = flushed(&board);
        // A visible cursor is hidden while they work.
        bench.make(&UNUSUAL_SETTINGS).make(&[SetCursorStyle(Hidden), Set(InvertingCursor(Off))]);
        let mut flickers = |call| {
            let healthy = bench.sim().screen();
            bench.sim().record_screens();
            bench.make(&[call]).sim().screens().iter().any(|screen| *screen != healthy)
        };
        assert_eq!(flickers(Recover), !board.can_resync() && board.has_reset());
        assert!(!flickers(Check));
    }
}
