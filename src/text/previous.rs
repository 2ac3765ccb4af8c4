//! What the last character was, for the few characters that depend on it.

/// The last character that was shown, in one byte. An ASCII character stands for itself.
///
/// The cursor keeps it from one call to the next, so that it does not matter where a text is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Previous(u8);

impl Previous {
    /// Nothing is known, or nothing depends on it.
    pub const OTHER: Self = Self(0);
}
