//! Sequences that once went wrong, or that chance seldom finds.

use hd44780_lcd::Health;
use hd44780_lcd::bus::{Color, PinMode};

use crate::bench::Bench;
use crate::rig::Answer;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::wires::Wires;

const FOUR_BIT: Bus = Bus::Gpio(Wires::FourBit);

fn run(setup: &Setup, steps: &[Step]) -> Bench {
    println!("{setup}\n{steps:?}");
    Bench::after(setup, steps)
}

fn run_on_each_bus(modules: &[&str], steps: &[Step]) {
    Setup::each(modules).iter().for_each(|setup| drop(run(setup, steps)));
}

fn draw(text: &'static str) -> Step {
    Frame(Put(Print, text))
}

fn main_loop(polls: &[Poll], other: &[Step], period: u32) -> Step {
    Loop { polls: polls.iter().map(|&poll| (poll, 0)).collect(), other: other.into(), period }
}

#[test]
fn a_clear_after_power_down_keeps_the_text_direction() {
    let steps =
        [SetTextDirection(RightToLeft), PowerDown, Clear, SetCursor(5, 0), Text(Print, "abc")];
    run_on_each_bus(&["16x2", "ST7032", "HD66717 12x3"], &steps.map(Lcd));
}

#[test]
fn one_frame_is_polled_onto_two_displays() {
    let both = Loop { polls: vec![(PollFlush, 0), (PollFlush, 1)], other: vec![], period: 1 };
    run_on_each_bus(
        &["20x4"],
        &[Lcd(Init), UseDisplay(1), Lcd(Text(Print, "boot")), draw("Hello"), both],
    );
}

#[test]
fn a_spinner_in_a_reserved_slot_does_not_hold_up_a_flush() {
    let turning = main_loop(&[PollFlush], &[Lcd(DefineGlyph(0, 1))], 100);
    let steps =
        [Frame(Reserve(0)), Lcd(DefineGlyph(0, 0)), draw("\0 one\ntwo\nthree\nfour"), turning];
    run(&Setup { pass_us: 1000, ..Setup::of("20x4", FOUR_BIT) }, &steps);
}

#[test]
fn a_flush_brings_the_cursor_back_from_an_abandoned_check() {
    let steps =
        [Frame(ShowCursor(3, 0, Blink)), Lcd(Flush), Polls(PollCheck, 2), until_answer(PollFlush)];
    run_on_each_bus(&["16x2", "40x4", "ST7032", "WD-C2401P"], &steps);
}

/// These two screens have the same 32-bit hash.
#[test]
fn a_flush_compares_the_cells_themselves() {
    let polled = || until_answer(PollFlush);
    let steps =
        [draw("49.2C 98%"), polled(), Frame(Blank), draw("72.9C  2%"), polled(), Lcd(Flush)];
    run_on_each_bus(&["16x2", "20x4"], &steps);
}

#[test]
fn the_backlight_works_straight_after_a_power_cycle() {
    run_on_each_bus(&["16x2"], &[Lcd(Init), PowerCycle, Lcd(SetBacklight(On))]);
}

#[test]
fn a_step_left_from_a_full_row_lands_on_its_last_cell() {
    let steps = [Text(Print, "12345678"), MoveCursor(Left), Text(Print, " "), MoveCursor(Left)];
    let setup = Setup { clips: true, ..Setup::of("8x1", FOUR_BIT) };
    run(&setup, &steps.map(Lcd)).sim().assert_rows(&["1234567"]);
}

#[test]
fn a_restart_keeps_the_relays_and_the_backlight() {
    let relays = [0, 1, 5, 8, 9].map(|pin| SetPin(pin, PinMode::High));
    let before = [Init, SetColor(Color::Red), SetBacklight(Off)].into_iter().chain(relays).map(Lcd);
    for first in [Init, SetBacklight(Off), SetPin(8, PinMode::High), Recover] {
        run_on_each_bus(&["16x2"], &Vec::from_iter(before.clone().chain([Restart, Lcd(first)])));
    }
}

#[test]
fn a_finished_init_does_not_hold_up_a_flush() {
    run_on_each_bus(&["16x2"], &[draw("Thé"), main_loop(&[PollInit, PollFlush], &[], 1)]);
}

#[test]
fn an_idle_flush_neither_holds_up_a_check_nor_hides_its_finding() {
    let both = || main_loop(&[PollFlush, PollCheck], &[], 1);
    run_on_each_bus(&["16x2"], &[draw("Thé"), Lcd(Flush), both(), Now(PowerLoss), both()]);
}

#[test]
fn a_blocking_flush_does_not_restart_a_recovery() {
    let recovery = main_loop(&[PollRecover], &[Lcd(Flush)], 200);
    run_on_each_bus(&["16x2"], &[draw("Pump on"), Lcd(Flush), Now(PowerLoss), recovery]);
}

#[test]
fn a_recovery_starts_over_after_another_frame_had_the_screen() {
    let begin = [draw("first"), Lcd(Flush), Polls(PollRecover, 1), UseFrame(1), Lcd(Flush)];
    let end = [Now(PowerLoss), UseFrame(0), until_answer(PollRecover)];
    let bench = run(&Setup::of("16x2", FOUR_BIT), &[&begin[..], &end].concat());
    bench.sim().assert_rows(&["first"]);
}

#[test]
fn the_call_after_a_failed_or_dropped_recovery_still_waits_for_the_supply() {
    for nth in 0..20 {
        for (is_async, cut, recovery) in [
            (false, After(nth, BusError), Lcd(Recover)),
            (false, After(nth, BusError), until_answer(PollRecover)),
            (true, DropAt(nth), Lcd(Recover)),
        ] {
            let steps = [draw("one\ntwo"), Lcd(Flush), Now(PowerLoss), cut, recovery, Lcd(Flush)];
            assert_eq!(
                run(&Setup { is_async, ..Setup::of("16x2", FOUR_BIT) }, &steps).cut_calls,
                1
            );
        }
    }
}

#[test]
fn a_call_between_the_polls_of_a_check_does_not_change_its_answer() {
    let setup = Setup::of("16x2", Bus::Gpio(Wires::EightBitOpenDrain));
    for polls in 0..6 {
        for (fault, health) in [(&[][..], Health::Good), (&[Now(PowerLoss)], Health::NeedsRecovery)]
        {
            // The frame is blank, so that only the line mode can tell.
            let check =
                [Polls(PollCheck, polls), Lcd(ReadRam(Ddram, 0, 3)), until_answer(PollCheck)];
            let bench = run(&setup, &[&[Lcd(Flush)], fault, &check].concat());
            assert_eq!(bench.last_outcome, Ok(Answer::Health(health)));
        }
    }
}

#[test]
fn what_a_check_missed_while_under_way_the_next_one_finds() {
    let check = || until_answer(PollCheck);
    for polls in 0..90 {
        let steps = [
            draw("Pump on"),
            Lcd(Flush),
            Polls(PollCheck, polls),
            Now(PowerLoss),
            check(),
            check(),
        ];
        run(&Setup::of("16x2", Bus::Gpio(Wires::EightBitOpenDrain)), &steps);
    }
}

#[test]
fn a_call_before_every_poll_does_not_hold_up_a_flush() {
    for call in [SetCursorStyle(Blink), SetDisplay(On), Set(Booster(On)), ReadGlyph(0)] {
        let steps =
            [draw("Thé"), Frame(ShowCursor(3, 1, Blink)), main_loop(&[PollFlush], &[Lcd(call)], 1)];
        run_on_each_bus(&["16x2", "HD66717 12x3"], &steps);
    }
}

#[test]
fn a_write_that_the_frame_does_not_own_may_come_before_every_poll() {
    for write in [DefineGlyph(0, 1), WriteRam(Ddram, 0x20, vec![b'*'])] {
        for poll in [PollFlush, PollRecover] {
            let writing = main_loop(&[poll], &[Lcd(write.clone())], 1);
            run_on_each_bus(&["16x2"], &[Frame(Reserve(0)), draw("Thé"), writing]);
        }
    }
}

#[test]
fn two_displays_agree_on_a_slot_that_only_one_of_them_has_filled() {
    for polls in [[0, 1, 1], [1, 0, 0]] {
        let polls = polls.map(|display| (PollFlush, display)).into();
        let both = Loop { polls, other: vec![], period: 1 };
        run_on_each_bus(&["16x2"], &[Lcd(DefineGlyph(5, 1)), draw("ąćęłńóśź"), both]);
    }
}

#[test]
fn a_poll_finishes_a_byte_that_was_cut_after_an_unseen_loss_of_power() {
    let steps = [
        Lcd(ShowTestPattern),
        Lcd(SetCursor(15, 1)),
        Now(PowerLoss),
        Polls(PollFlush, 34),
        After(2, BusErrorAfterEffect),
        Lcd(Text(Print, "a")),
        until_answer(PollFlush),
    ];
    run(&Setup { is_brisk: true, pass_us: 5000, ..Setup::of("ST7032", FOUR_BIT) }, &steps);
}
