//! The scrolling region, and the commands that can scroll it.

use core::ops::Range;

use super::Interpreter;
use crate::CursorStyle;
use crate::apps::terminal::command::{Motion, Shift};
use crate::apps::terminal::cursor::TerminalCursor;

impl<const COLUMNS: usize, const ROWS: usize> Interpreter<COLUMNS, ROWS> {
    pub(super) fn new_line(&mut self) {
        self.bring_in_new_row();
        self.cursor.column = 0;
        let is_put_off = self.is_in_last_row_of_region() && self.cursor.enter_new_row();
        if !is_put_off {
            self.index();
        }
    }

    pub(super) fn index(&mut self) {
        self.bring_in_new_row();
        if self.is_in_last_row_of_region() {
            self.scroll_region(Shift::Back(1));
        } else {
            self.cursor.go_to_next_row(Self::HEIGHT);
        }
    }

    pub(super) fn reverse_index(&mut self) {
        if self.cursor.row() == self.region.start && !self.cursor.is_in_new_row() {
            self.scroll_region(Shift::Forward(1));
        } else {
            self.cursor.move_vertically(Motion::Back(1), &self.region, Self::HEIGHT);
        }
    }

    pub(super) fn scroll(&mut self, shift: Shift) {
        self.bring_in_new_row();
        self.scroll_region(shift);
    }

    pub(super) fn shift_rows_from_cursor(&mut self, shift: Shift) {
        if self.region.contains(&self.cursor.row()) {
            let rows = self.cursor.row()..self.region.end;
            self.cells().shift_rows(rows, shift);
        }
    }

    pub(super) fn set_region(&mut self, region: Range<u8>) {
        if region.is_empty() {
            return;
        }
        // The program means to come back to the new row, which only the old region can bring in.
        if self.saved.is_in_new_row() && region != self.region {
            self.scroll_region(Shift::Back(1));
        }
        (self.region, self.cursor) = (region, TerminalCursor::HOME);
    }

    /// Does the scroll that was put off, if the cursor is in the row that it brings.
    pub(super) fn bring_in_new_row(&mut self) {
        if self.cursor.is_in_new_row() {
            self.scroll_region(Shift::Back(1));
        }
    }

    pub(super) fn make_room_for_visible_cursor(&mut self) {
        if self.cursor_style != CursorStyle::Hidden {
            self.bring_in_new_row();
        }
    }

    pub(super) fn is_in_last_row_of_region(&self) -> bool {
        self.cursor.row() + 1 == self.region.end
    }

    fn scroll_region(&mut self, shift: Shift) {
        let rows = self.region.clone();
        self.cells().shift_rows(rows, shift);
        self.cursor.note_scroll();
        self.saved.note_scroll();
    }
}
