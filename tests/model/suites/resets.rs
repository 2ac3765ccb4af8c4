//! A backpack is reset, above all while the program uses its spare pins or its buttons.

use hd44780_lcd::bus::{Button, Color, PinMode};

use crate::bench::Bench;
use crate::report::Report;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::pairs;
use crate::support::sweep::sample;

const TEXT: &str = "Temp 21.5 C";
const MODES: [PinMode; 4] = [PinMode::Low, PinMode::High, PinMode::Input, PinMode::InputPullUp];

/// Each board with pins to guard, blocking and async, and each way for a program to use them.
fn programs() -> Vec<(Setup, Vec<Step>)> {
    let mut programs = vec![(Bus::RgbPlate, vec![ReadButtons(Button::Up)])];
    for bus in [Bus::Pcf8574WriteOnly, Bus::Mcp23008, Bus::RgbPlate, Bus::Mcp23017] {
        programs.push((bus, vec![ReadPin(bus.spare_pins().start)]));
        for first in 0..MODES.len() {
            let pins = bus.spare_pins().zip(MODES.into_iter().cycle().skip(first));
            programs.push((bus, pins.map(|(pin, mode)| SetPin(pin, mode)).collect()));
        }
    }
    // With pin 5 high, magenta gives port A the byte that the bus also writes to IOCON.
    programs.push((Bus::RgbPlate, vec![SetPin(5, PinMode::High), SetColor(Color::Magenta)]));
    let program = |((bus, calls), is_async): ((Bus, Vec<Call>), bool)| {
        let steps = [Flush].into_iter().chain(calls).map(Lcd).chain([Frame(Put(Print, TEXT))]);
        (Setup { is_async, ..Setup::of("16x2", bus) }, steps.collect())
    };
    pairs(programs, [false, true]).into_iter().map(program).collect()
}

fn calls(setup: &Setup) -> Vec<Step> {
    let pin = setup.bus.spare_pins().start;
    let for_display = [Flush, Recover, Text(Print, TEXT), Clear, DefineGlyph(1, 9), PowerDown];
    let for_backpack =
        [SetBacklight(Off), SetColor(Color::Red), SetPin(pin, PinMode::High), ReadPin(pin)];
    let calls = for_display.into_iter().chain(for_backpack).map(Lcd);
    calls.chain([until_answer(PollFlush)]).filter(|step| setup.has(step)).collect()
}

fn on_each_call(test: impl Fn(&Report, &Setup, &[Step], &Step) + Sync) {
    Report::on_each(programs().into_iter(), |report, (setup, before)| {
        calls(&setup).iter().for_each(|call| test(report, &setup, &before, call));
    });
}

#[test]
fn between_two_calls() {
    on_each_call(|report, setup, before, call| {
        report.run(setup, &[before, &[Now(PowerLoss), call.clone(), Lcd(Flush)]].concat());
    });
}

#[test]
fn between_two_polls() {
    let programs = programs().into_iter().filter(|(setup, _)| !setup.is_async);
    Report::on_each(sample(4, pairs(programs, 1..30)), |report, ((setup, before), polls)| {
        let setup = Setup { pass_us: 1000, ..setup };
        for end in [until_answer(PollFlush), Lcd(Text(Print, TEXT))] {
            let steps = [Polls(PollFlush, polls), Now(PowerLoss), end];
            report.run(&setup, &[&before[..], &steps].concat());
        }
    });
}

/// Takes the `steps` that are made for each moment, until one of them cuts no call.
fn at_each_moment(report: &Report, setup: &Setup, one_in: u64, steps: impl Fn(u64) -> Vec<Step>) {
    let is_cut = |bench: Bench| bench.cut_calls > 0;
    _ = sample(one_in, 0..).all(|nth| report.run(setup, &steps(nth)).is_some_and(is_cut));
}

#[test]
fn at_any_byte_of_a_call() {
    on_each_call(|report, setup, before, call| {
        // One program for each board is enough here, and `High` is the mode that a reset undoes.
        if before.contains(&Lcd(SetPin(setup.bus.spare_pins().start, PinMode::High))) {
            at_each_moment(report, setup, 40, |nth| {
                [before, &[After(nth, PowerLoss), call.clone(), Lcd(Recover)]].concat()
            });
        }
    });
}

#[test]
fn at_any_byte_of_a_flush_in_a_program_that_uses_no_pins() {
    let setups = Setup::each(&["16x2"]).into_iter().filter(|setup| setup.bus.has_backlight());
    let styles = [(false, Lcd(Flush)), (false, until_answer(PollFlush)), (true, Lcd(Flush))];
    Report::on_each(pairs(setups, styles).into_iter(), |report, (setup, (is_async, flush))| {
        let before = [Lcd(SetBacklight(Off)), Lcd(Flush), Frame(Put(Print, "ć\nPump on"))];
        at_each_moment(report, &Setup { is_async, ..setup }, 8, |nth| {
            [&before[..], &[After(nth, PowerLoss), flush.clone(), Lcd(Recover)]].concat()
        });
    });
}

#[test]
fn before_and_after_a_future_is_dropped() {
    on_each_call(|report, setup, before, call| {
        let (reset, print) = (Now(PowerLoss), Lcd(Text(Print, TEXT)));
        if setup.is_async {
            at_each_moment(report, setup, 200, |nth| {
                [before, &[DropAt(nth), call.clone(), reset.clone(), print.clone()]].concat()
            });
            at_each_moment(report, setup, 200, |nth| {
                [before, &[reset.clone(), DropAt(nth), call.clone(), print.clone()]].concat()
            });
        }
    });
}
