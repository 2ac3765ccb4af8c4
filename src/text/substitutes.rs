//! What to write in place of a character that a ROM lacks.

use super::code_points::CodePoints;
use super::spelling::{Spelling, Word, Words};
use super::stored::{Stored, stored};
use super::table::{Table, pack::table};
use super::{kana, marks};

/// Stands for a character that takes no cell.
pub(super) const NOTHING: char = '\x7F';

/// As good as the character itself, so preferred to using a CGRAM slot.
const LOOK_ALIKES: Table = table![
    Any("\x0B\x0C\u{85}\u{2028}\u{2029}", '\n'),
    // Controls, the soft hyphen and marks with no letter to sit on.
    Same('\u{80}', '\u{84}', NOTHING),
    Same('\u{86}', '\u{9F}', NOTHING),
    Same('\u{300}', '\u{36F}', NOTHING),
    Any("\u{AD}\u{61C}\u{FEFF}", NOTHING),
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
    Any("´ʼ′‹›", '\''),
    Any("″", '"'),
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
];

/// What each letter from [`FIRST_CYRILLIC`] on looks like, which is often only itself. Russian text
/// asks about almost every letter, so this list is indexed and not searched.
const CYRILLIC_LOOK_ALIKES: Stored<u16> = stored!(
    u16,
    to_utf16::<88>(concat!(
        "ËЂЃЄSIÏJЉЊЋЌЍЎЏ",
        "AБBΓДEЖЗИЙKЛMHOΠPCTУΦXЦЧШЩЪЫbЭЮЯ",
        "aбвгдeжзийκлмнoпpcтyφxцчшщъыьэюя",
        "ѐëђѓєsiïj",
    ))
);
const FIRST_CYRILLIC: char = 'Ё';

/// Look-alikes that take several cells.
const LOOK_ALIKE_WORDS: Words = Words(stored!(
    Word,
    Word::list([('…', "..."), ('℃', "°C"), ('℉', "°F"), ('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl")])
));

/// Readable but not right, so used only when there is no glyph either.
const APPROXIMATIONS: Table = table![
    Each("Уς", "Yσ"),
    // Small letters as capitals, but for mu: "MA" would be a poor way to write microamperes.
    Counting('α', 'λ', 'Α'),
    Counting('ν', 'ρ', 'Ν'),
    Counting('σ', 'ω', 'Σ'),
    Counting('а', 'я', 'А'),
    Any("\u{B5}μ", 'u'),
    // Superscripts and subscripts.
    Each("ª°⁰¹²³⁻", "ao0123-"),
    Counting('⁴', '⁹', '4'),
    Counting('₀', '₉', '0'),
    // Symbols.
    Each("{}¡¿·･«»", "()!?*·\"\""),
    // A kana that cannot be shown takes one replacement, voiced or not.
    Any("ﾞﾟ", NOTHING),
];

/// Approximations that take several cells.
#[rustfmt::skip]
const APPROXIMATE_WORDS: Words = Words(stored!(
    Word,
    Word::list([
        ('±', "+-"), ('Æ', "AE"), ('Þ', "Th"), ('ß', "ss"), ('æ', "ae"),
        ('þ', "th"), ('Ĳ', "IJ"), ('ĳ', "ij"), ('Œ', "OE"), ('œ', "oe"),
        ('ẞ', "SS"), ('€', "EUR"), ('≠', "!="), ('≤', "<="), ('≥', ">="),
    ])
));

/// What has the same look or meaning as `character`: itself, if nothing else does.
pub(super) fn look_alike(character: u32) -> Spelling {
    let index = usize::try_from(character.wrapping_sub(FIRST_CYRILLIC.into())).ok();
    if let Some(alike) = index.and_then(|index| CYRILLIC_LOOK_ALIKES.get(index)) {
        return Spelling::single(u32::from(*alike));
    }
    // Tags and the supplementary variation selectors lie beyond the reach of a table.
    if character >> 12 == 0xE0 {
        return Spelling::single(NOTHING.into());
    }
    let single = LOOK_ALIKES.get(character).map(Spelling::single);
    single
        .or_else(|| LOOK_ALIKE_WORDS.get(character))
        .or_else(|| kana::half_width(character))
        .unwrap_or(Spelling::single(character))
}

/// Something plainer than `character` that a reader would still understand.
pub(super) fn approximation(character: u32) -> Option<Spelling> {
    let single = APPROXIMATIONS.get(character).or_else(|| marks::strip(character));
    single.map(Spelling::single).or_else(|| APPROXIMATE_WORDS.get(character))
}

const fn to_utf16<const LEN: usize>(text: &str) -> [u16; LEN] {
    let (mut units, mut len) = ([0; LEN], 0);
    let mut characters = CodePoints::of(text);
    while let Some(character) = characters.next() {
        units[len] = character as u16;
        len += 1;
    }
    assert!(len == LEN);
    units
}
