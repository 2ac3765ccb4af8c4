//! Drawing within a rectangle of a frame.

use core::fmt;

use super::canvas::Canvas;
use super::cell::Cell;
use crate::InputError;
use crate::engine::cursor::{Cursor, Grid, Position};
use crate::engine::typesetter::Typesetter;
use crate::error::ensure;
use crate::text::Tokens;

/// A rectangle of cells, for a widget to fill.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    column: u8,
    row: u8,
    pub(super) width: u8,
    pub(super) height: u8,
}

impl Area {
    /// The rectangle whose top left cell is at `column` and `row`.
    pub const fn new(column: u8, row: u8, width: u8, height: u8) -> Self {
        Self { column, row, width, height }
    }

    /// `width` cells of one row, from `column` on.
    pub const fn in_row(column: u8, row: u8, width: u8) -> Self {
        Self::new(column, row, width, 1)
    }

    pub(super) const fn grid(self, clip: bool) -> Grid {
        Grid { columns: self.width, rows: self.height, clip, right_to_left: false }
    }
}

/// Positions count from the area's corner, and nothing is drawn outside it.
pub struct Pen<'a> {
    pub canvas: Canvas<'a>,
    pub area: Area,
    pub cursor: Cursor,
    clip: bool,
    /// How far each row has been drawn.
    pub lengths: [u8; 4],
}

impl<'a> Pen<'a> {
    /// Goes on from the frame's drawing position.
    pub fn on_whole(canvas: Canvas<'a>) -> Self {
        let area = Area::new(0, 0, canvas.columns, canvas.rows);
        Self { area, cursor: canvas.book.cursor, clip: canvas.book.clip, lengths: [0; 4], canvas }
    }

    /// Blanks `area` and starts in its corner.
    pub fn on_blank(canvas: Canvas<'a>, area: Area) -> Result<Self, InputError> {
        let fits = area.column.saturating_add(area.width) <= canvas.columns
            && area.row.saturating_add(area.height) <= canvas.rows;
        ensure(fits, InputError::Position)?;
        let mut pen = Self { canvas, area, cursor: Cursor::START, clip: true, lengths: [0; 4] };
        pen.fill(|_| Cell::SPACE);
        Ok(pen)
    }

    fn grid(&self) -> Grid {
        self.area.grid(self.clip)
    }

    pub fn print(&mut self, text: &str) {
        let (grid, font) = (self.grid(), self.canvas.book.font);
        let read = |tokens: &mut Tokens<'_>| tokens.next_with(font);
        let mut typesetter = Typesetter::new(text, self.canvas.book.rom);
        while let Some(token) = typesetter.next(&mut self.cursor, grid, read) {
            self.put(token.into());
        }
    }

    pub fn put(&mut self, cell: Cell) {
        let grid = self.grid();
        if let Some(position) = self.cursor.advance(grid) {
            self.set(position, cell);
        }
    }

    pub fn set(&mut self, (column, row): Position, cell: Cell) {
        if let Some(place) = self.row_mut(row).get_mut(usize::from(column)) {
            *place = cell;
            if let Some(length) = self.lengths.get_mut(usize::from(row)) {
                *length = (column + 1).max(*length);
            }
        }
    }

    pub fn fill(&mut self, cell_at: impl Fn(Position) -> Cell) {
        for row in 0..self.area.height {
            for (cell, column) in self.row_mut(row).iter_mut().zip(0..) {
                *cell = cell_at((column, row));
            }
        }
    }

    pub fn row_mut(&mut self, row: u8) -> &mut [Cell] {
        let Area { column, width, height, .. } = self.area;
        if row >= height {
            return &mut [];
        }
        let columns = usize::from(column)..usize::from(column + width);
        self.canvas.row_mut(self.area.row + row).get_mut(columns).unwrap_or_default()
    }
}

impl fmt::Write for Pen<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
