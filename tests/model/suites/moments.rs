//! A failure at every pin call and a drop at every await: the calls that follow are right.

use hd44780_lcd::Clock;
use hd44780_lcd::bus::{Color, PinMode};

use crate::report::Report;
use crate::setup::Setup;
use crate::step::names::*;

/// The steps that lead up to the fault, and those that it can meet.
type Scenario = (Vec<Step>, Vec<Step>);

const OLD: Call = Text(Print, "old");
const OK: Call = Text(Print, "ok");

fn scenario(before: &[Call], calls: &[Call]) -> Scenario {
    (before.iter().cloned().map(Lcd).collect(), calls.iter().cloned().map(Lcd).collect())
}

fn cut_at_every_moment(setups: Vec<Setup>, scenarios: &[Scenario]) {
    let cuts: [fn(u64) -> Step; 3] =
        [|nth| After(nth, BusError), |nth| After(nth, BusErrorAfterEffect), DropAt];
    let cases = crate::support::pairs(crate::support::pairs(&setups, scenarios), cuts);
    Report::on_each(cases.into_iter(), |report, ((setup, (before, steps)), cut)| {
        let setup = Setup { is_async: cut(0) == DropAt(0), ..setup.clone() };
        let is_the_same_fault = setup.bus.is_expander() && cut(0) == After(0, BusErrorAfterEffect);
        if is_the_same_fault || !steps.iter().chain([&cut(0)]).all(|step| setup.has(step)) {
            return;
        }
        let earlier_cuts = before.iter().filter(|step| matches!(step, After(..))).count();
        let is_cut = |nth: &u64| {
            let steps = [before, &[cut(*nth)][..], steps].concat();
            report.run(&setup, &steps).is_some_and(|bench| bench.cut_calls > earlier_cuts)
        };
        (0..).take_while(is_cut).for_each(drop);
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
    cut_at_every_moment(Setup::each(&["16x2"]), &scenarios);
}

#[test]
fn in_the_resync_after_a_failure() {
    let new = Lcd(Text(Print, "new"));
    let before = vec![Lcd(OLD), After(9, BusError), new.clone()];
    cut_at_every_moment(Setup::each(&["16x2", "ST7032"]), &[(before, vec![new.clone(), new])]);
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
    cut_at_every_moment(Setup::each(&["16x2", "HD66717 12x3", "HD66717 4-bit"]), &scenarios);
}

#[test]
fn in_a_call_to_a_backpack() {
    let (color, pin) = (SetColor(Color::Green), SetPin(8, PinMode::High));
    let scenarios = [
        scenario(&[OLD], &[SetBacklight(Off), OK]),
        scenario(&[OLD], &[color.clone(), OK, color]),
        scenario(&[OLD], &[pin.clone(), OK, pin]),
    ];
    cut_at_every_moment(Setup::each(&["16x2"]), &scenarios);
}

#[test]
fn in_a_call_to_an_hd66717() {
    const QUARTER: Call = Set(SetClock(Clock::Quarter));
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
    cut_at_every_moment(Setup::each(&["HD66717 12x3", "HD66717 4-bit"]), &scenarios);
}
