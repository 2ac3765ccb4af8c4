//! Which dots of a screen are on.

use super::{CELL_WIDTH, rom};
use crate::Glyph;
use crate::sim::Screen;
use crate::sim::screen::{Cell, TextLine};

const ALL_DOTS: u8 = 0b1_1111;

/// The dots. ROM characters have [our own shapes](super::Picture#rom-shapes).
impl Screen {
    /// The dots that a cell shows, without the cursor, or `None` if the screen has no such cell.
    ///
    /// A cell is a place on the screen: on an HD66717 it may show half of a character of double
    /// height, or parts of two that are scrolling. Of a 5x10 cell this gives the top eight rows;
    /// [`dot`](Self::dot) reaches them all.
    ///
    /// ```
    /// use hd44780_lcd::sim::{Panel, Simulator};
    /// use hd44780_lcd::{Config, Geometry, Glyph, Hd44780};
    ///
    /// let sim = Simulator::new(Panel::LCD_16X2);
    /// let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_16X2));
    /// let heart = Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]);
    /// lcd.define_glyph(0, &heart)?;
    /// lcd.print("I \0 LCDs")?;
    /// assert_eq!(sim.screen().cell(2, 0), Some(heart));
    /// assert_eq!(sim.screen().cell(16, 0), None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn cell(&self, column: u8, row: u8) -> Option<Glyph> {
        let (column, row) = (usize::from(column), usize::from(row));
        let dots = |y| self.slice(column, row, y).map_or(0, |slice| slice.dots());
        let exists = column < self.column_count() && row < self.row_count();
        exists.then(|| Glyph::new(core::array::from_fn(dots)))
    }

    /// Whether a dot is on, cursor included. There are none outside the screen.
    ///
    /// Dots count from the top left, with no gaps: 5 to a column, and 8 to a row, or 11 in the
    /// 5x10 font. A cursor that blinks or inverts is caught in the phase in which it shows.
    ///
    /// ```
    /// use hd44780_lcd::sim::{Panel, Simulator};
    /// use hd44780_lcd::{Config, CursorStyle, Geometry, Hd44780};
    ///
    /// let sim = Simulator::new(Panel::LCD_16X2);
    /// let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_16X2));
    /// lcd.print("T")?;
    /// lcd.set_cursor_style(CursorStyle::Underline)?;
    /// let screen = sim.screen();
    /// assert!((0..5).all(|x| screen.dot(x, 0)), "the bar of the T");
    /// assert!((5..10).all(|x| screen.dot(x, 7)), "the cursor after it");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn dot(&self, x: usize, y: usize) -> bool {
        let height = usize::from(self.cell_height);
        let slice = self.slice(x / CELL_WIDTH, y / height, y % height);
        let dots = slice.map_or(0, |slice| slice.dots_with_cursor(height));
        dots & (0b1_0000 >> (x % CELL_WIDTH)) != 0
    }

    pub(super) fn column_count(&self) -> usize {
        usize::from(self.strip_width) * usize::from(self.strips_per_row)
    }

    pub(super) fn row_count(&self) -> usize {
        self.strips.len() / usize::from(self.strips_per_row)
    }

    /// What dot row `y` of a cell shows, if a controller drives it.
    fn slice(&self, column: usize, row: usize, y: usize) -> Option<Slice<'_>> {
        let (strip, cell) = self.strip_at(column, row)?;
        let dot_row = strip.dot_rows.get(y)?;
        Some(Slice { line: self.lines.get(dot_row.line)?, cell, row: dot_row.row.into() })
    }
}

/// One dot row of one character in a line of text.
struct Slice<'a> {
    line: &'a TextLine,
    cell: usize,
    row: usize,
}

impl Slice<'_> {
    fn dots(&self) -> u8 {
        let row_of = |rows: &[u8]| rows.get(self.row).copied().unwrap_or(0);
        match self.line.cells.get(self.cell) {
            Some(Cell::Rom { character, .. }) => row_of(&rom::shape(*character).rows()),
            Some(Cell::Glyph { rows, .. }) => row_of(rows),
            None => 0,
        }
    }

    fn dots_with_cursor(&self, cell_height: usize) -> u8 {
        let cursor = self.line.cursor;
        let here = cursor.filter(|at| at.style.whole_line || usize::from(at.cell) == self.cell);
        let style = here.map(|cursor| cursor.style).unwrap_or_default();
        let is_underline = style.underline && self.row + 1 == cell_height;
        if style.blink || is_underline {
            ALL_DOTS
        } else if style.invert {
            self.dots() ^ ALL_DOTS
        } else {
            self.dots()
        }
    }
}
