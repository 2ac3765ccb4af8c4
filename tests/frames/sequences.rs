//! After any sequence of drawing, flushes and polls, the screen equals the frame dot for dot.

use hd44780_lcd::{Align, Area, CursorStyle, Glyph, TextDirection};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::TestRunner;

use crate::dots::{self, Dots, assert_no_flicker};
use crate::model::{ACCENTED, Model, Want};
use crate::rig::{Module, Rig};
use crate::support::seeded;

#[derive(Clone, Debug)]
enum Action {
    Clear,
    Print(Index, String),
    Fill([Index; 4], Widget),
    /// Defines a slot, or releases it.
    Slot(u8, Option<Dots>),
    Flush,
    Poll(usize),
    MoveCursor(Index),
    Direct(Direct),
}

#[derive(Clone, Debug)]
enum Widget {
    RightField(String),
    Marquee(String, u32),
    HorizontalBar(usize),
    VerticalBar(usize),
}

#[derive(Clone, Debug)]
enum Direct {
    Print,
    Clear,
    Glyph,
    RightToLeft,
}

fn text() -> impl Strategy<Value = String> {
    let accented = select(ACCENTED.chars().collect::<Vec<_>>());
    let character = prop_oneof![20 => accented, 9 => select(&['a', 'e', ' ']), 1 => Just('\u{1}')];
    prop::collection::vec(character, 0..12).prop_map(String::from_iter)
}

fn action() -> impl Strategy<Value = Action> {
    let widget = prop_oneof![
        text().prop_map(Widget::RightField),
        (text(), any::<u32>()).prop_map(|(text, step)| Widget::Marquee(text, step)),
        (0..=100usize).prop_map(Widget::HorizontalBar),
        (0..=100usize).prop_map(Widget::VerticalBar),
    ];
    let glyph = prop::option::of(prop::array::uniform8(0..32u8));
    let direct = select(&[Direct::Print, Direct::Clear, Direct::Glyph, Direct::RightToLeft]);
    prop_oneof![
        2 => Just(Action::Clear),
        8 => (any::<Index>(), text()).prop_map(|(at, text)| Action::Print(at, text)),
        6 => (any::<[Index; 4]>(), widget).prop_map(|(area, widget)| Action::Fill(area, widget)),
        1 => (0..4u8, glyph).prop_map(|(slot, glyph)| Action::Slot(slot, glyph)),
        5 => Just(Action::Flush),
        4 => (1..30usize).prop_map(Action::Poll),
        1 => any::<Index>().prop_map(Action::MoveCursor),
        1 => direct.prop_map(Action::Direct),
    ]
}

struct Trial<const COLUMNS: usize, const ROWS: usize> {
    rig: Rig<COLUMNS, ROWS>,
    model: Model,
    /// The cells that have had to show the same dots ever since the last whole flush.
    steady: Vec<Option<(Want, Dots)>>,
    /// Nothing but drawing has happened since then.
    is_undisturbed: bool,
    shows_cursor: bool,
}

impl<const COLUMNS: usize, const ROWS: usize> Trial<COLUMNS, ROWS> {
    fn new(module: Module) -> Self {
        let cells = vec![Want::BLANK; COLUMNS * ROWS];
        let model = Model { cells, defined: vec![None; module.slots.into()] };
        let rig = Rig::new(module);
        Self { rig, model, steady: Vec::new(), is_undisturbed: true, shows_cursor: false }
    }

    fn act(&mut self, action: Action) {
        let rig = &mut self.rig;
        match action {
            Action::Clear => {
                rig.frame.clear();
                self.model.cells.fill(Want::BLANK);
            }
            Action::Print(at, text) => {
                let start = at.index(COLUMNS * ROWS);
                rig.print_at(rig.position(start), &text);
                for (index, character) in (start..).zip(text.chars()) {
                    self.model.cells[index % (COLUMNS * ROWS)] = Want::of(character);
                }
            }
            Action::Fill(area, widget) => self.fill(area, widget),
            Action::Slot(slot, dots) => {
                match dots {
                    Some(dots) => rig.frame.define_glyph(slot, &Glyph::new(dots)).unwrap(),
                    None => rig.frame.release_slot(slot).unwrap(),
                }
                self.model.defined[usize::from(slot)] = dots;
                self.disturb();
            }
            Action::Flush => self.flush(),
            Action::Poll(transfers) => self.poll(transfers),
            Action::MoveCursor(to) => {
                let (column, row) = rig.position(to.index(COLUMNS * ROWS));
                lcd!(rig.set_cursor(column, row)).unwrap();
                lcd!(rig.set_cursor_style(CursorStyle::Underline)).unwrap();
                self.shows_cursor = true;
            }
            Action::Direct(direct) => {
                match direct {
                    Direct::Print => lcd!(rig.print("\0!\u{2}")),
                    Direct::Clear => lcd!(rig.clear()),
                    Direct::Glyph => lcd!(rig.define_glyph(0, &Glyph::new([21; 8]))),
                    Direct::RightToLeft => lcd!(rig.set_text_direction(TextDirection::RightToLeft)),
                }
                .unwrap();
                self.disturb();
            }
        }
    }

    fn fill(&mut self, [column, row, width, height]: [Index; 4], widget: Widget) {
        let (column, row) = (column.index(COLUMNS), row.index(ROWS));
        let (width, height) = (1 + width.index(COLUMNS - column), 1 + height.index(ROWS - row));
        let area = Area::new(column as u8, row as u8, width as u8, height as u8);
        let frame = &mut self.rig.frame;
        match &widget {
            Widget::RightField(text) => frame.field(area, Align::Right, text),
            Widget::Marquee(text, step) => frame.marquee(area, text, *step),
            Widget::HorizontalBar(percent) => frame.horizontal_bar(area, *percent as u32, 100),
            Widget::VerticalBar(percent) => frame.vertical_bar(area, *percent as u32, 100),
        }
        .unwrap();
        for (x, y) in (0..width).flat_map(|x| (0..height).map(move |y| (x, y))) {
            self.model.cells[(row + y) * COLUMNS + column + x] = widget.want(x, y, width, height);
        }
    }

    fn disturb(&mut self) {
        self.steady.clear();
        self.is_undisturbed = false;
    }

    fn flush(&mut self) {
        self.forget_changed_cells();
        let screens = self.rig.film_flush();
        if self.is_undisturbed {
            assert_no_flicker(&screens);
        }
        self.check_steady_cells();
        self.check_screen();
    }

    fn poll(&mut self, transfers: usize) {
        self.forget_changed_cells();
        self.rig.sim.record_screens();
        let is_done = (0..transfers).any(|_| self.rig.poll_is_done());
        self.check_steady_cells();
        self.is_undisturbed = false;
        if is_done {
            self.check_screen();
        }
    }

    fn forget_changed_cells(&mut self) {
        let was_named = self.steady.iter().flatten().any(|cell| matches!(cell.0, Want::Slot(_)));
        // Naming a slot takes it from the glyph that had it.
        if !was_named && self.model.cells.iter().any(|want| matches!(want, Want::Slot(_))) {
            self.disturb();
        }
        for (cell, want) in self.steady.iter_mut().zip(&self.model.cells) {
            cell.take_if(|(wanted, _)| wanted != want);
        }
    }

    fn check_steady_cells(&self) {
        for screen in self.rig.sim.screens() {
            for (index, cell) in self.steady.iter().enumerate() {
                let Some((_, dots)) = cell else { continue };
                let (column, row) = self.rig.position(index);
                assert_eq!(screen.cell(column, row).unwrap().rows(), *dots, "cell {index}");
            }
        }
    }

    fn check_screen(&mut self) {
        let rig = &mut self.rig;
        let screen = dots::cells(&rig.sim.screen());
        assert_eq!(self.model.check(&screen), rig.frame.stand_ins());
        assert_eq!(rig.sim.cursor(), self.shows_cursor.then_some(lcd!(rig.cursor())));
        // A stand-in gives way to its glyph as soon as a slot is free.
        let steady = |(&want, shown)| match want {
            Want::OnDemand { dots, .. } if dots != shown => None,
            _ => Some((want, shown)),
        };
        self.steady = self.model.cells.iter().zip(screen).map(steady).collect();
        self.is_undisturbed = true;
    }
}

impl Widget {
    fn want(&self, x: usize, y: usize, width: usize, height: usize) -> Want {
        let lit = |percent, dots: usize| (percent * dots + 50) / 100;
        let character = match self {
            Self::HorizontalBar(percent) => {
                return Want::across(usize::saturating_sub(lit(percent, width * 5), x * 5));
            }
            Self::VerticalBar(percent) => {
                let below = (height - 1 - y) * 8;
                return Want::up(usize::saturating_sub(lit(percent, height * 8), below));
            }
            _ if y > 0 => None,
            Self::RightField(text) => format!("{text:>width$}").chars().nth(x),
            Self::Marquee(text, _) if text.chars().count() <= width => text.chars().nth(x),
            Self::Marquee(text, step) => {
                let round: Vec<char> = format!("{text}   ").chars().collect();
                Some(round[(*step as usize % round.len() + x) % round.len()])
            }
        };
        character.map_or(Want::BLANK, Want::of)
    }
}

#[test]
fn the_screen_equals_the_frame() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let run = |actions: Vec<Action>| {
            let mut trial = Trial::<COLUMNS, ROWS>::new(module);
            actions.into_iter().for_each(|action| trial.act(action));
            trial.flush();
            Ok(())
        };
        let sequences = prop::collection::vec(action(), 1..50);
        TestRunner::new(seeded(30)).run(&sequences, run).unwrap();
    }
    on_every_module!(test);
}
