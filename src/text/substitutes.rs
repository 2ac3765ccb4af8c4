//! What to write in place of a character that a ROM lacks.

use super::spelling::Spelling;
use super::table::{Table, pack::table};
use super::{kana, marks};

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
    Any("″", "\""),
    Any("•∙⋅\u{387}", "·"),
    Any("…", "..."),
    Each("−×⁄〜\u{37E}", "-x/~;"),
    // Units.
    Any("º˚", "°"),
    Any("℃", "°C"),
    Any("℉", "°F"),
    Each("\u{212A}\u{212B}\u{2126}Ω\u{B5}μ", "KÅΩ\u{2126}μ\u{B5}"),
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
    Each("ГПФфкΓΠΦφκ", "ΓΠΦφκГПФфк"),
    // Japanese punctuation and voicing marks.
    Each("、。「」゛゜\u{3099}\u{309A}", "､｡｢｣ﾞﾟﾞﾟ"),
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
    Any("ẞ", "SS"),
    Any("ß", "ss"),
    Each("Уς", "Yσ"),
    // Small letters as capitals, but for mu: "MA" would be a poor way to write microamperes.
    Counting('α', 'λ', 'Α'),
    Counting('ν', 'ρ', 'Ν'),
    Counting('σ', 'ω', 'Σ'),
    Counting('а', 'я', 'А'),
    Any("\u{B5}μ", "u"),
    // Superscripts and subscripts.
    Each("ª°⁰¹²³⁻", "ao0123-"),
    Counting('⁴', '⁹', '4'),
    Counting('₀', '₉', '0'),
    // Symbols.
    Each("{}¡¿·･«»", "()!?*·\"\""),
    Any("€", "EUR"),
    Any("±", "+-"),
    Any("≠", "!="),
    Any("≤", "<="),
    Any("≥", ">="),
    // A kana that cannot be shown takes one replacement, voiced or not.
    Any("ﾞﾟ", "\x7F"),
];

/// What has the same look or meaning as `character`: itself, if nothing else does.
pub(super) fn look_alike(character: u32) -> Spelling {
    // Tags and the supplementary variation selectors lie beyond the reach of a table.
    if character >> 12 == 0xE0 {
        return Spelling::single(NOTHING.into());
    }
    LOOK_ALIKES
        .get(character)
        .or_else(|| kana::half_width(character))
        .unwrap_or(Spelling::single(character))
}

/// Something plainer than `character` that a reader would still understand.
pub(super) fn approximation(character: u32) -> Option<Spelling> {
    APPROXIMATIONS.get(character).or_else(|| marks::strip(character).map(Spelling::single))
}
