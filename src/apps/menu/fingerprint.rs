//! What the menu remembers of a label or a value, because the program only lends them to it.

/// An FNV-1a hash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint(u32);

impl Fingerprint {
    pub const NOTHING: Self = Self(0x811C_9DC5);

    pub fn of(text: &str) -> Self {
        Self::NOTHING.and_text(text)
    }

    pub fn and_text(self, text: &str) -> Self {
        text.bytes().fold(self, |hash, byte| hash.and(byte.into()))
    }

    pub fn and(self, number: u32) -> Self {
        Self((self.0 ^ number).wrapping_mul(0x0100_0193))
    }
}

/// Looks for an entry of a list that may have changed. Of several entries that match, the nearest to
/// its old place is the best guess.
pub fn nearer(old_place: usize, found: Option<usize>, candidate: usize) -> Option<usize> {
    let is_nearer = |found: &usize| found.abs_diff(old_place) < candidate.abs_diff(old_place);
    found.filter(is_nearer).or(Some(candidate))
}
