//! The layout of one item: the mark, the label, and the value against the right edge.

use core::fmt::{self, Display, Write};

use crate::{Align, Area, Frame};

/// A frame without its size in its type, so that a page need not name it.
pub trait Surface {
    fn size(&self) -> (usize, usize);
    fn text_width(&self, text: &str) -> usize;
    /// Fills the cells with `#` if the value does not fit.
    fn put(&mut self, column: usize, row: usize, width: usize, value: &dyn Display);
}

impl<const COLUMNS: usize, const ROWS: usize> Surface for Frame<COLUMNS, ROWS> {
    fn size(&self) -> (usize, usize) {
        (COLUMNS, ROWS)
    }

    fn text_width(&self, text: &str) -> usize {
        Frame::text_width(self, text)
    }

    fn put(&mut self, column: usize, row: usize, width: usize, value: &dyn Display) {
        // The area is in the frame, and a value that fails to format shows as `#`.
        let _ = self.number(Area::in_row(column as u8, row as u8, width as u8), Align::Left, value);
    }
}

pub struct Row<'a> {
    surface: &'a mut dyn Surface,
    row: usize,
    label: &'a str,
    is_edited: bool,
}

impl<'a> Row<'a> {
    /// Returns `None` below the screen.
    pub fn new(
        surface: &'a mut dyn Surface,
        row: usize,
        label: &'a str,
        is_edited: bool,
    ) -> Option<Self> {
        (row < surface.size().1).then_some(Self { surface, row, label, is_edited })
    }

    pub fn is_edited(&self) -> bool {
        self.is_edited
    }

    /// Draws a value that must not be cut.
    pub fn draw(self, value: &dyn Display) {
        let width = self.width_of(value).min(self.room());
        let gap = usize::from(width > 0) + usize::from(self.is_edited);
        let label_width = self.room().saturating_sub(width + gap);
        let (label, before_value) = (self.shorten(self.label, label_width), self.room() - width);
        self.surface.put(1, self.row, label_width, &Joined(&label));
        self.surface.put(before_value + 1, self.row, width, value);
        if self.is_edited {
            self.surface.put(0, self.row, 1, &Joined(&[]));
            self.surface.put(before_value, self.row, 1, &Joined(&[">"]));
        }
    }

    /// Draws a value that is cut only if it is longer than the row.
    pub fn draw_word(self, word: &str) {
        let word = self.shorten(word, self.room());
        self.draw(&Joined(&word));
    }

    /// Draws a text of any length, and leaves room for the start of the label.
    pub fn draw_text(self, text: &str) {
        let kept = self.surface.text_width(self.label).min(self.room() / 3);
        let text = self.shorten(text, self.room().saturating_sub(kept + 1));
        self.draw(&Joined(&text));
    }

    /// Draws the end of a text that is being written, and then what `Select` would do.
    pub fn draw_typing(self, text: &str, offer: &str) {
        let [offer, dot] = self.shorten(offer, self.room().saturating_sub(2));
        let room = self.room().saturating_sub(self.width_of(&Joined(&["[", offer, dot, "]"])));
        let mut ends = text.char_indices().filter_map(|(start, _)| text.get(start..));
        let end = ends.find(|end| self.surface.text_width(end) <= room).unwrap_or_default();
        self.draw(&Joined(&[end, "[", offer, dot, "]"]));
    }

    /// The cells beside the mark.
    fn room(&self) -> usize {
        self.surface.size().0 - 1
    }

    /// The text, or its start and a dot, so that "Zone 12" cannot be read as "Zone 1".
    fn shorten<'t>(&self, text: &'t str, width: usize) -> [&'t str; 2] {
        if self.surface.text_width(text) <= width {
            return [text, ""];
        }
        let starts = text.char_indices().filter_map(|(end, _)| text.get(..end));
        let start = starts.take_while(|start| self.surface.text_width(start) < width).last();
        start.map_or(["", ""], |start| [start.trim_ascii_end(), "."])
    }

    fn width_of(&self, value: &dyn Display) -> usize {
        let mut ruler = Ruler { surface: self.surface, width: 0 };
        write!(ruler, "{value}").map_or(usize::MAX, |()| ruler.width)
    }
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
