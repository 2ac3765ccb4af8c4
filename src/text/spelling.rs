//! A character written as other characters.

/// One to three characters.
#[derive(Clone, Copy)]
pub(super) struct Spelling {
    pub(super) first: u32,
    pub(super) rest: Rest,
}

impl Spelling {
    pub(super) fn single(character: u32) -> Self {
        Self {
            first: character,
            rest: Rest::NONE,
        }
    }

    /// From the Latin-1 bytes that a table gave, if it gave any.
    pub(super) fn from_latin_1(bytes: u32) -> Option<Self> {
        (bytes != 0).then_some(Self {
            first: bytes & 0xFF,
            rest: Rest(bytes >> 8),
        })
    }
}

/// The characters after the first: two of ASCII, the next in the low byte, or one half-width kana.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rest(u32);

impl Rest {
    pub(super) const NONE: Self = Self(0);

    pub(super) fn kana(character: u32) -> Self {
        Self(character)
    }

    pub(super) fn pop(&mut self) -> Option<u32> {
        let all = core::mem::take(&mut self.0);
        if all == 0 {
            None
        } else if all >> 15 != 0 {
            Some(all)
        } else {
            self.0 = all >> 8;
            Some(all & 0xFF)
        }
    }
}
