//! Glyphs for the characters that a ROM lacks.

mod cyrillic;
mod greek;
mod latin;
pub(crate) mod sheet;
mod symbols;
#[cfg(test)]
mod tests;

use crate::{Glyph, Rom};
use sheet::glyphs;

/// Glyphs that a [`Frame`](crate::Frame) loads on demand for characters missing from the ROM.
///
/// The built-in fonts are drawn in the style of the ROMs. They leave out the letters that look
/// exactly like an ASCII one, such as Cyrillic `А` and Greek `ο`: those come from the ROM and need
/// no slot. A glyph takes 12 bytes of flash, and a font that a program does not name is not linked.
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
    /// The letters beyond ASCII of the European Latin alphabets, from Icelandic to Turkish.
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("éßłřőğșŵ".chars().all(|c| Font::LATIN.glyph(c).is_some()));
    /// ```
    pub const LATIN: Self = Self::new(glyphs!(latin::SHEET));

    /// Modern Greek, with tonos and dialytika.
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("Ωμέγαΐ".chars().all(|c| Font::GREEK.glyph(c).is_some()));
    /// ```
    pub const GREEK: Self = Self::new(glyphs!(greek::SHEET));

    /// Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian.
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("Жяґїўђќ".chars().all(|c| Font::CYRILLIC.glyph(c).is_some()));
    /// ```
    pub const CYRILLIC: Self = Self::new(glyphs!(cyrillic::SHEET));

    /// The ASCII characters that some ROMs lack (`\ ~ { | }`), and currency signs, mathematical
    /// signs, fractions, punctuation, arrows, shapes and a few icons.
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("~€±≤½¿↑▶█✓♥".chars().all(|c| Font::SYMBOLS.glyph(c).is_some()));
    /// ```
    pub const SYMBOLS: Self = Self::new(glyphs!(symbols::SHEET));

    /// Every built-in glyph: [`LATIN`](Self::LATIN), [`CYRILLIC`](Self::CYRILLIC),
    /// [`GREEK`](Self::GREEK) and [`SYMBOLS`](Self::SYMBOLS).
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("żλЖ€".chars().all(|c| Font::EUROPEAN.glyph(c).is_some()));
    /// ```
    pub const EUROPEAN: Self =
        Self::join(&[Self::LATIN, Self::CYRILLIC, Self::GREEK, Self::SYMBOLS]);

    /// A font with no glyphs.
    pub(crate) const EMPTY: Self = Self::new(&[]);

    /// A font of your own, in any order. Name accented letters in their precomposed form.
    pub const fn new(glyphs: &'static [(char, Glyph)]) -> Self {
        Self(Source::Glyphs(glyphs))
    }

    /// Several fonts as one. Where two have a character, the first wins.
    ///
    /// ```
    /// use hd44780_lcd::{Font, Glyph};
    ///
    /// const SMALL_HEART: Glyph = Glyph::new([0, 0, 10, 14, 4, 0, 0, 0]);
    /// static MINE: Font = Font::join(&[Font::new(&[('♥', SMALL_HEART)]), Font::SYMBOLS]);
    /// assert_eq!(MINE.glyph('♥'), Some(SMALL_HEART));
    /// assert_eq!(MINE.glyph('€'), Font::SYMBOLS.glyph('€'));
    /// ```
    pub const fn join(fonts: &'static [Font]) -> Self {
        Self(Source::Joined(fonts))
    }

    /// The glyph for `character`, if the font has one.
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        Some(self.entry(self.index_of(character)?)?.1)
    }

    /// The glyph at `index`, which is blank if the font is not that long.
    pub(crate) fn glyph_at(&self, index: u16) -> Glyph {
        self.entry(index.into()).map_or(Glyph::default(), |entry| entry.1)
    }

    /// The ROM code, never below 0x10, to show when the glyph at `index` gets no CGRAM slot.
    pub(crate) fn stand_in(&self, index: u16, rom: &Rom) -> u8 {
        self.entry(index.into()).map_or(rom.replacement(), |entry| rom.stand_in(entry.0))
    }

    /// How badly the glyph at `index` needs a CGRAM slot: 255 if it has no readable stand-in.
    #[allow(dead_code, reason = "frames do not rank their glyphs yet")]
    pub(crate) fn need(&self, index: u16, rom: &Rom) -> u8 {
        if self.stand_in(index, rom) == rom.replacement() { u8::MAX } else { 1 }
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
            Source::Joined(fonts) => {
                // A loop, because `sum` divides to count the fonts: 400 bytes on Cortex-M0.
                let mut total = 0;
                for font in fonts {
                    total += font.len();
                }
                total
            }
        }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Font {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Font({} glyphs)", self.len());
    }
}
