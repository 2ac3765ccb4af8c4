//! A fault at every pin call and a drop at every await: the calls that follow are right.

use hd44780_lcd::Clock;
use hd44780_lcd::bus::{Color, PinMode};

use crate::bench::Bench;
use crate::report::Report;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::pairs;
use crate::support::sweep::sample;

/// The steps that lead up to the fault, and those that it can meet.
pub type Scenario = (Vec<Step>, Vec<Step>);

pub type Cut = fn(u64) -> Step;

pub const SEEN: &[Cut] =
    &[|nth| After(nth, BusError), |nth| After(nth, BusErrorAfterEffect), DropAt];
const UNSEEN: &[Cut] = &[|nth| After(nth, StrayPulse), |nth| After(nth, PowerLoss)];
const HD66717: &[&str] = &["HD66717 12x3", "HD66717 4-bit"];
const QUARTER: Call = Set(SetClock(Clock::Quarter));
const OLD: Call = Text(Print, "old");
const OK: Call = Text(Print, "ok");

pub fn scenario(before: &[Call], calls: &[Call]) -> Scenario {
    (before.iter().cloned().map(Lcd).collect(), calls.iter().cloned().map(Lcd).collect())
}

/// Cuts the steps of each scenario with each of `cuts` at each moment, and then takes `end`.
/// Only a full sweep leaves no moment out.
fn cut_at_every_moment(modules: &[&str], cuts: &[Cut], scenarios: &[Scenario], end: &[Call]) {
    cut_at_moments(10, &Setup::each(modules), cuts, scenarios, |_, bench| _ = bench.make(end));
}

/// The same, with `one_in` as the size of the [`sample`]. `end` gets the bench after each cut.
pub fn cut_at_moments(
    one_in: u64,
    setups: &[Setup],
    cuts: &[Cut],
    scenarios: &[Scenario],
    end: impl Fn(&Setup, &mut Bench) + Sync,
) {
    let cases = pairs(pairs(setups, scenarios), cuts);
    Report::on_each(cases.into_iter(), |report, ((setup, (before, steps)), cut)| {
        let setup = Setup { is_async: cut(0) == DropAt(0), ..setup.clone() };
        let is_the_same_fault = setup.bus.is_expander() && cut(0) == After(0, BusErrorAfterEffect);
        let is_refused =
            setup.bus != Bus::RgbPlate && matches!(&steps[0], Lcd(call) if call.is_for_expander());
        if is_the_same_fault
            || is_refused
            || !steps.iter().chain([&cut(0)]).all(|step| setup.has(step))
        {
            return;
        }
        let earlier_cuts = before.iter().filter(|step| matches!(step, After(..))).count();
        for nth in sample(one_in, 0..) {
            let is_cut =
                report.check(&setup, &[before, &[cut(nth)][..], steps].concat(), |steps| {
                    let mut bench = Bench::after(&setup, steps);
                    let is_cut = bench.cut_calls > earlier_cuts;
                    if is_cut {
                        end(&setup, &mut bench);
                    }
                    is_cut
                });
            assert!(nth > 0 || is_cut != Some(false), "nothing is cut: {setup}\n{steps:?}");
            if is_cut != Some(true) {
                break;
            }
        }
    });
}

#[test]
fn in_a_direct_call() {
    let plain = [OLD, SetCursorStyle(Underline), SetCursor(14, 0)];
    let unusual = [OLD, SetTextDirection(RightToLeft), SetAutoscroll(On), ShiftDisplay(Left)];
    let mut scenarios = vec![scenario(&[], &[Init, OK])];
    for before in [&plain[..], &unusual] {
        // A write is to be repeated. Any other call is completed by the next.
        for write in [Text(Print, "wrap"), DefineGlyph(1, 9)] {
            scenarios.push(scenario(before, &[write.clone(), write, OK]));
        }
        for command in [
            Clear,
            Home,
            SetCursor(3, 1),
            MoveCursor(Left),
            ShiftDisplay(Right),
            SetCursorStyle(Blink),
        ] {
            scenarios.push(scenario(before, &[command, OK]));
        }
    }
    cut_at_every_moment(&["16x2"], SEEN, &scenarios, &[]);
}

#[test]
fn in_the_resync_after_a_failure() {
    let new = Lcd(Text(Print, "a new text"));
    let before = vec![Lcd(OLD), After(9, BusError), new.clone()];
    cut_at_every_moment(&["16x2", "ST7032"], SEEN, &[(before, vec![new.clone(), new])], &[]);
}

#[test]
fn in_a_flush() {
    let (first, more) = (Frame(Put(Print, "Thé")), Frame(Put(Print, "\nżu")));
    let polled = until_answer(PollFlush);
    let scenarios = [
        (vec![first.clone(), Lcd(Flush), more.clone()], vec![Lcd(Flush), Lcd(Flush)]),
        // The init is polled too.
        (vec![first, more], vec![polled.clone(), polled]),
    ];
    cut_at_every_moment(&["16x2", "HD66717 12x3", "HD66717 4-bit"], SEEN, &scenarios, &[]);
}

#[test]
fn in_a_flush_of_a_change_that_is_then_undone() {
    let first = Frame(Put(Print, "one"));
    let before = vec![first.clone(), Lcd(Flush), Frame(Put(Print, "Ł"))];
    let steps = vec![Lcd(Flush), Frame(Blank), first, Lcd(Flush)];
    cut_at_every_moment(&["16x2"], &[|nth| After(nth, BusError), DropAt], &[(before, steps)], &[]);
}

#[test]
fn in_a_call_to_a_backpack() {
    let (color, pin) = (SetColor(Color::Green), SetPin(5, PinMode::High));
    let scenarios = [
        scenario(&[OLD], &[SetBacklight(Off), OK]),
        scenario(&[OLD], &[color.clone(), OK, color]),
        scenario(&[OLD], &[pin.clone(), OK, pin]),
    ];
    cut_at_every_moment(&["16x2"], SEEN, &scenarios, &[]);
}

#[test]
fn in_a_call_to_an_hd66717() {
    let (wrap, glyph) = (Text(Print, "wrap"), DefineGlyph(1, 9));
    let scenarios = [
        scenario(&[], &[Init, OK]),
        scenario(&[OLD, QUARTER, Standby], &[Init, OK]),
        scenario(&[OLD, SetCursorStyle(Underline), SetCursor(10, 1)], &[wrap.clone(), wrap]),
        scenario(&[OLD], &[glyph.clone(), glyph, OK]),
        scenario(&[OLD], &[Sleep, Wake, OK]),
        scenario(&[OLD, QUARTER], &[Standby, Wake, OK]),
        scenario(&[OLD, Sleep], &[Standby, Standby]),
        scenario(&[OLD, Sleep], &[Wake, OK]),
        scenario(&[OLD, QUARTER, Standby], &[Wake, OK]),
        scenario(&[OLD], &[QUARTER, OK]),
        scenario(&[OLD, QUARTER], &[Set(SetClock(Clock::Full)), OK]),
    ];
    cut_at_every_moment(HD66717, SEEN, &scenarios, &[]);
    cut_at_every_moment(HD66717, UNSEEN, &scenarios, &[Wake, Recover]);
}

#[test]
fn before_a_check_of_an_hd66717() {
    let before = vec![
        Frame(Define(0, 9)),
        Frame(Put(Print, "\0 first")),
        Lcd(Flush),
        Frame(Put(Print, "!")),
    ];
    let steps = [Sleep, Wake, Standby, Wake, QUARTER, Flush].map(Lcd).into();
    cut_at_every_moment(HD66717, UNSEEN, &[(before, steps)], &[Check, Flush, Recover, Check]);
}
