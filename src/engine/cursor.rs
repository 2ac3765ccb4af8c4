//! Where the next character goes. The display and frames share these rules.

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
}

impl Grid {
    /// Turns a column into a distance from the start of the row, and back.
    const fn mirror(self, column: u8) -> u8 {
        if self.right_to_left { self.columns.wrapping_sub(1).wrapping_sub(column) } else { column }
    }
}

/// A full row keeps the cursor one past its end, so that a line break there skips no row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    /// Cells from the start of the row.
    offset: u8,
    row: u8,
}

impl Cursor {
    pub const START: Self = Self { offset: 0, row: 0 };
    /// The offset after a line break on the last row, if text is clipped.
    const BELOW_THE_END: u8 = u8::MAX;

    pub const fn at((column, row): Position, grid: Grid) -> Self {
        Self { offset: grid.mirror(column), row }
    }

    pub fn checked(position: Position, grid: Grid) -> Result<Self, InputError> {
        ensure(position.0 < grid.columns && position.1 < grid.rows, InputError::Position)?;
        Ok(Self::at(position, grid))
    }

    /// The cell that the next character takes; past a clipped edge, the last one of the row.
    pub fn position(mut self, grid: Grid) -> Position {
        if self.offset >= grid.columns {
            self = if grid.clip {
                Self { offset: grid.columns.wrapping_sub(1), ..self }
            } else {
                self.next_row(grid)
            };
        }
        (grid.mirror(self.offset), self.row)
    }

    pub fn is_clipped(self, grid: Grid) -> bool {
        grid.clip && self.offset >= grid.columns
    }

    /// Takes the next cell, unless it is clipped.
    pub fn advance(&mut self, grid: Grid) -> Option<Position> {
        if self.offset >= grid.columns {
            *self = (!grid.clip).then(|| self.next_row(grid))?;
        }
        self.offset += 1;
        Some((grid.mirror(self.offset - 1), self.row))
    }

    pub fn carriage_return(&mut self) {
        if self.offset != Self::BELOW_THE_END {
            self.offset = 0;
        }
    }

    pub fn line_feed(&mut self, grid: Grid) {
        let next = self.next_row(grid);
        *self = if grid.clip && next.row == 0 {
            Self { offset: Self::BELOW_THE_END, ..*self }
        } else {
            next
        };
    }

    /// Every fourth cell is a tab stop, and so is the end of the row.
    pub fn is_at_tab_stop(self, grid: Grid) -> bool {
        self.offset % 4 == 0 || self.offset >= grid.columns
    }

    /// One cell to the side. At an edge it follows the text, or stays if text is clipped.
    pub fn moved(self, direction: Direction, grid: Grid) -> Self {
        let mut cursor = Self::at(self.position(grid), grid);
        if (direction == Direction::Right) != grid.right_to_left {
            cursor.offset += 1;
        } else if cursor.offset > 0 {
            cursor.offset -= 1;
        } else if !grid.clip {
            cursor.offset = grid.columns - 1;
            cursor.row = cursor.row.checked_sub(1).unwrap_or(grid.rows - 1);
        }
        Self::at(cursor.position(grid), grid)
    }

    fn next_row(self, grid: Grid) -> Self {
        Self { offset: 0, row: if self.row + 1 < grid.rows { self.row + 1 } else { 0 } }
    }
}
