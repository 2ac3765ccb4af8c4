//! Where the next character goes, and whether a scroll is put off.

use core::ops::Range;

use super::command::Motion;

#[derive(Clone, Copy, Debug)]
pub struct TerminalCursor {
    /// It is the width after a full row, so that a newline there leaves no blank row.
    pub column: u8,
    row: u8,
    state: CursorState,
}

/// The *new row* is the blank one that a scroll will bring in below the last row of the region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum CursorState {
    /// Nothing has been printed since a sequence chose the row.
    AfterJump,
    AfterText,
    /// A scroll is put off. `row` is the last of the region.
    InNewRow,
    /// A scroll is put off, and the cursor has gone up from the new row.
    AboveNewRow,
}

impl TerminalCursor {
    pub const HOME: Self = Self::at((0, 0));

    pub const fn at((column, row): (u8, u8)) -> Self {
        Self { column, row, state: CursorState::AfterText }
    }

    /// For the new row, this is the row that it will have.
    pub fn row(self) -> u8 {
        self.row
    }

    pub fn is_in_new_row(self) -> bool {
        self.state == CursorState::InNewRow
    }

    pub fn note_text(&mut self) {
        if self.state == CursorState::AfterJump {
            self.state = CursorState::AfterText;
        }
    }

    pub fn note_scroll(&mut self) {
        if matches!(self.state, CursorState::InNewRow | CursorState::AboveNewRow) {
            self.state = CursorState::AfterText;
        }
    }

    /// Puts a scroll off, unless the program has jumped here to scroll. Returns whether it did.
    pub fn enter_new_row(&mut self) -> bool {
        if self.state != CursorState::AfterJump {
            self.state = CursorState::InNewRow;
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
        let is_put_off = matches!(self.state, CursorState::InNewRow | CursorState::AboveNewRow);
        // Count the new row as the one below the region.
        let start = self.row + u8::from(self.is_in_new_row());
        let row = motion.apply(start, end + u8::from(is_put_off)).max(top);
        (self.row, self.state) = match motion {
            Motion::Stay => return,
            Motion::To(_) => (motion.apply(start, height), CursorState::AfterJump),
            _ if !is_put_off => (row, CursorState::AfterJump),
            _ if row == end => (end - 1, CursorState::InNewRow),
            _ => (row, CursorState::AboveNewRow),
        };
    }
}
