//! The kinds of character that need to know what came before them, or that others look back at.

/// The value of each is the [`Previous`](super::previous::Previous) that it leaves behind. Those
/// below 0x20 say nothing to the next character.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Other = 0,
    /// The zero-width joiner, which makes one emoji of two.
    Joiner = 2,
    /// A tag or a supplementary variation selector. Both are invisible.
    Tag,
    /// A combining mark that takes no cell of its own.
    Accent,
    /// A mark of voiced kana: combining, full-width or half-width. It can take a cell of its own.
    Voicing,
    SkinTone,
    /// A letter beyond ASCII. The blocks that hold the alphabets count as a whole.
    Letter = b'a' as isize,
    /// An emoji, or another character of the blocks of arrows and signs.
    Picture = 0x80,
    /// A regional indicator. Two of them name a country.
    HalfFlag,
    /// A digit, a plus or a minus.
    Superscript = 0xF0,
    Subscript,
}

impl Kind {
    pub(super) fn of(character: u32) -> Self {
        let [low, page, plane, _] = character.to_le_bytes();
        match plane {
            0 => Self::in_basic_plane(page, low),
            1 if page == 0xF1 && low >= 0xE6 => Self::HalfFlag,
            1 if page == 0xF3 && low >= 0xFB => Self::SkinTone,
            1 if page >= 0xF0 => Self::Picture,
            0x0E => Self::Tag,
            _ => Self::Other,
        }
    }

    fn in_basic_plane(page: u8, low: u8) -> Self {
        match page {
            0x00 if matches!(low, 0xB2 | 0xB3 | 0xB9) => Self::Superscript,
            0x00 if low < 0xC0 => Self::Other,
            0x03 if low < 0x70 => Self::Accent,
            ..0x20 => Self::Letter,
            0x20 => match low {
                0x0D => Self::Joiner,
                0x70 | 0x74..=0x7B => Self::Superscript,
                0x80..=0x8B => Self::Subscript,
                _ => Self::Other,
            },
            0x21..=0x2B => Self::Picture,
            0x30 if matches!(low, 0x99..=0x9C) => Self::Voicing,
            0xFF if matches!(low, 0x9E..=0x9F) => Self::Voicing,
            _ => Self::Other,
        }
    }
}
