//! Draws each character as it arrives.

use super::Interpreter;
use crate::Area;
use crate::apps::terminal::command::{Part, Shift};
use crate::apps::terminal::tail::Tail;

impl<const COLUMNS: usize, const ROWS: usize> Interpreter<COLUMNS, ROWS> {
    pub(super) fn print(&mut self, character: char) {
        let width = self.frame.text_width(character.encode_utf8(&mut [0; 4]));
        let mut longer = self.tail.clone();
        let has_room = !self.tail.text().is_empty() && longer.extend(character);
        // Such a character is a mark, or a later part of an emoji. So these rules stay in the frame.
        let adds_no_cell = || self.cluster_width(&longer) <= self.cluster_width(&self.tail);
        if has_room && (width == 0 || is_voicing_mark(character) || adds_no_cell()) {
            self.tail = longer;
            self.take_cluster_back();
        } else if width > 0 {
            self.tail.start_cluster(character);
        } else {
            return;
        }
        self.draw_cluster();
    }

    pub(super) fn repeat(&mut self, count: u8) {
        if let Some(character) = self.tail.text().chars().next_back() {
            (0..count).for_each(|_| self.print(character));
        }
    }

    fn cluster_width(&self, tail: &Tail) -> usize {
        self.frame.text_width(tail.text()).saturating_sub(self.frame.text_width(tail.context()))
    }

    fn take_cluster_back(&mut self) {
        let (columns, row) = (self.cluster.clone(), self.cursor.row());
        self.cursor.column = columns.start;
        if self.modes.insert {
            self.cells().shift_in_row(columns.start, row, Shift::Back(columns.len() as u8));
        } else {
            self.cells().blank(columns, row);
        }
    }

    fn draw_cluster(&mut self) {
        let width = self.cluster_width(&self.tail).min(COLUMNS) as u8;
        self.make_room_for(width);
        let (column, row) = (self.cursor.column, self.cursor.row());
        let width = width.min(Self::WIDTH - column);
        if self.modes.insert {
            self.cells().shift_in_row(column, row, Shift::Forward(width));
        }
        // A marquee can draw a text without its first cells.
        let skipped = self.frame.text_width(self.tail.context()) as u32;
        let _ = self.frame.marquee(Area::in_row(column, row, width), self.tail.text(), skipped);
        self.cluster = column..column + width;
        let last_place = if self.modes.wrap { Self::WIDTH } else { Self::WIDTH - 1 };
        self.cursor.column = self.cluster.end.min(last_place);
        self.cursor.note_text();
    }

    fn make_room_for(&mut self, width: u8) {
        self.bring_in_new_row();
        if self.cursor.column + width <= Self::WIDTH {
            return;
        }
        if self.wraps() {
            self.erase_in_row(Part::FromCursor);
            self.cursor.column = 0;
            self.index();
        } else if !self.modes.wrap {
            self.cursor.column = Self::WIDTH - width;
        }
    }
}

/// The marks of voiced kana take a cell of their own, but stay in one row with their kana.
fn is_voicing_mark(character: char) -> bool {
    matches!(character, '\u{3099}'..='\u{309C}' | '\u{FF9E}'..='\u{FF9F}')
}
