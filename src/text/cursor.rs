//! Where the next character goes. The display and frames share these rules.

use super::previous::Previous;
use crate::error::ensure;
use crate::{Direction, InputError};

/// A column and a row.
pub type Position = (u8, u8);

/// The cells that text can fill, and the order in which it does.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub columns: u8,
    pub rows: u8,
    pub clip: bool,
    pub right_to_left: bool,
    /// The last row is followed by more rows, and not by the first. The caller scrolls.
    pub endless: bool,
    /// The text moves and the cursor stands still, so no row comes to an end.
    pub autoscrolls: bool,
}

impl Grid {
    pub const fn left_to_right(columns: u8, rows: u8, clip: bool) -> Self {
        Self { columns, rows, clip, right_to_left: false, endless: false, autoscrolls: false }
    }

    /// Turns a column into a distance from the start of the row, and back.
    const fn mirror(self, column: u8) -> u8 {
        if self.right_to_left { self.columns.wrapping_sub(1).wrapping_sub(column) } else { column }
    }
}

/// A place in a row: on one of its cells, or just outside it.
///
/// After a full row the cursor stays one past its end. So a newline straight after a full row does
/// not leave a blank row, and one step back reaches the last character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))] // So that it is moved as one word.
pub struct Cursor {
    /// Cells from the start of the row.
    offset: u8,
    row: u8,
    /// Under autoscroll: how many cells the cursor has gone on beyond the last cell of its row.
    overrun: u8,
    /// The end of the text that has brought the cursor here. Every move forgets it.
    pub(super) previous: Previous,
}

impl Cursor {
    pub const START: Self = Self::in_row(0, 0);
    /// The offset past the end of a clipped row, once the text direction has been reversed.
    const BEFORE_THE_START: u8 = u8::MAX;
    /// The offset after a line break on the last row, if text is clipped.
    const BELOW_THE_END: u8 = u8::MAX - 1;

    const fn in_row(offset: u8, row: u8) -> Self {
        Self { offset, row, overrun: 0, previous: Previous::OTHER }
    }

    pub const fn at((column, row): Position, grid: Grid) -> Self {
        Self::in_row(grid.mirror(column), row)
    }

    pub fn checked(position: Position, grid: Grid) -> Result<Self, InputError> {
        ensure(position.0 < grid.columns && position.1 < grid.rows, InputError::Position)?;
        Ok(Self::at(position, grid))
    }

    /// The cell that the next character takes; past a clipped edge, the cell at that edge.
    pub fn position(&self, grid: Grid) -> Position {
        let Self { offset, row, .. } = self.on_cell(grid);
        (grid.mirror(offset), row)
    }

    pub fn is_clipped(&self, grid: Grid) -> bool {
        grid.clip && self.offset >= grid.columns && self.offset != Self::BEFORE_THE_START
    }

    pub fn overrun(&self) -> u8 {
        self.overrun
    }

    /// Takes the next cell. The cursor must not be clipped.
    #[inline]
    pub fn advance(&mut self, grid: Grid) -> Position {
        let Self { offset, row, .. } = self.on_cell(grid);
        *self = Self::in_row(offset + 1, row);
        (grid.mirror(offset), row)
    }

    /// How many more cells fit in the cursor's row, if that is a row of the grid.
    pub fn room_in_row(&self, grid: Grid) -> u8 {
        if self.row < grid.rows { grid.columns.saturating_sub(self.offset) } else { 0 }
    }

    /// Whether the next cell lies in one row with the `later` cells after it.
    pub(super) fn has_room_for(&self, later: u8, grid: Grid) -> bool {
        let used = if self.offset < grid.columns { self.offset } else { 0 };
        later == 0 || later < grid.columns - used || self.follows_line(grid)
    }

    /// Whether the text goes on in the DDRAM line, so that no row comes to an end.
    pub fn follows_line(&self, grid: Grid) -> bool {
        self.overrun > 0 || grid.autoscrolls
    }

    /// How many of the next cells are sure to have rising addresses, in rows that may be split after
    /// `run_length` cells. It is zero only if the cursor is clipped.
    pub fn room_in_burst(&self, grid: Grid, run_length: u8) -> u8 {
        if self.is_clipped(grid) {
            return 0;
        }
        let end = if self.offset < run_length { run_length } else { grid.columns };
        let is_plain = self.offset < end && !grid.right_to_left && !self.follows_line(grid);
        if is_plain { end - self.offset } else { 1 }
    }

    /// Takes `cells` that fit in the row, from left to right, and returns the first of them.
    pub fn skip(&mut self, cells: u8) -> Position {
        let first = (self.offset, self.row);
        self.offset += cells;
        first
    }

    /// Takes the next cell, but stays in a DDRAM line of `line_length`, of which the screen shows
    /// `shown` cells. After the first round, the overrun stays above `line_length`.
    pub fn advance_in_line(&mut self, grid: Grid, shown: u8, line_length: u8) {
        *self = Self { overrun: self.overrun, ..self.on_cell(grid) };
        if self.offset + 1 != shown && self.offset + 1 < grid.columns {
            self.offset += 1;
        } else if self.overrun + 1 < 2 * line_length {
            self.overrun += 1;
        } else {
            self.overrun = line_length;
        }
    }

    pub fn retreat_in_line(&mut self) {
        (self.overrun, self.previous) = (self.overrun.saturating_sub(1), Previous::OTHER);
    }

    /// Makes the next character follow a full row in its DDRAM line, and not start the next row.
    pub fn stay_in_full_row(&mut self, grid: Grid) {
        if self.offset == grid.columns {
            (self.offset, self.overrun) = (grid.columns - 1, 1);
        }
    }

    /// Moves up into the first `rows` rows, and returns by how many rows it has moved.
    pub fn move_within(&mut self, rows: u8) -> u8 {
        let excess = self.row.saturating_sub(rows - 1);
        self.row -= excess;
        excess
    }

    pub fn carriage_return(&mut self) {
        if self.offset != Self::BELOW_THE_END {
            *self = Self::in_row(0, self.row);
        }
    }

    pub fn line_feed(&mut self, grid: Grid) {
        let next = self.next_row(grid);
        *self = if grid.clip && next.row == 0 {
            Self::in_row(Self::BELOW_THE_END, self.row)
        } else {
            next
        };
    }

    /// Every fourth cell is a tab stop, and so is the end of the row.
    pub fn is_at_tab_stop(&self, grid: Grid) -> bool {
        self.offset.wrapping_add(self.overrun) % 4 == 0 || self.offset >= grid.columns
    }

    /// One cell to the side. At an edge it follows the text, or stays if text is clipped.
    pub fn moved(self, direction: Direction, grid: Grid) -> Self {
        let is_forwards = (direction == Direction::Right) != grid.right_to_left;
        let mut cursor = self.on_cell(grid);
        if self.is_outside_clipped_row(grid) {
            let is_inwards = is_forwards == (self.offset == Self::BEFORE_THE_START);
            return if is_inwards { cursor } else { Self::in_row(self.offset, self.row) };
        }
        if is_forwards {
            cursor.offset += 1;
        } else if cursor.offset > 0 {
            cursor.offset -= 1;
        } else if !grid.clip {
            cursor.offset = grid.columns - 1;
            cursor.row = cursor.row.checked_sub(1).unwrap_or(grid.rows - 1);
        }
        cursor.on_cell(grid)
    }

    /// The same place on the screen, for text that runs the other way.
    pub fn reversed(self, grid: Grid) -> Self {
        let Self { offset, row, .. } = self.on_cell(grid);
        let offset = match self.offset {
            Self::BEFORE_THE_START => grid.columns,
            _ if self.is_clipped(grid) => Self::BEFORE_THE_START,
            _ => grid.columns - 1 - offset,
        };
        Self::in_row(offset, row)
    }

    fn is_outside_clipped_row(self, grid: Grid) -> bool {
        grid.clip && self.offset >= grid.columns
    }

    /// The cursor on the cell that [`position`](Self::position) names.
    #[inline]
    fn on_cell(&self, grid: Grid) -> Self {
        let mut cursor = Self::in_row(self.offset, self.row);
        if self.offset >= grid.columns {
            if !grid.clip {
                return self.next_row(grid);
            }
            let is_before = self.offset == Self::BEFORE_THE_START;
            cursor.offset = if is_before { 0 } else { grid.columns.wrapping_sub(1) };
        }
        cursor
    }

    fn next_row(&self, grid: Grid) -> Self {
        let row = match self.row.wrapping_add(1) {
            _ if grid.endless => self.row.saturating_add(1),
            next if next < grid.rows => next,
            _ => 0,
        };
        Self::in_row(0, row)
    }
}
