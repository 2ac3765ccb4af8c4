//! What a frame shows in place of a built-in glyph that gets no CGRAM slot, and which glyphs get
//! the slots first.
//!
//! The choices are model-labelled: a language model made them, and no person has checked them.
//! A similar shape is preferred to a similar sound, because the letters around a stand-in are read
//! by their shape: `p` would be read as the Cyrillic `р`, never as `п`. No letter has a
//! digit as its stand-in, however similar, because `5ч` would then read as `54`.

use crate::text::code_points::CodePoints;
use crate::text::list::List;
use Need::*;

/// How much a reader loses when a stand-in is shown. A glyph with a higher need gets a slot first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Need {
    /// The stand-in is the plain form of the character, such as `e` for `é`.
    Accent = 1,
    /// It has the same shape or is the other case, such as `T` for `т`.
    SameShape = 2,
    /// It is recognised at once, such as `r` for `г`.
    CloseShape = 3,
    /// It is recognised within a word, such as `g` for `д`.
    Hint = 4,
    /// It must be guessed from the word, such as `X` for `ж`.
    Guess = 5,
    /// There is no stand-in, so the ROM's replacement character is shown.
    Unreadable = 255,
}

/// A ROM code to show in place of a glyph.
#[derive(Clone, Copy)]
pub(super) struct StandIn {
    pub(super) code: u8,
    pub(super) need: Need,
}

// Each row has a need and three strings that line up: the characters, their ASCII stand-ins, and
// better stand-ins that only some ROMs have. In the last string, a space or its end means none.

#[rustfmt::skip]
pub(super) const LATIN: &[StandIns] = &[
    row(Accent, "ÀÁÂÃÄÅÆĀĂĄÇĆĈĊČÐĎĐÈÉÊËĒĖĘĚƏĜĞĠĢĤĦ",
                "AAAAAAAAAACCCCCDDDEEEEEEEEEGGGGHH", ""),
    row(Accent, "ÌÍÎÏĨĪĮİĲĴĶĹĻĽĿŁÑŃŅŇŊÒÓÔÕÖØŌŐŒŔŖŘ",
                "IIIIIIIIIJKLLLLLNNNNNOOOOOOOOORRR", ""),
    row(Accent, "ŚŜŞŠȘẞÞŢŤŦȚÙÚÛÜŨŪŬŮŰŲŴẀẂẄÝŶŸỲŹŻŽ",
                "SSSSSSTTTTTUUUUUUUUUUWWWWYYYYZZZ", ""),
    row(Accent, "àáâãäåæāăąçćĉċčðďđèéêëēėęěəĝğġģĥħ",
                "aaaaaaaaaacccccdddeeeeeeeeegggghh", ""),
    row(Accent, "ìíîïĩīįıĳĵķĺļľŀłñńņňŋòóôõöøōőœŕŗř",
                "iiiiiiiiijklllllnnnnnooooooooorrr", ""),
    row(Accent, "ßśŝşšșþţťŧțùúûüũūŭůűųŵẁẃẅýÿŷỳźżž",
                "sssssstttttuuuuuuuuuuwwwwyyyyzzz", ""),
];

#[rustfmt::skip]
pub(super) const CYRILLIC: &[StandIns] = &[
    row(Accent,     "ЁёЀѐЇїЌќў",
                    "EeEeIiKKy", ""),
    row(SameShape,  "вкмнтьЬУЎ",
                    "BKMHTbbYY", ""),
    row(CloseShape, "гѓґпшъэєћЄШЪ",
                    "rrrnwbeehEWb",
                    "ГГГπШЪЭε ε"),
    row(Hint,       "иѝйдщяђБГЃҐИЍЙПЩЭЯЋЂбзЗ",
                    "uuugWRhbrrrNNNnWERhhbzZ",
                    "ИИЙДЩЯ   ГГ ИИπШﾖ   БЗ"),
    row(Guess,      "жлфцыюљњџДЖЛФЦЫЮЉЊЏчЧ",
                    "XLfUiyLHUDXLFUIULHUhh",
                    "ЖЛФЦЫЮЛ ЦΔ ﾊ    Л ЦЧ"),
];

/// `Ω` has no stand-in, because any letter after a number would be another unit.
#[rustfmt::skip]
pub(super) const GREEK: &[StandIns] = &[
    row(Accent,     "ΆΈΉΊΌΎΪΫό",
                    "AEHIOYIYo", ""),
    row(SameShape,  "αάιίϊΐκνρτυύϋΰχ",
                    "aaiiiikvptuuuux",
                    " α ιιι     υυυ"),
    row(CloseShape, "βδεέζηήςωώ",
                    "Bdeeznnsww",
                    " Δ ε  η  ω"),
    row(Hint,       "γμσφΔΣΦΏ",
                    "yusfDSFW",
                    "Γ ΣΦ   Ω"),
    row(Guess,      "θλξπψΓΘΛΞΠΨ",
                    "qljnyGQLJnY",
                    "ΘΛΞΠΨ θﾊ≡π"),
];

/// The symbols that are not listed have no stand-in, because a wrong sign would mislead.
#[rustfmt::skip]
pub(super) const SYMBOLS: &[StandIns] = &[
    row(Accent, "{}°×µªº¡¿«»·•",
                "()oxuao!?\"\"**", ""),
    // These are used only after a letter.
    row(Accent, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉",
                "0123456789+-0123456789", ""),
];

/// Characters with the same need, and their stand-ins.
pub(super) struct StandIns {
    need: Need,
    characters: &'static str,
    ascii: &'static str,
    better: &'static str,
}

const fn row(
    need: Need,
    characters: &'static str,
    ascii: &'static str,
    better: &'static str,
) -> StandIns {
    StandIns { need, characters, ascii, better }
}

/// One column of a [`StandIns`]. A zero is no stand-in.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    character: u32,
    pub(super) need: Need,
    pub(super) ascii: u8,
    pub(super) better: u16,
}

impl Choice {
    const NONE: Self = Self { character: 0, need: Accent, ascii: 0, better: 0 };

    pub(super) const fn list(mut rows: &[StandIns]) -> List<Self> {
        let mut choices = List::new(Self::NONE);
        while let [row, later @ ..] = rows {
            let mut characters = CodePoints::of(row.characters);
            let (mut ascii, mut better) = (CodePoints::of(row.ascii), CodePoints::of(row.better));
            while let Some(character) = characters.next() {
                let ascii = ascii.next().expect("a row has too few stand-ins") as u8;
                let better = match better.next() {
                    Some(better) if better != ' ' as u32 => better as u16,
                    _ => 0,
                };
                choices.push(Self { character, need: row.need, ascii, better });
            }
            assert!(ascii.next().is_none() && better.next().is_none(), "too many stand-ins");
            rows = later;
        }
        choices
    }

    pub(super) const fn find(choices: &List<Self>, character: char) -> Self {
        let mut index = 0;
        while index < choices.len {
            if choices.items[index].character == character as u32 {
                return choices.items[index];
            }
            index += 1;
        }
        Self::NONE
    }
}
