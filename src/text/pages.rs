//! A quick way to see that a table or a font cannot have a character.

/// A set of pages. A page is the 256 code points that differ only in their lowest byte.
///
/// Pages that lie 8 apart share a bit, so the set may claim a page that was never added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pages(u8);

impl Pages {
    pub(crate) const NONE: Self = Self(0);

    /// The set of the one page that `character` is on.
    pub(crate) const fn of(character: u32) -> Self {
        Self(1 << ((character >> 8) as u8 % 8))
    }

    pub(crate) const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn may_have(self, character: u32) -> bool {
        self.0 & Self::of(character).0 != 0
    }
}
