//! Whole rows of a frame: clearing them, and scrolling.

use super::Frame;
use super::cell::Cell;
use super::pen::Pen;
use crate::error::ensure;
use crate::text::cursor::Grid;
use crate::{Area, InputError, Overflow};

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Makes the frame a terminal: when text passes the last row, all the rows move up by one.
    ///
    /// A newline at the very end does not scroll until more text follows. So `writeln!` makes a
    /// log that uses every row. A long line goes on in the next row, or is cut off if the `Config`
    /// has [`Overflow::Clip`].
    ///
    /// ```
    /// # use hd44780_lcd::Frame;
    #[doc = include_str!("../doc/lcd.txt")]
    /// let mut log = Frame::<16, 2>::new(&config).with_scrolling();
    /// for line in ["Booting", "WiFi up", "OK"] {
    ///     writeln!(log, "{line}")?;
    ///     lcd.flush(&mut log)?;
    /// }
    /// # sim.assert_rows(&["WiFi up", "OK"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[doc(alias = "terminal", alias = "scroll")]
    pub const fn with_scrolling(mut self) -> Self {
        self.state.make_room = Some(scroll_until_cursor_is_within);
        self
    }

    /// Returns what happens to text at the end of a row, which the frame took from its `Config`.
    pub const fn overflow(&self) -> Overflow {
        if self.state.clips { Overflow::Clip } else { Overflow::Wrap }
    }

    /// Moves every row up by one, and blanks the last row. The drawing position stays where it is.
    pub fn scroll_up(&mut self) {
        self.pen().scroll_up();
    }

    /// Moves every row down by one, and blanks the first row. The drawing position stays where it
    /// is.
    pub fn scroll_down(&mut self) {
        let mut above = [Cell::SPACE; COLUMNS];
        self.cells.iter_mut().for_each(|row| core::mem::swap(row, &mut above));
    }

    /// Copies the cells of `area`, so that its top left cell comes to `column` and `row`. The two
    /// places may overlap. The drawing position stays where it is.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if a part of either place is outside the frame. Nothing changes.
    pub fn copy_area(&mut self, area: Area, column: u8, row: u8) -> Result<(), InputError> {
        let fits = area.column.max(column).saturating_add(area.width) <= COLUMNS as u8
            && area.row.max(row).saturating_add(area.height) <= ROWS as u8;
        ensure(fits, InputError::Position)?;
        let index = |column: u8, row: u8| usize::from(row) * COLUMNS + usize::from(column);
        let (source, target) = (index(area.column, area.row), index(column, row));
        // A cell must be copied before another takes its place.
        let nth = |step: u8, count: u8| if target < source { step } else { count - 1 - step };
        let cells = self.cells.as_flattened_mut();
        for down in 0..area.height {
            for across in 0..area.width {
                let offset = index(nth(across, area.width), nth(down, area.height));
                let cell = cells.get(source + offset).copied();
                if let (Some(cell), Some(place)) = (cell, cells.get_mut(target + offset)) {
                    *place = cell;
                }
            }
        }
        Ok(())
    }

    /// Blanks `row`, and puts the drawing position at its start.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if the frame has no such row.
    pub fn clear_row(&mut self, row: u8) -> Result<(), InputError> {
        self.set_cursor(0, row).map(|()| self.clear_to_end_of_row())
    }

    /// Blanks the cells from the drawing position to the end of its row. The position stays where
    /// it is. If the last text has filled its row, the call blanks nothing.
    pub fn clear_to_end_of_row(&mut self) {
        let grid = Grid { clip: true, ..self.grid() };
        let mut pen = self.pen();
        let mut cursor = pen.cursor();
        while !cursor.is_clipped(grid) {
            pen.set(cursor.advance(grid), Cell::SPACE);
        }
    }
}

fn scroll_until_cursor_is_within(pen: &mut Pen<'_>, rows: u8) {
    for _ in 0..pen.move_cursor_within(rows) {
        pen.scroll_up();
    }
}
