//! The kinds of character that need to know what came before them, or that others look back at.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// A letter beyond ASCII. The blocks that hold the alphabets count as a whole.
    Letter,
    /// A combining mark that takes no cell of its own.
    Accent,
    /// A mark of voiced kana: combining, full-width or half-width. It can take a cell of its own.
    Voicing,
    /// An emoji, or another character of the blocks of arrows and signs.
    Picture,
    /// A regional indicator. Two of them name a country.
    HalfFlag,
    SkinTone,
    /// The zero-width joiner, which makes one emoji of two.
    Joiner,
    /// A tag or a supplementary variation selector. Both are invisible.
    Tag,
    Other,
    /// A digit, a plus or a minus. These two values lie above every other `Previous`.
    Superscript = 0xF0,
    Subscript = 0xF1,
}

impl Kind {
    pub(super) fn of(character: u32) -> Self {
        let [low, page, plane, _] = character.to_le_bytes();
        match (plane, page, low) {
            (0, 0x00, 0xB2 | 0xB3 | 0xB9) | (0, 0x20, 0x70 | 0x74..=0x7B) => Self::Superscript,
            (0, 0x00, 0..=0xBF) => Self::Other,
            (0, 0x03, 0..=0x6F) => Self::Accent,
            (0, 0..=0x1F, _) => Self::Letter,
            (0, 0x20, 0x0D) => Self::Joiner,
            (0, 0x20, 0x80..=0x8B) => Self::Subscript,
            (0, 0x30, 0x99..=0x9C) | (0, 0xFF, 0x9E..=0x9F) => Self::Voicing,
            (1, 0xF1, 0xE6..) => Self::HalfFlag,
            (1, 0xF3, 0xFB..) => Self::SkinTone,
            (0, 0x21..=0x2B, _) | (1, 0xF0.., _) => Self::Picture,
            (0x0E, _, _) => Self::Tag,
            _ => Self::Other,
        }
    }
}
