//! Text that scrolls through a row.

use super::for_each_cell;
use crate::frame::pen::Pen;
use crate::text::previous::Previous;
use crate::{Area, Frame, InputError};

/// Blank cells between the end of the text and its next start.
const GAP: usize = 3;

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws `text` in the top row of `area`, scrolled `step` cells to the left.
    ///
    /// To make the text move, add one to `step` each time that you draw it. After its end and three
    /// spaces, the text starts again. Text that fits in the area stands still. A character that
    /// takes several cells is blank while a part of it is out of view.
    ///
    /// ```
    /// # use hd44780_lcd::{Area, Frame};
    #[doc = include_str!("../../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    /// frame.marquee(Area::in_row(0, 0, 8), "Now playing", 4)?;
    /// # lcd.flush(&mut frame)?;
    /// # sim.assert_rows(&["playing"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if a part of `area` is outside the frame.
    #[doc(alias = "scroll")]
    pub fn marquee(&mut self, area: Area, text: &str, step: u32) -> Result<(), InputError> {
        draw(Pen::on_blank(self.canvas(), area)?, text, step);
        Ok(())
    }
}

fn draw(mut pen: Pen<'_>, text: &str, step: u32) {
    let (width, characters) = (usize::from(pen.width()), pen.characters());
    let mut length = 0;
    for_each_cell(text, characters, Previous::OTHER, |_, _| length += 1);
    let round = length + GAP;
    let start = if length <= width { 0 } else { step.checked_rem(round as u32).unwrap_or(0) };

    let mut column = round - start as usize;
    let (mut starts_character, mut is_in_view) = (true, false);
    for_each_cell(text, characters, Previous::OTHER, |cell, cells_to_come| {
        if column == round {
            column = 0;
        }
        if starts_character {
            is_in_view = column + usize::from(cells_to_come) < width;
        }
        if is_in_view && column < width {
            pen.set((column as u8, 0), cell);
        }
        (column, starts_character) = (column + 1, cells_to_come == 0);
    });
}
