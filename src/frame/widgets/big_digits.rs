//! Digits that are several rows high.

use core::fmt::{self, Write};

use super::digit_shapes::{self, Shape, Size};
use super::for_each_cell;
use crate::error::ensure;
use crate::frame::cell::Cell;
use crate::frame::pen::Pen;
use crate::text::previous::Previous;
use crate::{Area, Frame, InputError};

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws `value` with big digits in the top two rows of `area`. What does not fit is cut off
    /// on the right.
    ///
    /// A digit, a space and `-` are three cells wide, with a blank column between two of them.
    /// A `:` is one cell wide. Anything else, such as `.` or `°C`, is ordinary text in the lower
    /// row. The digits take three slots, and a fourth if the ROM has no full block.
    ///
    /// For higher digits, or for a colon that blinks, use [`tall_digits`](Self::tall_digits).
    ///
    /// ```
    /// # use hd44780_lcd::{Area, Frame};
    #[doc = include_str!("../../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    /// frame.big_digits(Area::new(0, 0, 16, 2), format_args!("{:02}:{:02}", 9, 41))?;
    /// # lcd.flush(&mut frame)?;
    /// # assert!(sim.rows()[1].starts_with('█'));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`InputError::Position`] if a part of `area` is outside the frame, or if it has fewer than
    ///   two rows.
    /// - [`InputError::Format`] if the `Display` implementation of `value` fails.
    pub fn big_digits(&mut self, area: Area, value: impl fmt::Display) -> Result<(), InputError> {
        ensure(area.height >= 2, InputError::Position)?;
        draw(self.pen_for_blocks(area)?, Size::TWO_ROWS, SpaceAfterDigit::Wide, &value)
    }

    /// Draws `value` with digits that are as high as `area`: two, three or four rows.
    ///
    /// It works like [`big_digits`](Self::big_digits), with one more rule: a space straight after
    /// a digit is one cell wide, like a colon. So "12:38" and "12 38" have their digits in the same
    /// cells, and a clock can blink its colon. Any other space is as wide as a digit, so that
    /// `{:2}` still aligns a number. Such a clock is 15 cells wide.
    ///
    /// Digits of three or four rows take two slots, and their colon takes one. They need one more
    /// if the ROM has no full block.
    ///
    /// ```
    /// # use hd44780_lcd::{Area, Config, Frame, Geometry};
    /// # let mut frame = Frame::<20, 4>::new(&Config::new(Geometry::LCD_20X4));
    /// # let (hours, minutes, seconds) = (12, 38, 1);
    /// let colon = if seconds % 2 == 0 { ':' } else { ' ' };
    /// frame.tall_digits(Area::new(0, 0, 15, 4), format_args!("{hours:2}{colon}{minutes:02}"))?;
    /// assert_eq!(frame.rows(), [
    ///     "▀█  ▀▀█ ▀▀█ █▀█",
    ///     " █  ▄▄█ ▄▄█ █▄█",
    ///     " █  █     █ █ █",
    ///     "▄█▄ █▄▄ ▄▄█ █▄█",
    /// ]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`InputError::Position`] if a part of `area` is outside the frame, or if it does not have
    ///   two, three or four rows.
    /// - [`InputError::Format`] if the `Display` implementation of `value` fails.
    #[doc(alias = "clock")]
    pub fn tall_digits(&mut self, area: Area, value: impl fmt::Display) -> Result<(), InputError> {
        let size = Size::of_height(area.height).ok_or(InputError::Position)?;
        draw(self.pen_for_blocks(area)?, size, SpaceAfterDigit::Narrow, &value)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum SpaceAfterDigit {
    /// As wide as a digit.
    Wide,
    /// As wide as a colon.
    Narrow,
}

fn draw(
    pen: Pen<'_>,
    size: Size,
    space: SpaceAfterDigit,
    value: &dyn fmt::Display,
) -> Result<(), InputError> {
    let mut digits =
        BigDigits { pen, size, space, column: 0, previous_big: None, previous: Previous::OTHER };
    write!(digits, "{value}").map_err(|_| InputError::Format)
}

struct BigDigits<'a> {
    pen: Pen<'a>,
    size: Size,
    space: SpaceAfterDigit,
    column: u8,
    /// The code of the last character, if it was drawn big.
    previous_big: Option<u8>,
    previous: Previous,
}

impl BigDigits<'_> {
    fn put(&mut self, cell: Cell) {
        let (size, characters) = (self.size, self.pen.characters());
        let shape = Shape::of(cell).filter(|_| !self.is_narrow_space(cell));
        if let Some(shape) = shape {
            if self.previous_big.is_some() {
                self.column = self.column.saturating_add(1);
            }
            for column in 0..digit_shapes::WIDTH {
                self.put_column(&|row| (size.digit)(shape, (column, row), characters));
            }
        } else if cell == Cell::code(b':') {
            self.put_column(&|row| (size.colon)(row, characters));
        } else {
            self.put_column(&|row| if row + 1 == size.height { cell } else { Cell::SPACE });
        }
        self.previous_big = shape.and(cell.as_code());
    }

    fn is_narrow_space(&self, cell: Cell) -> bool {
        self.space == SpaceAfterDigit::Narrow
            && cell == Cell::SPACE
            && self.previous_big.is_some_and(|code| code.is_ascii_digit())
    }

    fn put_column(&mut self, cell_in: &dyn Fn(u8) -> Cell) {
        for row in 0..self.size.height {
            self.pen.set((self.column, row), cell_in(row));
        }
        self.column = self.column.saturating_add(1);
    }
}

impl Write for BigDigits<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let characters = self.pen.characters();
        self.previous = for_each_cell(text, characters, self.previous, |cell, cells_to_come| {
            // The first part of a character is not shown without the rest.
            if self.column.saturating_add(cells_to_come) < self.pen.width() {
                self.put(cell);
            } else {
                self.column = u8::MAX;
            }
        });
        Ok(())
    }
}
