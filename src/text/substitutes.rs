//! What to write in place of a character that a ROM lacks.

use super::kana;
use super::spelling::Spelling;
use super::table::{Table, pack::table};

/// Stands for a character that takes no cell.
pub(super) const NOTHING: char = '\x7F';

/// As good as the character itself, so preferred to spending a glyph slot.
const LOOK_ALIKES: Table = table![
    Any("\x0B\x0C\u{85}\u{2028}\u{2029}", "\n"),
    // Controls, the soft hyphen and marks with no letter to sit on.
    Same('\u{80}', '\u{84}', NOTHING),
    Same('\u{86}', '\u{9F}', NOTHING),
    Same('\u{300}', '\u{36F}', NOTHING),
    Any("\u{AD}\u{61C}\u{FEFF}", "\x7F"),
    // Zero-width characters, direction marks and variation selectors.
    Same('\u{200B}', '\u{200F}', NOTHING),
    Same('\u{202A}', '\u{202E}', NOTHING),
    Same('\u{2060}', '\u{206F}', NOTHING),
    Same('\u{FE00}', '\u{FE0F}', NOTHING),
    // Spaces.
    Same('\u{2000}', '\u{200A}', ' '),
    Any("\u{A0}\u{202F}\u{205F}\u{3000}", " "),
    // Punctuation.
    Same('‐', '―', '-'),
    Same('‘', '‛', '\''),
    Same('“', '‟', '"'),
    Any("´ʼ′‹›", "'"),
    Any("«»″", "\""),
    Any("•∙⋅\u{387}", "·"),
    Any("…", "..."),
    Each("−×⁄〜\u{37E}", "-x/~;"),
    // Units.
    Any("º˚", "°"),
    Any("℃", "°C"),
    Any("℉", "°F"),
    Each("\u{212A}\u{212B}", "KÅ"),
    // Ligatures and full-width forms.
    Any("ﬀ", "ff"),
    Any("ﬁ", "fi"),
    Any("ﬂ", "fl"),
    Counting('！', '～', '!'),
    Any("￥", "¥"),
    // Letters.
    Any("Đ", "Ð"),
    Each("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧνο", "ABEZHIKMNOPTYXvo"),
    Each("АВЕКМНОРСТХЬЁЅІЇЈ", "ABEKMHOPCTXbËSIÏJ"),
    Each("аеорсухёѕіїј", "aeopcyxësiïj"),
];

/// Look-alikes that serve in both directions.
const TWINS: [[u16; 2]; 8] = [
    twins('\u{B5}', 'μ'),
    twins('\u{2126}', 'Ω'),
    twins('ς', 'σ'),
    twins('Г', 'Γ'),
    twins('П', 'Π'),
    twins('Ф', 'Φ'),
    twins('ф', 'φ'),
    twins('к', 'κ'),
];

/// Readable but not right, so used only when there is no glyph either.
const APPROXIMATIONS: Table = table![
    Any("Æ", "AE"),
    Any("æ", "ae"),
    Any("Œ", "OE"),
    Any("œ", "oe"),
    Any("Ĳ", "IJ"),
    Any("ĳ", "ij"),
    Any("Þ", "Th"),
    Any("þ", "th"),
    Any("ß", "ss"),
    Each("\u{B5}μУ", "uuY"),
    // Vietnamese.
    Cased('Ạ', 'ặ', 'a'),
    Cased('Ẹ', 'ệ', 'e'),
    Cased('Ỉ', 'ị', 'i'),
    Cased('Ọ', 'ợ', 'o'),
    Cased('Ụ', 'ự', 'u'),
    Cased('Ỳ', 'ỹ', 'y'),
    // Superscripts and subscripts.
    Each("ª°⁰¹²³⁻", "ao0123-"),
    Counting('⁴', '⁹', '4'),
    Counting('₀', '₉', '0'),
    // Symbols.
    Each("{}¡¿·･", "()!?*·"),
    Any("€", "EUR"),
    Any("±", "+-"),
    Any("≠", "!="),
    Any("≤", "<="),
    Any("≥", ">="),
    // A kana that cannot be shown takes one replacement, voiced or not.
    Any("ﾞﾟ", "\x7F"),
];

/// What has the same look or meaning as `character`: itself, if nothing else does.
#[inline(never)]
pub(super) fn look_alike(character: u32) -> Spelling {
    Spelling::from_latin_1(LOOK_ALIKES.get(character))
        .or_else(|| kana::half_width(character))
        .unwrap_or_else(|| Spelling::single(twin(character)))
}

pub(super) fn approximation(character: u32) -> Option<Spelling> {
    Spelling::from_latin_1(APPROXIMATIONS.get(character))
}

fn twin(character: u32) -> u32 {
    // Tags and the supplementary variation selectors lie beyond the reach of a table.
    if character >> 12 == 0xE0 {
        return NOTHING as u32;
    }
    for pair in &TWINS {
        let [one, other] = pair.map(u32::from);
        if character == one {
            return other;
        }
        if character == other {
            return one;
        }
    }
    character
}

const fn twins(one: char, other: char) -> [u16; 2] {
    [one as u16, other as u16]
}
