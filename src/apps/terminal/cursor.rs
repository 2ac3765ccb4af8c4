//! Where the next character goes, and whether a scroll is put off.

use core::ops::Range;

use super::command::Motion;

#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    /// It is the width after a full row, so that a newline there leaves no blank row.
    pub column: u8,
    row: u8,
    state: State,
}

/// The *new row* is the blank one that a scroll will bring in below the last row of the region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// Nothing has been printed since a sequence chose the row.
    AfterJump,
    AfterText,
    /// A scroll is put off. `row` is the last of the region.
    InNewRow,
    /// A scroll is put off, and the cursor has gone up from the new row.
    AboveNewRow,
}

impl Cursor {
    pub const HOME: Self = Self::at((0, 0));

    pub const fn at((column, row): (u8, u8)) -> Self {
        Self { column, row, state: State::AfterText }
    }

    /// For the new row, this is the row that it will have.
    pub fn row(self) -> u8 {
        self.row
    }

    pub fn is_in_new_row(self) -> bool {
        self.state == State::InNewRow
    }

    pub fn note_text(&mut self) {
        if self.state == State::AfterJump {
            self.state = State::AfterText;
        }
    }

    pub fn note_scroll(&mut self) {
        if matches!(self.state, State::InNewRow | State::AboveNewRow) {
            self.state = State::AfterText;
        }
    }

    /// Puts a scroll off, unless the program has jumped here to scroll. Returns whether it did.
    pub fn enter_new_row(&mut self) -> bool {
        if self.state != State::AfterJump {
            self.state = State::InNewRow;
        }
        self.is_in_new_row()
    }

    /// Goes down as text does, from any row but the last of the region.
    pub fn go_to_next_row(&mut self, height: u8) {
        self.row = (self.row + 1).min(height - 1);
    }

    /// A move up or down does not pass the edge of the region that it meets from within.
    pub fn move_vertically(&mut self, motion: Motion, region: &Range<u8>, height: u8) {
        let top = if self.row >= region.start { region.start } else { 0 };
        let end = if self.row < region.end { region.end } else { height };
        let is_put_off = matches!(self.state, State::InNewRow | State::AboveNewRow);
        // Count the new row as the one below the region.
        let start = self.row + u8::from(self.is_in_new_row());
        let row = motion.apply(start, end + u8::from(is_put_off)).max(top);
        (self.row, self.state) = match motion {
            Motion::Stay => return,
            Motion::To(_) => (motion.apply(start, height), State::AfterJump),
            _ if !is_put_off => (row, State::AfterJump),
            _ if row == end => (end - 1, State::InNewRow),
            _ => (row, State::AboveNewRow),
        };
    }
}
