//! No cursor shows while the address counter is in icon RAM, or while a flush has it in CGRAM.
//!
//! The addresses that these tests use there would put the cursor in the top row.

use hd44780_lcd::Annunciator;

use crate::bench::Bench;
use crate::setup::Setup;
use crate::step::names::*;
use crate::support::pairs;

const MODULES: &[&str] = &["16x2", "ST7032", "US2066 16x2", "HD66717 12x3"];

fn cursors_during(call: &Call, setup: &Setup, before: &[Step]) -> Vec<(u8, u8)> {
    println!("{setup}\n{before:?}\n{call:?}");
    let mut bench = Bench::after(setup, before);
    bench.sim().record_screens();
    bench.take(&Lcd(call.clone())).sim().screens().iter().flat_map(|it| it.cursors()).collect()
}

#[test]
fn in_a_call_that_goes_there() {
    let calls = [
        Init,
        InitWithoutClearing,
        Resync,
        Recover,
        Check,
        WriteRam(Segram, 0, vec![1]),
        ReadRam(Segram, 0, 1),
        Set(Icons(2, 1)),
        Set(IconDisplay(On)),
        Set(SetAnnunciator(5, Annunciator::On)),
        Set(AnnunciatorDisplay(On)),
    ];
    let cursors = [SetCursorStyle(Blink), Set(InvertingCursor(On))];
    for ((setup, is_async), cursor) in pairs(pairs(Setup::each(MODULES), [false, true]), cursors) {
        let setup = Setup { is_async, ..setup };
        let before = [Flush, Set(IconDisplay(On)), SetCursor(5, 1), cursor.clone()].map(Lcd);
        for call in calls.iter().filter(|call| setup.has_call(call) && setup.has_call(&cursor)) {
            let cursors = cursors_during(call, &setup, &before);
            // The inverting cursor outlasts this call, which ends in the first cell.
            let last = if *call == InitWithoutClearing { (0, 0) } else { (5, 1) };
            assert!(cursors.iter().all(|it| [(5, 1), last].contains(it)), "{cursors:?}");
        }
    }
}

#[test]
fn when_it_is_switched_on_between_two_polls() {
    let cursors = [SetCursorStyle(Blink), Set(InvertingCursor(On))];
    for (setup, cursor) in pairs(Setup::each(MODULES), cursors) {
        let setup = Setup { pass_us: 1000, ..setup };
        for polls in (0..30).filter(|_| setup.has_call(&cursor)) {
            let before = [
                Lcd(SetCursor(5, 1)),
                Frame(Define(0, 9)),
                Frame(Put(Print, "\n\0")),
                Polls(PollFlush, polls),
            ];
            let cursors = cursors_during(&cursor, &setup, &before);
            assert!(cursors.iter().all(|&(_, row)| row == 1), "{cursors:?}");
        }
    }
}

#[test]
fn when_the_first_call_switches_it_on() {
    for setup in Setup::each(MODULES) {
        let cursors = cursors_during(&SetCursorStyle(Blink), &setup, &[]);
        assert!(!cursors.is_empty() && cursors.iter().all(|&it| it == (0, 0)), "{cursors:?}");
    }
}

#[test]
fn a_controller_in_standby_is_not_told_to_hide_it() {
    let steps = [Lcd(Set(LineCursor(On))), Polls(PollFlush, 1), Lcd(Standby), Lcd(Standby)];
    for setup in Setup::each(&["HD66717 12x3"]) {
        Bench::after(&setup, &steps).sim().assert_no_violations();
    }
}
