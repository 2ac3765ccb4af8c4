//! A quick way to see that a font cannot have a character.

/// A set of pages. A page is the 256 code points that differ only in their lowest byte.
///
/// Pages that lie 32 apart share a bit, so the set may claim a page that was never added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pages(u32);

impl Pages {
    pub(super) const NONE: Self = Self(0);

    /// The set of the one page that `character` is on.
    pub(super) const fn of(character: u32) -> Self {
        Self(1 << ((character >> 8) % 32))
    }

    pub(super) const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) const fn may_have(self, character: u32) -> bool {
        self.0 & Self::of(character).0 != 0
    }
}
