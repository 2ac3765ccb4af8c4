//! Glyphs for the characters that a ROM lacks.

use crate::Glyph;

/// Glyphs that a [`Frame`](crate::Frame) loads on demand for characters missing from the ROM.
///
/// ```
/// use hd44780_lcd::{Font, Glyph};
///
/// const BELL: Glyph = Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);
/// static MINE: Font = Font::new(&[('🔔', BELL)]);
/// assert_eq!(MINE.glyph('🔔'), Some(BELL));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Font(Source);

#[derive(Clone, Copy, Debug)]
enum Source {
    Glyphs(&'static [(char, Glyph)]),
    Joined(&'static [Font]),
}

impl Font {
    /// A font of your own, in any order. Name accented letters in their precomposed form.
    pub const fn new(glyphs: &'static [(char, Glyph)]) -> Self {
        Self(Source::Glyphs(glyphs))
    }

    /// Several fonts as one. Where two have a character, the first wins.
    pub const fn join(fonts: &'static [Font]) -> Self {
        Self(Source::Joined(fonts))
    }

    /// The glyph for `character`, if the font has one.
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        Some(self.entry(self.index_of(character)?)?.1)
    }

    /// Where `character` stands among all the glyphs: a name for it that fits a frame's cell.
    pub(crate) fn index_of(&self, character: char) -> Option<usize> {
        match self.0 {
            Source::Glyphs(glyphs) => glyphs.iter().position(|entry| entry.0 == character),
            Source::Joined(fonts) => {
                let mut skipped = 0;
                fonts.iter().find_map(|font| {
                    let found = font.index_of(character).map(|index| skipped + index);
                    skipped += font.len();
                    found
                })
            }
        }
    }

    pub(crate) fn entry(&self, mut index: usize) -> Option<&'static (char, Glyph)> {
        match self.0 {
            Source::Glyphs(glyphs) => glyphs.get(index),
            Source::Joined(fonts) => fonts.iter().find_map(|font| {
                let found = font.entry(index);
                index = index.saturating_sub(font.len());
                found
            }),
        }
    }

    fn len(&self) -> usize {
        match self.0 {
            Source::Glyphs(glyphs) => glyphs.len(),
            Source::Joined(fonts) => fonts.iter().map(Font::len).sum(),
        }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Font {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Font({} glyphs)", self.len());
    }
}
