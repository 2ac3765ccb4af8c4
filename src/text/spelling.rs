//! A character written as other characters.

/// One to three characters.
#[derive(Clone, Copy)]
pub(super) struct Spelling {
    pub(super) first: u32,
    pub(super) rest: Rest,
}

impl Spelling {
    pub(super) fn single(character: u32) -> Self {
        Self { first: character, rest: Rest::NONE }
    }

    /// This spelling, which must be ASCII, with `character` put before it.
    pub(super) fn after(self, character: u32) -> Self {
        Self { first: character, rest: Rest(self.rest.0 << 8 | self.first) }
    }
}

/// The characters after the first: up to two of ASCII with the next in the low byte, or one
/// half-width kana.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rest(u32);

impl Rest {
    pub(super) const NONE: Self = Self(0);

    pub(super) fn kana(character: u32) -> Self {
        Self(character)
    }

    pub(super) fn pop(&mut self) -> Option<u32> {
        let (next, later) = match self.0 {
            0 => return None,
            ascii @ ..0x8000 => (ascii & 0xFF, ascii >> 8),
            kana => (kana, 0),
        };
        self.0 = later;
        Some(next)
    }
}
