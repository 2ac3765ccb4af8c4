//! Aligned, padded text.

use core::fmt::{self, Write};

use crate::frame::cell::Cell;
use crate::frame::pen::Pen;
use crate::{Area, Frame, InputError};

/// Where text lies in a [field](Frame::field) or a [number](Frame::number).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// Against the left edge.
    #[default]
    Left,
    /// In the middle. If one space is left over, it goes on the right.
    Center,
    /// Against the right edge.
    Right,
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws `value` in `area`, and fills the rest of the area with spaces.
    ///
    /// Text that is too long is cut off on the right, so use [`number`](Self::number) for a
    /// reading. A newline starts the next row of the area. Unlike `{:>5}`, a field counts cells and
    /// not characters. So it also aligns a character such as `…`, which may take three cells. If
    /// only a part of such a character fits, it is left out.
    ///
    /// ```
    /// # use hd44780_lcd::{Align, Area, Frame};
    #[doc = include_str!("../../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    /// frame.field(Area::in_row(0, 0, 16), Align::Center, "Boiler")?;
    /// frame.field(Area::in_row(8, 1, 8), Align::Right, format_args!("{}°C", 64))?;
    /// # lcd.flush(&mut frame)?;
    /// # sim.assert_rows(&["     Boiler", "            64°C"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`InputError::Position`] if a part of `area` is outside the frame.
    /// - [`InputError::Format`] if the `Display` implementation of `value` fails. The area may then
    ///   show a part of the text.
    pub fn field(
        &mut self,
        area: Area,
        align: Align,
        value: impl fmt::Display,
    ) -> Result<(), InputError> {
        draw(Pen::on_blank(self.canvas(), area)?, align, &value)
    }
}

/// A pen that notes how far each row has been drawn.
struct Measuring<'a> {
    pen: Pen<'a>,
    lengths: [u8; 4],
}

impl Write for Measuring<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.pen.print_and_watch(text, |(column, row)| {
            if let Some(length) = self.lengths.get_mut(usize::from(row)) {
                *length = (column + 1).max(*length);
            }
        });
        Ok(())
    }
}

fn draw(pen: Pen<'_>, align: Align, value: &dyn fmt::Display) -> Result<(), InputError> {
    let mut measuring = Measuring { pen, lengths: [0; 4] };
    write!(measuring, "{value}").map_err(|_| InputError::Format)?;
    let Measuring { mut pen, lengths } = measuring;
    for (length, row) in lengths.into_iter().zip(0..) {
        align_row(&mut pen, row, length, align);
    }
    Ok(())
}

/// Moves the `length` cells at the start of `row` to where `align` wants them.
pub(super) fn align_row(pen: &mut Pen<'_>, row: u8, length: u8, align: Align) {
    let spare = pen.width() - length;
    let indent = match align {
        Align::Left => 0,
        Align::Center => spare / 2,
        Align::Right => spare,
    };
    shift_right(pen.row_mut(row), indent.into());
}

/// Not `rotate_right`, which is large and links a panic.
fn shift_right(cells: &mut [Cell], distance: usize) {
    for to in (0..cells.len()).rev() {
        let from = to.checked_sub(distance).and_then(|from| cells.get(from));
        let moved = from.copied().unwrap_or(Cell::SPACE);
        if let Some(cell) = cells.get_mut(to) {
            *cell = moved;
        }
    }
}
