//! What a menu needs of a frame.

use core::fmt::{self, Display, Write};

use crate::{Align, Area, Frame, InputError};

/// A frame without its size in its type, so that a page need not name it.
pub trait Surface {
    fn text_width(&self, text: &str) -> usize;
    /// Blanks `area`, and draws `value` in its top row. That is filled with `#` if it does not fit.
    fn put(&mut self, area: Area, value: &dyn Display) -> Result<(), InputError>;
}

impl<const COLUMNS: usize, const ROWS: usize> Surface for Frame<COLUMNS, ROWS> {
    fn text_width(&self, text: &str) -> usize {
        Frame::text_width(self, text)
    }

    fn put(&mut self, area: Area, value: &dyn Display) -> Result<(), InputError> {
        self.number(area, Align::Left, value)
    }
}

/// A value that fails to format fits nowhere.
pub fn width_of(surface: &dyn Surface, value: &dyn Display) -> usize {
    let mut ruler = Ruler { surface, width: 0 };
    write!(ruler, "{value}").map_or(usize::MAX, |()| ruler.width)
}

struct Ruler<'a> {
    surface: &'a dyn Surface,
    width: usize,
}

impl Write for Ruler<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.width = self.width.saturating_add(self.surface.text_width(text));
        Ok(())
    }
}

/// Shows texts one after another. A plain `&str` would link the padding code of `core`.
pub struct Joined<'a>(pub &'a [&'a str]);

impl Display for Joined<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|text| f.write_str(text))
    }
}
