//! Drawing within a rectangle of a frame.

use super::Area;
use super::canvas::Canvas;
use super::cell::Cell;
use super::characters::Characters;
use crate::InputError;
use crate::error::ensure;
use crate::text::cursor::{Cursor, Grid, Position};
use crate::text::layout::Layout;

/// Scrolls until the pen's cursor is within this many rows.
pub(super) type MakeRoom = fn(&mut Pen<'_>, u8);

/// Draws in one area. Positions count from the area's corner, and nothing is drawn outside it.
pub(super) struct Pen<'a> {
    cursor: Cursor,
    columns: u8,
    rows: u8,
    clips: bool,
    /// The frame's cells, from the corner of the area on.
    cells: &'a mut [Cell],
    frame_columns: u8,
    characters: Characters,
    make_room: Option<MakeRoom>,
}

impl<'a> Pen<'a> {
    /// Goes on from `cursor`.
    pub fn on_whole(
        canvas: Canvas<'a>,
        grid: Grid,
        cursor: Cursor,
        make_room: Option<MakeRoom>,
    ) -> Self {
        let Canvas { columns: frame_columns, cells, characters, .. } = canvas;
        let Grid { columns, rows, clip: clips, .. } = grid;
        Self { cursor, columns, rows, clips, cells, frame_columns, characters, make_room }
    }

    /// Blanks `area` and starts in its corner.
    pub fn on_blank(canvas: Canvas<'a>, area: Area) -> Result<Self, InputError> {
        let fits = area.column.saturating_add(area.width) <= canvas.columns
            && area.row.saturating_add(area.height) <= canvas.rows;
        ensure(fits, InputError::Position)?;
        let corner = usize::from(area.row) * usize::from(canvas.columns) + usize::from(area.column);
        let grid = Grid::left_to_right(area.width, area.height, true);
        let whole = Self::on_whole(canvas, grid, Cursor::START, None);
        let cells = whole.cells.get_mut(corner..).unwrap_or_default();
        let mut pen = Self { cells, ..whole };
        pen.fill(|_| Cell::SPACE);
        Ok(pen)
    }

    pub fn cursor(&self) -> Cursor {
        self.cursor
    }

    pub fn width(&self) -> u8 {
        self.columns
    }

    pub fn characters(&self) -> Characters {
        self.characters
    }

    // An AVR reaches only 64 bytes of the stack in one instruction, and the caller may hold a frame.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub fn print(&mut self, text: &str) {
        self.print_and_watch(text, |_| {});
    }

    /// Prints, and tells `watch` of the last cell of each piece that it has drawn.
    #[inline]
    pub fn print_and_watch(&mut self, text: &str, mut watch: impl FnMut(Position)) {
        let Characters { rom, font } = self.characters;
        let (mut layout, grid) = (Layout::new(text, rom, font, self.cursor), self.grid());
        loop {
            let codes = layout.take_ascii(self.cursor.room_in_row(grid));
            if !codes.is_empty() {
                let (column, row) = self.cursor.skip(codes.len() as u8);
                let cells = self.cells_from((column, row)).iter_mut();
                cells.zip(codes).for_each(|(cell, &code)| *cell = Cell::code(code));
                watch((column + codes.len() as u8 - 1, row));
            }
            let Some(token) = layout.next(&mut self.cursor, grid) else { break };
            watch(self.put_unclipped(token.into()));
        }
        // One newline below the last row may wait for its text.
        self.make_room(self.rows + 1);
    }

    pub fn put(&mut self, cell: Cell) {
        if !self.cursor.is_clipped(self.grid()) {
            self.put_unclipped(cell);
        }
    }

    pub fn set(&mut self, (column, row): Position, cell: Cell) {
        if let Some(place) = self.row_mut(row).get_mut(usize::from(column)) {
            *place = cell;
        }
    }

    pub fn fill(&mut self, cell_at: impl Fn(Position) -> Cell) {
        for row in 0..self.rows {
            for (cell, column) in self.row_mut(row).iter_mut().zip(0..u8::MAX) {
                *cell = cell_at((column, row));
            }
        }
    }

    /// It is empty below the area.
    pub fn row_mut(&mut self, row: u8) -> &mut [Cell] {
        let start = usize::from(row) * usize::from(self.frame_columns);
        let cells = self.cells.get_mut(start..start + usize::from(self.columns));
        cells.filter(|_| row < self.rows).unwrap_or_default()
    }

    /// Only for a pen on the whole frame.
    pub fn scroll_up(&mut self) {
        for index in 0..self.cells.len() {
            let below = self.cells.get(index + usize::from(self.frame_columns)).copied();
            if let Some(cell) = self.cells.get_mut(index) {
                *cell = below.unwrap_or(Cell::SPACE);
            }
        }
    }

    /// Moves the cursor up into the first `rows` rows, and returns by how many rows it has moved.
    pub fn move_cursor_within(&mut self, rows: u8) -> u8 {
        self.cursor.move_within(rows)
    }

    #[inline]
    fn put_unclipped(&mut self, cell: Cell) -> Position {
        let (column, mut row) = self.cursor.advance(self.grid());
        if row >= self.rows {
            // Either the frame scrolls, or the area has no rows at all.
            self.make_room(self.rows);
            row = self.rows.wrapping_sub(1);
        }
        if let Some(place) = self.cells_from((column, row)).first_mut() {
            *place = cell;
        }
        (column, row)
    }

    /// The frame's cells from `position` on, also those outside the area.
    fn cells_from(&mut self, (column, row): Position) -> &mut [Cell] {
        let index = usize::from(row) * usize::from(self.frame_columns) + usize::from(column);
        self.cells.get_mut(index..).unwrap_or_default()
    }

    /// It is made anew each time, so that the rules that only a display has are not linked.
    fn grid(&self) -> Grid {
        let grid = Grid::left_to_right(self.columns, self.rows, self.clips);
        Grid { endless: self.make_room.is_some(), ..grid }
    }

    fn make_room(&mut self, rows: u8) {
        if let Some(make_room) = self.make_room {
            make_room(self, rows);
        }
    }
}
