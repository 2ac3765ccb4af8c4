//! What to put in the next cell, or where to move.

/// A ROM code, a glyph, or a control character that does something.
///
/// They share one number, so that a token fits in a register. No ROM code is below 0x10, which
/// leaves the control characters their own values. Those below 8 name a CGRAM slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token(u16);

/// It comes after the slots, and it is the only control character below 0x0E that does nothing.
const BACKSPACE: u16 = 8;
const FIRST_GLYPH: u16 = 0x4000;

impl Token {
    pub(crate) const TAB: Self = Self(b'\t' as u16);
    pub(crate) const LINE_FEED: Self = Self(b'\n' as u16);
    pub(crate) const CARRIAGE_RETURN: Self = Self(b'\r' as u16);
    /// For a character that takes no cell and does nothing.
    pub(super) const NOTHING: Self = Self(BACKSPACE);
    pub(crate) const SPACE: Self = Self::code(b' ');

    pub(crate) const fn code(code: u8) -> Self {
        Self(code as u16)
    }

    /// The glyph at `index` in the font, which is always below 0x4000.
    pub(crate) const fn glyph(index: u16) -> Self {
        Self(FIRST_GLYPH | index)
    }

    /// What `character` does, if it is a control character.
    pub(super) fn of_control(character: u8) -> Option<Self> {
        const NEXT_LINE: u8 = 0x85;
        match character {
            b'\x0B' | b'\x0C' | NEXT_LINE => Some(Self::LINE_FEED),
            ..=b'\r' => Some(Self(character.into())),
            0x0E..0x20 | 0x7F..0xA0 => Some(Self::NOTHING),
            _ => None,
        }
    }

    /// Its ROM code, if that is below 0x80, or its control character.
    pub(super) fn as_ascii(self) -> Option<u8> {
        (self.0 < 0x80).then_some(self.0 as u8)
    }

    /// The character code for a token that is neither a movement nor a glyph.
    pub(crate) fn code_with(self, code_of_slot: impl FnOnce(u8) -> u8) -> u8 {
        let code = self.0 as u8;
        if code < BACKSPACE as u8 { code_of_slot(code) } else { code }
    }

    #[inline]
    pub(crate) fn shown(self) -> Shown {
        match self.0 {
            ..BACKSPACE => Shown::Slot(self.0 as u8),
            BACKSPACE..0x10 => Shown::Movement,
            0x10..FIRST_GLYPH => Shown::Code(self.0 as u8),
            FIRST_GLYPH.. => Shown::Glyph(self.0 & !FIRST_GLYPH),
        }
    }
}

/// What a [`Token`] shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shown {
    Code(u8),
    /// A CGRAM slot that the text named, as U+0000 to U+0007.
    Slot(u8),
    /// The index of a glyph in the font.
    Glyph(u16),
    /// Nothing, because it is a tab, a line feed or a carriage return.
    Movement,
}
