//! Recognises the built-in font in custom glyphs, so that a test can name them as text.

use crate::sim::screen::Cell;
use crate::{Font, Glyph};

impl Cell {
    /// The first character of the built-in font that has the dots of this custom glyph.
    pub fn font_character(&self) -> Option<char> {
        let shown = self.custom_glyph()?;
        // Ð has the dots of Đ, which more languages use.
        let mut entries = Font::EUROPEAN.entries().filter(|&(character, _)| character != 'Ð');
        entries.find_map(|(character, glyph)| (glyph == shown).then_some(character))
    }

    /// Whether this is a custom glyph that `meant` names, by its slot or by its dots.
    pub fn is_glyph_for(&self, meant: char) -> bool {
        let in_slot = matches!(*self, Self::Glyph { slot, .. } if char::from(slot) == meant);
        let has_dots = |shown| Font::EUROPEAN.glyph(meant) == Some(shown);
        in_slot || self.custom_glyph().is_some_and(has_dots)
    }

    /// `None` also for a 5x10 glyph with dots below the eighth row.
    fn custom_glyph(&self) -> Option<Glyph> {
        match *self {
            Self::Glyph { rows: [rows @ .., 0, 0, 0], .. } => Some(Glyph::new(rows)),
            _ => None,
        }
    }
}
