//! From Unicode text to character codes.

/// A character ROM.
#[derive(Debug)]
pub struct Rom;
