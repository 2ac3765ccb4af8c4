//! Text that scrolls through a row.

use super::cells_in_a_row;
use crate::frame::cell::Cell;
use crate::frame::pen::Pen;
use crate::{Area, Frame, InputError};

/// Blank cells between the end of the text and its next start.
const GAP: usize = 3;

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws `text` in the top row of `area`, scrolled `step` cells to the left.
    ///
    /// To make the text move, add one to `step` each time that you draw it. After its end and three
    /// spaces, the text starts again. Text that fits in the area stands still.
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
    #[doc(alias = "scroll")]
    pub fn marquee(&mut self, area: Area, text: &str, step: u32) -> Result<(), InputError> {
        draw(Pen::on_blank(self.canvas(), area)?, text, step);
        Ok(())
    }
}

fn draw(mut pen: Pen<'_>, text: &str, step: u32) {
    let width = usize::from(pen.width());
    let cells = cells_in_a_row(text, pen.characters());
    let length = cells.clone().count();
    if length <= width {
        return cells.for_each(|cell| pen.put(cell));
    }
    let start = step.checked_rem((length + GAP) as u32).unwrap_or(0) as usize;
    let endless = cells.chain([Cell::SPACE; GAP]).cycle();
    endless.skip(start).take(width).for_each(|cell| pen.put(cell));
}
