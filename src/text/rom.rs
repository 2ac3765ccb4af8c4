//! The character set built into a display.

use super::previous::Previous;
use super::table::Table;
use super::{Shown, Tokens, charts, marks, substitutes};
use crate::Font;

/// The codes below this one show the custom characters in CGRAM.
const FIRST_ROM_CODE: u8 = 0x10;

/// The character ROM of a display: its built-in characters, and the code that shows each one.
///
/// Displays are sold with different ROMs, and a display cannot report which one it has. Most have
/// [`Rom::A00`]. To find out, send the code 0xB1 with `write_bytes`, and find what the screen shows in
/// [the manual's table](crate::manual::text#which-character-rom-do-i-have). Then name the ROM in
/// [`Config::with_rom`](crate::Config::with_rom).
///
/// The built-in tables are *model-labelled*: a language model looked at each shape in the makers'
/// charts and named a Unicode character for it, and no person has checked the result. The tables
/// have not been compared with a physical display. A program links only the tables that it names.
///
/// ```
/// use hd44780_lcd::Rom;
///
/// assert_eq!(Rom::A00.code('°'), Some(0xDF));
/// assert_eq!(Rom::A02.code('°'), Some(0xB0));
/// ```
#[derive(Clone, Copy, Debug)]
#[doc(alias = "CGROM", alias = "charset")]
pub struct Rom {
    /// The characters beyond ASCII, and the letters that can be put together from combining marks.
    chart: Table,
    /// A user's characters, and those that a table cannot hold. They come before the chart.
    pairs: &'static [(char, u8)],
    /// The characters that the ROM has at their ASCII codes.
    ascii: AsciiSet,
    replacement: u8,
}

impl Rom {
    /// The Japanese set that most displays have: katakana, `äöüñ` and some Greek and symbols.
    ///
    /// It has `¥` and `→` where ASCII has `\` and `~`. The SPLC780D1-001 has the same set.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::A00.code('ä'), Some(0xE1));
    /// assert_eq!(Rom::A00.code('~'), None);
    /// ```
    pub const A00: Self = Self::from_tables(charts::A00, &[]).without_ascii("\\~");

    /// The European set of the HD44780U and HD66717: ASCII, most of Latin-1, Cyrillic capitals
    /// and symbols.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::A02.code('é'), Some(0xE9));
    /// ```
    pub const A02: Self = Self::from_tables(charts::A02, charts::A02_EMOJI);

    /// The English and Russian set of the SPLC780D1-002A and its clones.
    ///
    /// It lacks `\`, `{`, `|`, `}` and `~`. A small ring is used as the degree sign.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::CYRILLIC.code('я'), Some(0xC7));
    /// ```
    pub const CYRILLIC: Self =
        Self::from_tables(charts::CYRILLIC, charts::CYRILLIC_EMOJI).without_ascii("\\{|}~");

    /// The Western European set of the ST7066U-0B and SPLC780C-03: ASCII, accented letters, Greek
    /// and symbols.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::ST7066U_0B.code('é'), Some(0x82));
    /// ```
    pub const ST7066U_0B: Self = Self::from_tables(charts::ST7066U_0B, &[]);

    /// The set of the ST7032-0D and the DOGM modules, which is also ROM C of the US2066: katakana,
    /// Western European letters and Greek capitals.
    ///
    /// It has `¥` and `→` where ASCII has `\` and `~`. It has no solid block, `µ` or `ß`.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::ST7032.code('é'), Some(0x82));
    /// assert_eq!(Rom::ST7032.code('█'), None);
    /// ```
    pub const ST7032: Self = Self::from_tables(charts::ST7032, &[]).without_ascii("\\~");

    /// The set of the KS0073 in the EA DIP204, as far as it is known: many Western European
    /// letters, some signs, and all of ASCII but `` ` ``. Its `|` is a broken bar.
    ///
    /// It is *inferred* from another driver, and not from a datasheet. The ROM has other characters
    /// at the ASCII codes of ``$@[\]^_`{|}~``, so `print` sends other codes for these signs.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::KS0073.code('Ä'), Some(0x5B));
    /// assert_eq!(Rom::KS0073.code('['), Some(0xFA));
    /// ```
    pub const KS0073: Self = Self::from_tables(charts::KS0073, &[]).without_ascii("$@[\\]^_`{|}~");

    /// All of printable ASCII and nothing else, for a display whose ROM is unknown.
    ///
    /// Every built-in ROM but [`KS0073`](Self::KS0073) shows these characters correctly, except that
    /// some ROMs lack `\`, `{`, `|`, `}` and `~`.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::ASCII.code('~'), Some(0x7E));
    /// assert_eq!(Rom::ASCII.code('é'), None);
    /// ```
    pub const ASCII: Self = Self::from_tables(charts::ASCII, &[]);

    /// Describes a ROM of your own. It has printable ASCII and the listed characters, each with its
    /// code. The list may be in any order.
    ///
    /// Write an accented letter as one character, not as a letter and a combining mark. Write
    /// katakana in the half-width form. Text that uses the other forms will then work too.
    ///
    /// Several characters may share a code, and you may give an ASCII character a new code. A pair
    /// with a code below 0x10 is ignored, because those codes show the custom characters.
    ///
    /// ```
    /// use hd44780_lcd::Rom;
    ///
    /// static MINE: Rom = Rom::new(&[('é', 0x82), ('🔔', 0x98), ('¥', 0x5C)]).without_ascii("\\");
    /// assert_eq!(MINE.code('🔔'), Some(0x98));
    /// assert_eq!(MINE.code('A'), Some(0x41));
    /// ```
    pub const fn new(codes: &'static [(char, u8)]) -> Self {
        let mut rom = Self::from_tables(marks::ALL_COMPOSITIONS, codes);
        let mut rest = codes;
        while let [(character, code), later @ ..] = rest {
            if *code >= FIRST_ROM_CODE {
                rom.ascii.remove(*character as u32);
            }
            rest = later;
        }
        rom
    }

    /// Returns the same ROM without the ASCII characters in `missing`. Use it when your display
    /// shows something else at their codes.
    ///
    /// Characters outside printable ASCII are ignored.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// static MINE: Rom = Rom::ASCII.without_ascii("\\~");
    /// assert_eq!(MINE.code('~'), None);
    /// ```
    #[must_use]
    pub const fn without_ascii(mut self, missing: &str) -> Self {
        let mut rest = missing.as_bytes();
        while let [byte, later @ ..] = rest {
            self.ascii.remove(*byte as u32);
            rest = later;
        }
        self
    }

    /// Returns the same ROM with another replacement. The replacement is the code that is sent for
    /// a character that cannot be shown. Normally it is `?`.
    ///
    /// A code below 0x10 is ignored, because those codes show the custom characters.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// const FULL_BLOCK: u8 = 0xFF;
    /// static MINE: Rom = Rom::A00.with_replacement(FULL_BLOCK);
    /// ```
    #[must_use]
    pub const fn with_replacement(mut self, code: u8) -> Self {
        if code >= FIRST_ROM_CODE {
            self.replacement = code;
        }
        self
    }

    /// Returns the code that shows `character`, or a character with the same look or meaning.
    ///
    /// It returns `None` if `print` would use several cells or no cell for the character, would
    /// drop its accent, or would show the replacement.
    ///
    /// ```
    /// # use hd44780_lcd::Rom;
    /// assert_eq!(Rom::A00.code('’'), Some(b'\''));
    /// assert_eq!(Rom::A00.code('あ'), Some(0xB1));
    /// assert_eq!(Rom::A00.code('é'), None);
    /// ```
    pub fn code(&self, character: char) -> Option<u8> {
        self.exact(character.into()).or_else(|| {
            let character = u16::try_from(character).ok()?;
            let alike = substitutes::look_alike(character)?;
            self.exact(alike.into()).filter(|_| substitutes::later_letters(character).is_none())
        })
    }

    /// What `print` shows for `character` after a letter, if that can be read in one cell.
    pub(crate) fn one_cell_code(&self, character: char) -> Option<u8> {
        let mut buffer = [0; 4];
        let text = character.encode_utf8(&mut buffer);
        let mut tokens = Tokens::new(text, self, &Font::EMPTY, Previous::LETTER);
        let Shown::Code(code) = tokens.next()?.shown() else { return None };
        // The o of "oe" still reads as the letter, but the E of "EUR" would mislead.
        let is_readable = tokens.cells_to_come() == 0 || tokens.previous() == Previous::LETTER;
        (is_readable && code != self.replacement).then_some(code)
    }

    /// Whether the two ROMs may be the same. It tells all the built-in ROMs apart. Their addresses
    /// could not, because each use of a constant may be a new copy.
    pub(crate) fn resembles(&self, other: &Self) -> bool {
        (self.chart.len(), self.pairs.len()) == (other.chart.len(), other.pairs.len())
    }

    /// The table that puts together the accented letters that this ROM shows.
    pub(super) fn compositions(&self) -> &Table {
        &self.chart
    }

    pub(crate) fn replacement(&self) -> u8 {
        self.replacement
    }

    /// Whether `character` is printable ASCII and the ROM shows it at its own code.
    #[inline]
    pub(super) fn has_ascii(&self, character: u8) -> bool {
        self.ascii.contains(character)
    }

    /// The code that the ROM lists for this very character.
    pub(crate) fn exact(&self, character: u32) -> Option<u8> {
        if u8::try_from(character).is_ok_and(|byte| self.has_ascii(byte)) {
            return Some(character as u8);
        }
        let code = self.listed_code(character).unwrap_or(0);
        (code >= FIRST_ROM_CODE).then_some(code)
    }

    fn listed_code(&self, character: u32) -> Option<u8> {
        let mut pairs = self.pairs;
        while let [(listed, code), later @ ..] = pairs {
            if *listed as u32 == character {
                return Some(*code);
            }
            pairs = later;
        }
        let key = u16::try_from(character).ok().filter(|&it| self.chart.may_have(it))?;
        Some(self.chart.get(key)? as u8)
    }

    const fn from_tables(chart: Table, pairs: &'static [(char, u8)]) -> Self {
        Self { chart, pairs, ascii: AsciiSet::PRINTABLE, replacement: b'?' }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Rom {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Rom(a table of {} bytes, {} pairs)",
            2 * self.chart.len(),
            self.pairs.len()
        );
    }
}

/// One bit for each ASCII character, laid out like a ROM's chart: the low half of a code chooses
/// the row, and the high half the column.
#[derive(Clone, Copy, Debug)]
struct AsciiSet([u8; 16]);

impl AsciiSet {
    /// From the space (0x20) to the tilde (0x7E).
    const PRINTABLE: Self = {
        let mut set = Self([0b1111_1100; 16]);
        set.remove(0x7F);
        set
    };

    #[inline]
    fn contains(&self, character: u8) -> bool {
        u16::from(self.0[usize::from(character % 16)]) >> (character / 16) & 1 != 0
    }

    const fn remove(&mut self, character: u32) {
        if character < 0x80 {
            self.0[character as usize % 16] &= !(1 << (character / 16));
        }
    }
}
