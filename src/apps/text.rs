//! Short texts, with no allocator and no panic code.

use core::{fmt, str};

/// A string of up to `CAPACITY` bytes.
#[derive(Clone, Debug)]
pub struct TextBuffer<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    len: u8,
}

impl<const CAPACITY: usize> TextBuffer<CAPACITY> {
    pub const EMPTY: Self = Self { bytes: [0; CAPACITY], len: 0 };

    pub fn as_str(&self) -> &str {
        let bytes = self.bytes.get(..self.len.into()).unwrap_or_default();
        str::from_utf8(bytes).unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Returns whether there was room.
    pub fn push(&mut self, character: char) -> bool {
        let (start, len) = (usize::from(self.len), character.len_utf8());
        let Some(room) = self.bytes.get_mut(start..start + len) else { return false };
        let mut encoded = [0; 4];
        character.encode_utf8(&mut encoded);
        room.iter_mut().zip(encoded).for_each(|(place, byte)| *place = byte);
        self.len += len as u8;
        true
    }

    pub fn pop(&mut self) {
        self.len = self.as_str().char_indices().next_back().map_or(0, |(start, _)| start as u8);
    }
}

/// Shows texts one after another. A plain `&str` would link the padding code of `core`.
pub struct Joined<'a>(pub &'a [&'a str]);

impl fmt::Display for Joined<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|text| f.write_str(text))
    }
}
