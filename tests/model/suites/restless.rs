//! Loops in which one part of the frame never rests. All else arrives, and that part keeps arriving.

use std::collections::BTreeSet;

use crate::bench::Bench;
use crate::report::Report;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::dots::{self, Dots};
use crate::support::pairs;
use crate::support::wires::Wires;

/// How many looks a restless part has.
const PHASES: u8 = 3;
/// Enough for more than a hundred sweeps of the slowest display.
const MOST_PASSES: u32 = 20_000;

/// Draws a phase of the restless part in the first 8 cells, for a display with this many slots.
type Part = fn(u8, u8) -> Vec<Draw>;

/// The dots that one cell has in each phase.
type Looks = [Dots; PHASES as usize];

/// What a cell has yet to show.
enum Awaited {
    /// Rows of dots, by their number and their value.
    Rows(BTreeSet<(usize, u8)>),
    /// Any dots at all, even those of a stand-in.
    Anything,
}

impl Awaited {
    const NOTHING: Self = Self::Rows(BTreeSet::new());

    fn new(looks: &Looks, pace: Pace) -> Self {
        let moves = looks.iter().any(|it| *it != looks[0]);
        match (pace.is_cyclic && moves, looks.contains(&dots::BLANK)) {
            (false, _) => Self::Rows(looks.iter().flat_map(|it| (0..).zip(*it)).collect()),
            (true, false) => Self::Anything,
            (true, true) => Self::NOTHING,
        }
    }

    fn see(&mut self, shown: Dots) {
        match self {
            Self::Rows(rows) => rows.retain(|&(row, value)| shown[row] != value),
            Self::Anything if shown != dots::BLANK => *self = Self::NOTHING,
            Self::Anything => {}
        }
    }

    fn is_late(&self) -> bool {
        !matches!(self, Self::Rows(rows) if rows.is_empty())
    }
}

#[derive(Clone, Copy, Debug)]
struct Pace {
    /// The part is drawn in every so many passes.
    period: u32,
    /// The displays that each pass polls.
    polls: &'static [usize],
    /// The phases come in turn, and not by chance. Then a sweep may always meet the same one.
    is_cyclic: bool,
}

impl Pace {
    fn phase(self, pass: u32) -> u8 {
        let turn = pass / self.period;
        let chance = turn.wrapping_mul(turn).wrapping_mul(0x9E37_79B1) >> 16;
        ((if self.is_cyclic { turn } else { chance }) % u32::from(PHASES)) as u8
    }
}

fn one_of(texts: [&'static str; PHASES as usize], phase: u8) -> Draw {
    Put(Print, texts[usize::from(phase)])
}

fn take_drawing(bench: &mut Bench, drawing: &[Draw]) {
    drawing
        .iter()
        .fold(bench.take(&Frame(MoveTo(0, 0))), |bench, it| bench.take(&Frame(it.clone())));
}

/// What blocking flushes show in each cell. The model has checked each of them.
fn looks(setup: &Setup, part: Part, rest: &[Draw]) -> Vec<Looks> {
    let screens: [_; PHASES as usize] = std::array::from_fn(|phase| {
        let mut bench = Bench::after(setup, &[]);
        take_drawing(&mut bench, &[&part(phase as u8, setup.module.slots()), rest].concat());
        dots::cells(&bench.make(&[Flush]).sim().screen())
    });
    (0..screens[0].len()).map(|cell| screens.each_ref().map(|screen| screen[cell])).collect()
}

/// Draws and polls, until every cell of every display has shown its `looks`.
fn await_looks(bench: &mut Bench, pace: Pace, draw: &dyn Fn(u8) -> Vec<Draw>, looks: &[Looks]) {
    let cells = |_| Vec::from_iter(looks.iter().map(|it| Awaited::new(it, pace)));
    let mut awaited = Vec::from_iter(BTreeSet::from_iter(pace.polls).into_iter().map(cells));
    for pass in 0..MOST_PASSES {
        if pass % pace.period == 0 {
            take_drawing(bench, &draw(pace.phase(pass)));
        }
        for &display in pace.polls {
            let before = bench.take(&UseDisplay(display)).sim().counts().transfers();
            let sim = bench.take(&Polls(PollFlush, 1)).sim();
            if sim.counts().transfers() > before {
                let cells = awaited[display].iter_mut().zip(dots::cells(&sim.screen()));
                cells.for_each(|(cell, shown)| cell.see(shown));
            }
        }
        if !awaited.iter().flatten().any(Awaited::is_late) {
            return;
        }
    }
    let late = Vec::from_iter(awaited.iter().map(|cells| cells.iter().position(Awaited::is_late)));
    panic!("a cell does not arrive: {late:?} with {pace:?}");
}

/// Keeps `part` moving, while each of `rests` in turn is drawn beside it.
fn keep_moving(part: Part, rests: &[&[Draw]]) {
    // The first loop is so slow that it counts milliseconds.
    let setups = [("16x2", 10_000), ("16x1", 30), ("16x1 tall", 100), ("HD66717 12x3", 900)].map(
        |(module, pass_us)| Setup { pass_us, ..Setup::of(module, Bus::Gpio(Wires::EightBit)) },
    );
    let one_display = [1, 2, 10, 40].map(|period| (period, &[0][..]));
    let two_displays = [(10, &[0, 1][..]), (1, &[0, 0, 0, 1])];
    let paces = pairs(one_display.into_iter().chain(two_displays), [false, true]);
    let paces =
        paces.into_iter().map(|((period, polls), is_cyclic)| Pace { period, polls, is_cyclic });
    Report::on_each(pairs(&setups, Vec::from_iter(paces)).into_iter(), |report, (setup, pace)| {
        report.check(setup, &[], |_| {
            let mut bench = Bench::after(setup, &[Lcd(Init), UseDisplay(1), Lcd(Init)]);
            let draw = |phase| part(phase, setup.module.slots());
            for rest in rests {
                take_drawing(&mut bench, rest);
                await_looks(&mut bench, pace, &draw, &looks(setup, part, rest));
            }
            bench.take(&until_answer(PollFlush));
        });
    });
}

/// Text, a letter of the font and a glyph that stand still. They need two slots.
const MIXED: &[&[Draw]] = &[
    &[Define(3, 20), MoveTo(8, 0), Put(Print, "aé\u{3}")],
    &[Define(3, 21), MoveTo(8, 0), Put(Print, "ż\u{3}b")],
    &[Define(3, 22), MoveTo(8, 0), Put(Print, "\u{3}cł")],
];
const PLAIN: &[&[Draw]] = &[&[MoveTo(8, 0), Put(Print, "one")], &[MoveTo(8, 0), Put(Print, "two")]];

#[test]
fn a_glyph() {
    keep_moving(|phase, _| vec![Define(0, 1 + phase), Put(Print, "\0")], MIXED);
}

#[test]
fn a_glyph_that_is_released_each_time() {
    keep_moving(|phase, _| vec![Release(0), Define(0, 1 + phase), Put(Print, "\0")], MIXED);
}

#[test]
fn a_glyph_that_also_wanders() {
    keep_moving(
        |phase, _| vec![Define(0, 1 + phase), one_of(["\0  ", " \0 ", "  \0"], phase)],
        MIXED,
    );
}

#[test]
fn a_glyph_that_stays_in_one_cell_and_blinks_in_another() {
    keep_moving(
        |phase, _| vec![Define(0, 1 + phase), one_of(["\0 \0", "x \0", "y \0"], phase)],
        MIXED,
    );
}

#[test]
fn a_bitmap_in_every_slot() {
    let bitmap = |phase, slots| {
        (0..slots).step_by(2).map(|slot| Picture(slot, 0, slot, 1 + phase + slot)).collect()
    };
    keep_moving(bitmap, PLAIN);
}

#[test]
fn a_text_cell() {
    keep_moving(|phase, _| vec![one_of(["1", "2", "3"], phase)], MIXED);
}

#[test]
fn a_character_of_the_font() {
    keep_moving(|phase, _| vec![one_of(["ą", "ć", "ę"], phase)], MIXED);
}

#[test]
fn a_character_of_the_font_that_another_cell_keeps() {
    keep_moving(|phase, _| vec![one_of(["é", "ż", "ł"], phase)], MIXED);
}

#[test]
fn a_widget() {
    keep_moving(
        |phase, _| vec![Fill([0, 0, 2, 1], HorizontalBar(2 + 3 * u32::from(phase), 10))],
        MIXED,
    );
}
