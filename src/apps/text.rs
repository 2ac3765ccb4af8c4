//! A short text, with no allocator and no panic code.

use core::str;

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

    /// `len` must end between two characters.
    pub fn remove_start(&mut self, len: u8) {
        let old = core::mem::replace(self, Self::EMPTY);
        let rest = old.bytes.iter().skip(len.into());
        self.bytes.iter_mut().zip(rest).for_each(|(place, &byte)| *place = byte);
        self.len = old.len.saturating_sub(len);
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
