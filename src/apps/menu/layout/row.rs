//! The layout of one item: the mark, the label, and the value against the right edge.

use core::fmt::Display;

use super::MORE_ON_THE_LEFT;
use super::cut::shorten;
use super::surface::{Joined, Surface, width_of};
use crate::Area;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    None,
    Selected,
    Edited,
}

/// Draws over what has been cut in a row. It gets the whole value, the width of the label, and how
/// many steps have passed.
pub type Scroll = fn(&mut ItemRow<'_>, &dyn Display, usize, u32);

pub struct ItemRow<'a> {
    surface: &'a mut dyn Surface,
    area: Area,
    label: &'a str,
    mark: Mark,
    scroll: Option<(Scroll, u32)>,
    /// It is set if the value of an edit shows only as `#`.
    hides_edit: &'a mut bool,
}

impl<'a> ItemRow<'a> {
    pub fn new(
        surface: &'a mut dyn Surface,
        area: Area,
        label: &'a str,
        mark: Mark,
        scroll: Option<(Scroll, u32)>,
        hides_edit: &'a mut bool,
    ) -> Self {
        Self { surface, area, label, mark, scroll, hides_edit }
    }

    pub fn label(&self) -> &'a str {
        self.label
    }

    pub fn mark(&self) -> Mark {
        self.mark
    }

    /// The cells beside the mark.
    pub fn room(&self) -> usize {
        usize::from(self.area.width).saturating_sub(1)
    }

    pub fn width_of(&self, value: &dyn Display) -> usize {
        width_of(self.surface, value)
    }

    /// Draws a value that must not be cut.
    pub fn draw(&mut self, value: &dyn Display) {
        self.lay_out(value, value, self.room(), 0);
    }

    /// Draws a value that is cut only if it is longer than the row. It then leaves room for the start
    /// of the label, except in an edit.
    pub fn draw_text(&mut self, text: &str) {
        let (whole, mut room) = ([text, ""], self.room());
        if self.surface.text_width(text) > room && self.mark != Mark::Edited {
            room = room.saturating_sub(self.surface.text_width(self.label).min(room / 3) + 1);
        }
        let shown = shorten(self.surface, text, room).unwrap_or(whole);
        self.lay_out(&Joined(&shown), &Joined(&whole), room, 0);
    }

    /// Draws an edited value with the mark between its two parts, which must fit together.
    pub fn draw_parts(&mut self, before_mark: &dyn Display, after_mark: &dyn Display) {
        let width = self.width_of(before_mark).min(self.room());
        let mark = self.lay_out(after_mark, after_mark, self.room() - width, width);
        self.put(mark - width, width, before_mark);
    }

    /// Draws the end of a text that is being written, and then what `Select` would do.
    pub fn draw_typing(&mut self, text: &str, offer: &str) {
        let [offer, dot] =
            shorten(self.surface, offer, self.room().saturating_sub(2)).unwrap_or([offer, ""]);
        let fits =
            |start, end| self.width_of(&Joined(&[start, end, "[", offer, dot, "]"])) <= self.room();
        let [start, end] = if fits("", text) {
            ["", text]
        } else {
            let ends = text.char_indices().rev().filter_map(|(start, _)| text.get(start..));
            let ends = [""].into_iter().chain(ends).take_while(|end| fits(MORE_ON_THE_LEFT, end));
            ends.last().map_or(["", ""], |end| [MORE_ON_THE_LEFT, end])
        };
        self.draw(&Joined(&[start, end, "[", offer, dot, "]"]));
    }

    /// `column` counts from the start of the row.
    pub fn put(&mut self, column: usize, width: usize, value: &dyn Display) {
        let area = Area::in_row(self.area.column + column as u8, self.area.row, width as u8);
        // The area is in the frame, and a value that fails to format shows as `#`.
        let _ = self.surface.put(area, value);
    }

    pub fn put_mark(&mut self, before_value: usize) {
        let (column, mark) = match self.mark {
            Mark::None => return,
            Mark::Selected => (0, ">"),
            // In the first column, `>` would look the same as outside the edit.
            Mark::Edited => (before_value, if before_value == 0 { "=" } else { ">" }),
        };
        self.put(column, 1, &Joined(&[mark]));
    }

    /// Gives `shown` up to `most` cells, and keeps `reserved` cells free on the left of an edit's
    /// mark. Returns the column just before the value.
    fn lay_out(
        &mut self,
        shown: &dyn Display,
        whole: &dyn Display,
        most: usize,
        reserved: usize,
    ) -> usize {
        let needed = self.width_of(shown);
        *self.hides_edit |= needed > most && self.mark == Mark::Edited && self.scroll.is_none();
        let width = needed.min(most);
        let before_value = self.room() - width;
        self.put(before_value + 1, width, shown);

        let gap = usize::from(width > 0) + usize::from(self.mark == Mark::Edited);
        let label_width = before_value.saturating_sub(gap + reserved);
        // A label that cannot be cut is left out. If it is all that the row has, it shows as `#`.
        let uncut = [if gap == 0 { self.label } else { "" }, ""];
        let label = shorten(self.surface, self.label, label_width).unwrap_or(uncut);
        self.put(1, label_width, &Joined(&label));

        self.put_mark(before_value);
        if let Some((scroll, steps)) = self.scroll {
            scroll(self, whole, label_width, steps);
        }
        before_value
    }
}
