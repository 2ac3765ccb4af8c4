//! Eight switches in a byte, because the driver's RAM is counted in bytes.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags(u8);

impl Flags {
    pub const NONE: Self = Self(0);

    pub const fn bits(self) -> u8 {
        self.0
    }

    /// Whether any flag of `mask` is set.
    pub const fn has(self, mask: u8) -> bool {
        self.0 & mask != 0
    }

    pub const fn with(self, mask: u8, on: bool) -> Self {
        Self(if on { self.0 | mask } else { self.0 & !mask })
    }

    pub const fn set(&mut self, mask: u8, on: bool) {
        *self = self.with(mask, on);
    }
}

/// `bits` if `on`, else none: one field of an instruction.
pub const fn bits_if(on: bool, bits: u8) -> u8 {
    if on { bits } else { 0 }
}
