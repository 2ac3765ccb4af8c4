//! Measuring text.

use super::for_each_cell;
use crate::Frame;
use crate::text::previous::Previous;

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Returns how many cells `text` takes in one row, with this frame's ROM and font. It draws
    /// nothing. A tab or a newline counts as one space, as it does in a [`number`](Self::number).
    ///
    /// ```
    /// # use hd44780_lcd::{Config, Frame, Geometry};
    /// let frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// assert_eq!(frame.text_width("21°C"), 4);
    /// assert_eq!(frame.text_width("5€"), 4); // This ROM has no `€`, so it shows "5EUR".
    /// ```
    pub fn text_width(&self, text: &str) -> usize {
        let mut width = 0;
        for_each_cell(text, self.state.characters, Previous::OTHER, |_, _| width += 1);
        width
    }
}
