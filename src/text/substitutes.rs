//! What to write in place of a character that a ROM lacks.

use super::code_points::CodePoints;
use super::later_cells::LaterCells;
use super::stored::{Stored, stored};
use super::table::{Table, pack::table};
use super::{kana, marks};

/// A control character that does nothing. It stands for a character that takes no cell.
const NOTHING: char = '\x7F';

/// As good as the character itself, so preferred to using a CGRAM slot.
const LOOK_ALIKES: Table = table![
    Any("\u{2028}\u{2029}", '\n'),
    // The soft hyphen, the Arabic letter mark, the byte order mark and the frame of a keycap emoji.
    Any("\u{AD}\u{61C}\u{FEFF}\u{20E3}", NOTHING),
    // Zero-width characters, direction marks and variation selectors.
    Same('\u{200B}', '\u{200F}', NOTHING),
    Same('\u{202A}', '\u{202E}', NOTHING),
    Same('\u{2060}', '\u{206F}', NOTHING),
    Same('\u{FE00}', '\u{FE0F}', NOTHING),
    // Spaces.
    Same('\u{2000}', '\u{200A}', ' '),
    Any("\u{A0}\u{202F}\u{205F}\u{3000}", ' '),
    // Punctuation.
    Same('‐', '―', '-'),
    Same('‘', '‛', '\''),
    Same('“', '‟', '"'),
    Any("´ʹʻʼʽ′‹›", '\''),
    Any("ʺ″", '"'),
    Any("•∙⋅\u{387}", '·'),
    Each("−×⁄〜\u{37E}", "-x/~;"),
    // Units.
    Any("º˚", '°'),
    Each("\u{212A}\u{212B}\u{2126}Ω\u{B5}μ", "KÅΩ\u{2126}μ\u{B5}"),
    // Full-width forms.
    Counting('！', '～', '!'),
    Any("￥", '¥'),
    // Letters.
    Any("Đ", 'Ð'),
    Each("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧνο", "ABEZHIKMNOPTYXvo"),
    Each("ΓΠΦφκ", "ГПФфк"),
    // Japanese punctuation and voicing marks.
    Each("、。「」゛゜\u{3099}\u{309A}", "､｡｢｣ﾞﾟﾞﾟ"),
    // Emoji.
    Each("❤✔✖⭐➡⬅⬆⬇", "♥✓✗★→←↑↓"),
    FirstLetter(LOOK_ALIKE_WORDS),
];

/// What each letter from [`FIRST_CYRILLIC`] on looks like; a space is nothing. Russian text asks
/// about almost every letter, so this list is indexed and not searched.
const CYRILLIC_LOOK_ALIKES: Stored<u8> = stored!(
    u8,
    low_bytes::<88>(concat!(
        // ЁЂЃЄЅІЇЈЉЊЋЌЍЎЏ
        "Ë   SIÏJ       ",
        // АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ
        "A BΓ E    K MHOΠPCT ΦX      b   ",
        // абвгдежзийклмнопрстуфхцчшщъыьэюя
        "a    e    κ   o pc yφx          ",
        // ѐёђѓєѕіїј
        " ë   siïj",
    ))
);
const FIRST_CYRILLIC: char = 'Ё';

/// Look-alikes that take several cells.
const LOOK_ALIKE_WORDS: &[(char, &str)] =
    &[('…', "..."), ('℃', "°C"), ('℉', "°F"), ('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl")];

/// Readable but not right, so used only when there is no glyph either.
const APPROXIMATIONS: Table = table![
    Each("Уς", "Yσ"),
    // Small letters as capitals, but for mu: "MA" would be a poor way to write microamperes.
    Counting('α', 'λ', 'Α'),
    Counting('ν', 'ρ', 'Ν'),
    Counting('σ', 'ω', 'Σ'),
    Counting('а', 'я', 'А'),
    Any("\u{B5}μ", 'u'),
    // Symbols.
    Each("ª°{}¡¿·･«»", "ao()!?*·\"\""),
    // People type this voicing mark for degrees.
    Any("ﾟ", '°'),
    FirstLetter(APPROXIMATE_WORDS),
];

/// Approximations that take several cells.
#[rustfmt::skip]
const APPROXIMATE_WORDS: &[(char, &str)] = &[
    ('±', "+-"), ('Æ', "AE"), ('Þ', "Th"), ('ß', "ss"), ('æ', "ae"),
    ('þ', "th"), ('Ĳ', "IJ"), ('ĳ', "ij"), ('Œ', "OE"), ('œ', "oe"),
    ('ẞ', "SS"), ('€', "EUR"), ('≠', "!="), ('≤', "<="), ('≥', ">="),
];

const LATER_LETTERS: Table =
    table![LaterLetters(LOOK_ALIKE_WORDS), LaterLetters(APPROXIMATE_WORDS)];

/// What has the same look or meaning as `character`. [`later_letters`] may follow it.
pub(super) fn look_alike(character: u16) -> Option<u16> {
    match CYRILLIC_LOOK_ALIKES.get(character.wrapping_sub(FIRST_CYRILLIC as u16).into()) {
        Some(alike) => (*alike != b' ').then(|| from_low_byte(*alike)),
        None => LOOK_ALIKES.get(character).or_else(|| kana::letter(character)),
    }
}

/// Something plainer than `character` that a reader would still understand. [`later_letters`] may
/// follow it.
pub(super) fn approximation(character: u16) -> Option<u16> {
    APPROXIMATIONS.get(character).or_else(|| marks::strip(character))
}

/// What follows the first letter of the substitute for `character`.
pub(super) fn later_letters(character: u16) -> Option<LaterCells> {
    // This is only quicker: no Greek or Cyrillic letter is spelled with several.
    if (0x300..0x500).contains(&character) {
        return None;
    }
    LATER_LETTERS
        .get(character)
        .map(LaterCells)
        .or_else(|| kana::mark(character).map(LaterCells::one))
}

/// The look-alikes of Cyrillic letters are Latin-1 or Greek, and their low bytes tell which.
const fn from_low_byte(low: u8) -> u16 {
    let is_greek = low >= 'Γ' as u32 as u8 && low <= 'φ' as u32 as u8;
    low as u16 + if is_greek { 0x300 } else { 0 }
}

const fn low_bytes<const LEN: usize>(text: &str) -> [u8; LEN] {
    let (mut bytes, mut len) = ([0; LEN], 0);
    let mut characters = CodePoints::of(text);
    while let Some(character) = characters.next() {
        assert!(from_low_byte(character as u8) as u32 == character);
        bytes[len] = character as u8;
        len += 1;
    }
    assert!(len == LEN);
    bytes
}
