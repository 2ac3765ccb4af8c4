//! With autoscroll on, text of any length keeps to its row.

use hd44780_lcd::sim::Simulator;
use hd44780_lcd::{Config, Overflow, Switch, TextDirection};

use crate::Display;
use crate::layouts::{LAYOUTS, Layout};
use crate::support::display::{Style, call};
use crate::support::links::Link;
use crate::support::pairs;

/// Longer than the 80 cells of the longest line, and never the same 40 or 80 cells later.
fn text() -> String {
    ('A'..='Z').chain('a'..='z').chain('0'..='9').cycle().take(170).collect()
}

/// A ticker that enters `row` at the end that its text runs towards.
struct Ticker<'a> {
    display: Display,
    layout: &'a Layout,
    row: usize,
    direction: TextDirection,
}

impl<'a> Ticker<'a> {
    fn each(layout: &'a Layout, overflow: Overflow, style: Style) -> impl Iterator<Item = Self> {
        let new = move |row: u8, direction, column| {
            println!("case {:?}, row {row}, {direction:?}, {overflow:?}, {style:?}", layout.size);
            let sim = Simulator::new(layout.panel);
            let config = Config::new(layout.geometry).with_overflow(overflow);
            let mut display =
                Display::on(&sim, config, Link::EIGHT_BIT.bus(&sim), sim.delay(), style);
            call!(display.set_text_direction(direction)).unwrap();
            call!(display.set_cursor(column, row)).unwrap();
            call!(display.set_autoscroll(Switch::On)).unwrap();
            Self { display, layout, row: row.into(), direction }
        };
        let ends =
            [(TextDirection::LeftToRight, layout.size.0 - 1), (TextDirection::RightToLeft, 0)];
        let rows = 0..layout.size.1;
        rows.flat_map(move |row| ends.into_iter().map(move |(way, column)| new(row, way, column)))
    }

    fn print(&mut self, text: &str) {
        let display = &mut self.display;
        call!(display.print(text)).unwrap();
    }

    /// The latest characters must lie beside the cursor, as far as its row or half row reaches.
    #[track_caller]
    fn assert_shows_the_end_of(&self, text: &str) {
        let rows = self.display.sim.rows();
        let from_the_cursor: Vec<char> = match self.direction {
            TextDirection::LeftToRight => rows[self.row].chars().rev().collect(),
            _ => rows[self.row].chars().collect(),
        };
        let latest: Vec<char> = text.chars().rev().take(self.layout.run() - 1).collect();
        assert_eq!(from_the_cursor[1..=latest.len()], latest, "\n{}", self.display.sim);
        // Rows 0 and 2 are one line of the controller, and so are rows 1 and 3.
        let mut other_lines = rows.iter().skip(1 - self.row % 2).step_by(2);
        assert!(other_lines.all(|row| row.trim().is_empty()), "\n{}", self.display.sim);
        self.display.sim.assert_no_violations();
    }
}

#[test]
fn each_character_appears_beside_the_last_on_every_layout() {
    let text = text();
    for layout in &LAYOUTS {
        for mut ticker in Ticker::each(layout, Overflow::Wrap, Style::Blocking) {
            for end in 1..=text.len() {
                ticker.print(&text[end - 1..end]);
                ticker.assert_shows_the_end_of(&text[..end]);
            }
        }
    }
}

#[test]
fn one_long_call_does_the_same_and_a_resync_does_not_disturb_it() {
    let text = text();
    for (layout, style) in pairs(&LAYOUTS, Style::direct()) {
        for overflow in [Overflow::Wrap, Overflow::Clip] {
            for mut ticker in Ticker::each(layout, overflow, style) {
                ticker.print(&text[..101]);
                let display = &mut ticker.display;
                call!(display.resync()).unwrap();
                ticker.assert_shows_the_end_of(&text[..101]);
                ticker.print(&text[101..104]);
                ticker.assert_shows_the_end_of(&text[..104]);
            }
        }
    }
}
