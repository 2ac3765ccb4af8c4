//! Glyphs for the characters that a ROM lacks.

mod cyrillic;
mod greek;
mod latin;
mod packed;
pub(crate) mod sheet;
mod stand_ins;
mod symbols;
#[cfg(test)]
mod tests;

use crate::text::pages::Pages;
use crate::text::{ALL_COMPOSITIONS, Table, Token, Tokens};
use crate::{Glyph, Rom};
use packed::{PackedFont, packed_font};
use stand_ins::{Need, StandIn};

/// A frame's cell can name only the glyphs below this index.
const CELL_INDEX_LIMIT: usize = 0x4000;

/// A set of glyphs for characters that a display's ROM lacks. A *glyph* is the pattern of dots of
/// one character.
///
/// Give a font to a [`Frame`](crate::Frame), and the frame loads the glyphs that its text needs
/// into the display's CGRAM, which has 8 slots for custom characters. A glyph that gets no slot is
/// replaced by a *stand-in*: one similar character from the ROM, such as `e` for `é` or `T` for
/// `т`. Every letter of the built-in fonts but `Ω` has a stand-in, and the slots go first to the glyphs
/// whose stand-ins are hardest to read. The stand-ins are *model-labelled*: a language model chose
/// and ranked them, and no person has checked them.
///
/// The built-in fonts are drawn in the style of the ROMs. They leave out the letters that look
/// exactly like an ASCII letter, such as the Cyrillic `А` and the Greek `ο`, because those come
/// from the ROM and need no slot.
///
/// A font that a program does not name is not linked. A built-in glyph takes 6 to 10 bytes of
/// flash, and a glyph of your own takes 12.
///
/// ```
/// use hd44780_lcd::{Font, Glyph};
///
/// const BELL: Glyph = Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);
/// static MINE: Font = Font::new(&[('🔔', BELL)]);
/// assert_eq!(MINE.glyph('🔔'), Some(BELL));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Font {
    source: Source,
    /// The number of glyphs. Their indices count through joined fonts in turn.
    len: usize,
    /// Lets a search skip this font when it is joined to others.
    pages: Pages,
    /// `None` only in a font that is [empty](Font::empty).
    lookup: Option<&'static Lookup>,
    reader: Reader,
}

/// Takes the next token of a text. It is reached through the font, so that a program links only the
/// ways of reading that it uses.
type Reader = fn(&mut Tokens<'_>) -> Option<Token>;

#[derive(Clone, Copy, Debug)]
enum Source {
    BuiltIn(&'static PackedFont),
    Custom(&'static [(char, Glyph)], FindStandIn),
    Joined(&'static [Font]),
}

/// Works out the stand-in for a character of a user's font. Only [`Font::new`] names the function,
/// so a program that has only built-in fonts does not link it.
type FindStandIn = fn(&Rom, char) -> Option<u8>;

/// The code and the table that only fonts need. A frame reaches them through its font, so a program
/// that names no font does not link them.
#[derive(Debug)]
struct Lookup {
    index_of: fn(&Font, u32) -> Option<usize>,
    glyph: fn(&Font, u16) -> Glyph,
    stand_in: fn(&Font, usize, &Rom) -> Option<StandIn>,
    compositions: Table,
}

static LOOKUP: Lookup = Lookup {
    index_of: Font::search,
    glyph: |font, index| font.find_glyph(font.first_index(index).into()),
    stand_in: Font::find_stand_in,
    compositions: ALL_COMPOSITIONS,
};

impl Font {
    /// The letters beyond ASCII of the European Latin alphabets, from Icelandic to Turkish.
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("éßłřőğșŵ".chars().all(|c| Font::LATIN.glyph(c).is_some()));
    /// ```
    pub const LATIN: Self = Self::built_in(packed_font!(latin::SHEET, stand_ins::LATIN));

    /// The letters of modern Greek, including those with accents (tonos and dialytika).
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("Ωμέγαΐ".chars().all(|c| Font::GREEK.glyph(c).is_some()));
    /// ```
    pub const GREEK: Self = Self::built_in(packed_font!(greek::SHEET, stand_ins::GREEK));

    /// The letters of Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian.
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("Жяґїўђќ".chars().all(|c| Font::CYRILLIC.glyph(c).is_some()));
    /// ```
    pub const CYRILLIC: Self = Self::built_in(packed_font!(cyrillic::SHEET, stand_ins::CYRILLIC));

    /// The ASCII characters that some ROMs lack (`\ ~ { | }`), and currency signs, mathematical
    /// signs, fractions, punctuation, arrows, shapes and a few icons.
    ///
    /// ```
    /// # use hd44780_lcd::Font;
    /// assert!("~€±≤½¿↑▶█✓♥".chars().all(|c| Font::SYMBOLS.glyph(c).is_some()));
    /// ```
    pub const SYMBOLS: Self = Self::built_in(packed_font!(symbols::SHEET, stand_ins::SYMBOLS));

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
    pub(crate) const EMPTY: Self = Self {
        source: Source::Joined(&[]),
        len: 0,
        pages: Pages::NONE,
        lookup: None,
        reader: |tokens| tokens.next_with_substitutes(),
    };

    /// The font of text that has been given none.
    pub(crate) const fn empty<const SUBSTITUTES: bool>() -> &'static Self {
        const EXACT: Font = Font { reader: |tokens| tokens.next_exact(), ..Font::EMPTY };
        const { if SUBSTITUTES { &Self::EMPTY } else { &EXACT } }
    }

    /// Makes a font of your own from characters and their glyphs, in any order.
    ///
    /// Write an accented letter as one character, not as a letter and a combining mark. The list is
    /// searched from its start, so in a long list put the most used characters first.
    ///
    /// The stand-in for one of these glyphs is what `print` would show for the character, cut to one
    /// cell. If that would mislead, as `+` would for `±`, it is the replacement.
    pub const fn new(glyphs: &'static [(char, Glyph)]) -> Self {
        let (mut pages, mut rest) = (Pages::NONE, glyphs);
        while let [(character, _), later @ ..] = rest {
            pages = pages.union(Pages::of(*character as u32));
            rest = later;
        }
        Self::from_source(Source::Custom(glyphs, Rom::one_cell_code), glyphs.len(), pages)
    }

    /// Joins several fonts into one. Where two fonts have the same character, the first is used.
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
        let (mut len, mut pages, mut rest) = (0usize, Pages::NONE, fonts);
        while let [font, later @ ..] = rest {
            len = len.saturating_add(font.len);
            pages = pages.union(font.pages);
            rest = later;
        }
        Self::from_source(Source::Joined(fonts), len, pages)
    }

    /// Returns the glyph for `character`, if the font has one.
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        Some(self.find_glyph(self.search(character.into())?))
    }

    /// The index by which a frame's cell names the glyph for `character`.
    #[inline(never)] // It has several callers, and each would get a copy.
    pub(crate) fn cell_index(&self, character: u32) -> Option<u16> {
        let index = (self.lookup?.index_of)(self, character)?;
        (index < CELL_INDEX_LIMIT).then_some(index as u16)
    }

    /// The second index of a glyph, for where its stand-in would change a value. These indices
    /// follow the first ones.
    pub(crate) fn without_stand_in(&self, index: u16) -> Option<u16> {
        let index = usize::from(index).checked_add(self.len)?;
        (index < CELL_INDEX_LIMIT).then_some(index as u16)
    }

    /// The first index of the glyph that has `index` as either of its two.
    pub(crate) fn first_index(&self, index: u16) -> u16 {
        usize::from(index).checked_sub(self.len).map_or(index, |first| first as u16)
    }

    #[inline]
    pub(crate) fn reader(&self) -> Reader {
        self.reader
    }

    /// The table that puts letters and combining marks together for this font.
    #[inline]
    pub(crate) fn compositions(&self) -> Option<&'static Table> {
        Some(&self.lookup?.compositions)
    }

    /// The glyph at `index`, which is blank if the font is not that long.
    pub(crate) fn glyph_at(&self, index: u16) -> Glyph {
        self.lookup.map_or(Glyph::default(), |lookup| (lookup.glyph)(self, index))
    }

    /// The ROM code, never below 0x10, to show when the glyph at `index` gets no CGRAM slot.
    pub(crate) fn stand_in(&self, index: u16, rom: &Rom) -> u8 {
        self.readable_stand_in(index, rom).map_or(rom.replacement(), |stand_in| stand_in.code)
    }

    /// How badly the glyph at `index` needs a CGRAM slot: 255 if it has no readable stand-in.
    pub(crate) fn need(&self, index: u16, rom: &Rom) -> u8 {
        self.readable_stand_in(index, rom).map_or(Need::Unreadable, |stand_in| stand_in.need) as u8
    }

    /// Every character with its glyph, in the order of their indices.
    #[cfg(any(feature = "sim", test))]
    pub(crate) fn entries(&self) -> impl Iterator<Item = (char, Glyph)> {
        (0..self.len).filter_map(|index| {
            let character = match self.locate(index)? {
                GlyphSource::BuiltIn(font, index) => font.character(index)?,
                GlyphSource::Custom(entry, _) => entry.0,
            };
            Some((character, self.find_glyph(index)))
        })
    }

    const fn built_in((font, len, pages): (&'static PackedFont, usize, Pages)) -> Self {
        Self::from_source(Source::BuiltIn(font), len, pages)
    }

    const fn from_source(source: Source, len: usize, pages: Pages) -> Self {
        Self { source, len, pages, lookup: Some(&LOOKUP), reader: |tokens| tokens.next_with_font() }
    }

    fn readable_stand_in(&self, index: u16, rom: &Rom) -> Option<StandIn> {
        (self.lookup?.stand_in)(self, index.into(), rom)
    }

    /// The index of the first glyph for `character`.
    fn search(&self, character: u32) -> Option<usize> {
        match self.source {
            Source::BuiltIn(font) => font.index_of(character),
            Source::Custom(glyphs, _) => {
                glyphs.iter().position(|entry| entry.0 as u32 == character)
            }
            Source::Joined(fonts) => {
                let (mut skipped, mut rest) = (0usize, fonts);
                while let [font, later @ ..] = rest {
                    if font.pages.may_have(character) {
                        if let Some(index) = font.search(character) {
                            return skipped.checked_add(index);
                        }
                    }
                    (skipped, rest) = (skipped.checked_add(font.len)?, later);
                }
                None
            }
        }
    }

    fn find_glyph(&self, index: usize) -> Glyph {
        match self.locate(index) {
            Some(GlyphSource::BuiltIn(font, index)) => font.glyph(index).unwrap_or_default(),
            Some(GlyphSource::Custom(entry, _)) => entry.1,
            None => Glyph::default(),
        }
    }

    fn find_stand_in(&self, index: usize, rom: &Rom) -> Option<StandIn> {
        match self.locate(index)? {
            GlyphSource::BuiltIn(font, index) => font.stand_in(index, rom),
            GlyphSource::Custom(entry, find) => {
                Some(StandIn { code: find(rom, entry.0)?, need: Need::Accent })
            }
        }
    }

    fn locate(&self, mut index: usize) -> Option<GlyphSource> {
        let mut fonts = core::slice::from_ref(self);
        loop {
            let (font, later) = fonts.split_first()?;
            if index >= font.len {
                index -= font.len;
                fonts = later;
                continue;
            }
            match font.source {
                Source::BuiltIn(font) => return Some(GlyphSource::BuiltIn(font, index)),
                Source::Custom(glyphs, find) => {
                    return Some(GlyphSource::Custom(glyphs.get(index)?, find));
                }
                Source::Joined(parts) => fonts = parts,
            }
        }
    }
}

/// Where the glyph with some index is kept.
enum GlyphSource {
    BuiltIn(&'static PackedFont, usize),
    Custom(&'static (char, Glyph), FindStandIn),
}

#[cfg(feature = "defmt")]
impl defmt::Format for Font {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Font({} glyphs)", self.len);
    }
}
