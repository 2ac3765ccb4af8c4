//! UTF-8 that arrives one byte at a time.

use core::str;

#[derive(Clone, Debug)]
pub struct Decoder {
    /// The start of a character whose last byte has not arrived.
    bytes: [u8; 4],
    len: u8,
}

impl Decoder {
    pub const NEW: Self = Self { bytes: [0; 4], len: 0 };

    /// Returns the characters that `byte` completes. Bad bytes become U+FFFD, as they do in
    /// `String::from_utf8_lossy`.
    pub fn decode(&mut self, byte: u8) -> [Option<char>; 2] {
        let is_within_character = self.len > 0;
        match self.push(byte) {
            Ok(character) => [character, None],
            // The byte that breaks a character off may be the start of the next one.
            Err(replacement) if is_within_character => {
                [Some(replacement), self.push(byte).unwrap_or_else(Some)]
            }
            Err(replacement) => [Some(replacement), None],
        }
    }

    fn push(&mut self, byte: u8) -> Result<Option<char>, char> {
        let last = usize::from(core::mem::take(&mut self.len)) % self.bytes.len();
        self.bytes[last] = byte;
        match str::from_utf8(&self.bytes[..=last]) {
            Ok(text) => Ok(text.chars().next()),
            Err(error) if error.error_len().is_some() => Err(char::REPLACEMENT_CHARACTER),
            Err(_) => {
                self.len = last as u8 + 1;
                Ok(None)
            }
        }
    }
}
