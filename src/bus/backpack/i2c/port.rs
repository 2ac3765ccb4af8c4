//! The ports of an expander, and sets of its pins.

/// One group of eight pins. The chips with only eight pins have port A alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Port {
    A,
    B,
}

impl Port {
    /// This port's byte of a set of pins.
    pub const fn of(self, pins: Pins) -> u8 {
        pins.to_le_bytes()[self as usize]
    }
}

/// A set of pins, with bit `n` for pin `n`. Port B is the high byte.
pub type Pins = u16;
