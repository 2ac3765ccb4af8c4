//! A field that shows all of a value, or none of it.

use core::fmt::{self, Write};

use super::field::align_row;
use super::for_each_cell;
use crate::frame::cell::Cell;
use crate::frame::pen::Pen;
use crate::text::previous::Previous;
use crate::{Align, Area, Frame, InputError};

const DOES_NOT_FIT: Cell = Cell::code(b'#');

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws `value` in the top row of `area`, or fills that row with `#` if it does not fit.
    ///
    /// Use it for readings. A [`field`](Self::field) would cut 12345 down to "1234", which is a
    /// wrong number. All of the text must fit, including a sign, a unit and any spaces.
    ///
    /// ```
    /// use hd44780_lcd::{Align, Area, Decimal, Frame};
    #[doc = include_str!("../../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    ///
    /// frame.number(Area::in_row(0, 0, 6), Align::Right, format_args!("{}V", Decimal::new(50, 1)))?;
    /// frame.number(Area::in_row(0, 1, 4), Align::Right, 12345)?;
    /// assert_eq!(frame.rows(), ["  5.0V", "####"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`InputError::Position`] if a part of `area` is outside the frame.
    /// - [`InputError::Format`] if the `Display` implementation of `value` fails. The row is then
    ///   filled with `#`.
    pub fn number(
        &mut self,
        area: Area,
        align: Align,
        value: impl fmt::Display,
    ) -> Result<(), InputError> {
        draw(Pen::on_blank(self.canvas(), area)?, align, &value)
    }
}

/// Draws in the top row, and also counts the cells that lie beyond its end.
struct Counting<'a> {
    pen: Pen<'a>,
    length: u8,
    previous: Previous,
}

impl Write for Counting<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.previous = for_each_cell(text, self.pen.characters(), self.previous, |cell, _| {
            self.pen.set((self.length, 0), cell);
            self.length = self.length.saturating_add(1);
        });
        Ok(())
    }
}

fn draw(pen: Pen<'_>, align: Align, value: &dyn fmt::Display) -> Result<(), InputError> {
    let mut counting = Counting { pen, length: 0, previous: Previous::OTHER };
    let formatted = write!(counting, "{value}");
    let Counting { mut pen, length, .. } = counting;
    // The first part of a value that fails to format would be a wrong number too.
    if formatted.is_ok() && length <= pen.width() {
        align_row(&mut pen, 0, length, align);
    } else {
        pen.row_mut(0).fill(DOES_NOT_FIT);
    }
    formatted.map_err(|_| InputError::Format)
}
