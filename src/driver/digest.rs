//! How a frame knows that the screen still holds what it last sent.

use crate::controller::Address;

/// A 32-bit hash of a series of values, such as the writes to a display's RAM.
///
/// Two displays have the same digest only if frames have written the same bytes to both, starting
/// from the same state. The chance that two different series agree is one in 2³².
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digest(u32);

impl Digest {
    /// Something other than a frame has written, or a call has failed.
    pub const UNKNOWN: Self = Self(0);
    /// Nothing has been written since a clear.
    pub const BLANK: Self = Self(1);

    /// What a frame starts with. No display has it.
    pub const NEW: Self = Self(2);

    #[inline]
    pub(super) fn after_write(self, address: Address, byte: u8) -> Self {
        self.with(u32::from_le_bytes([byte, address.offset, address.ram as u8, 1]))
    }

    /// Both steps can be undone, so a change of one value always changes the digest.
    #[inline]
    pub const fn with(self, value: u32) -> Self {
        const GOLDEN_RATIO: u32 = 0x9E37_79B1;
        Self((self.0.rotate_left(15) ^ value).wrapping_mul(GOLDEN_RATIO))
    }
}
