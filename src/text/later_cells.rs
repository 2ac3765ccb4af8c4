//! The rest of a character that takes several cells.

/// A queue of up to two characters that are still to be shown, with the next in the low byte.
///
/// Each is printable ASCII or a half-width voicing mark, so its own low byte tells which it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct LaterCells(pub(super) u16);

impl LaterCells {
    pub(super) const NONE: Self = Self(0);
    /// The next cell belongs to this character too, but it is a voicing mark that the text holds.
    pub(super) const MARK_IN_TEXT: Self = Self(1);

    pub(super) const fn one(character: u16) -> Self {
        Self(character as u8 as u16)
    }

    pub(super) const fn two(next: u16, last: u16) -> Self {
        Self(u16::from_le_bytes([next as u8, last as u8]))
    }

    pub(super) fn len(self) -> u8 {
        match self.0 {
            0 => 0,
            1..=0xFF => 1,
            _ => 2,
        }
    }

    pub(super) fn pop(&mut self) -> Option<u16> {
        let next = self.0 & 0xFF;
        self.0 >>= 8;
        match next {
            ..0x20 => None,
            0x20..0x80 => Some(next),
            0x80.. => Some('ﾞ' as u16 & 0xFF00 | next),
        }
    }
}
