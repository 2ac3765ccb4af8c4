//! The levels that the driver asks of a bus.

use embedded_hal::digital::PinState;

/// The levels that RS, R/W and the data lines must have during one pulse on E. The driver passes
/// them to [`Bus::set_signals`](super::Bus::set_signals).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Signals {
    pub(super) is_data: bool,
    pub(super) is_read: bool,
    pub(super) data: u8,
}

impl Signals {
    pub(crate) const fn new(rs: PinState, rw: PinState, data: u8) -> Self {
        Self { is_data: matches!(rs, PinState::High), is_read: matches!(rw, PinState::High), data }
    }

    /// Returns the level of RS. It is low for an instruction or a read of the busy flag, and high
    /// for data.
    pub fn rs(self) -> PinState {
        self.is_data.into()
    }

    /// Returns the level of R/W. It is low for a write, and high for a read.
    pub fn rw(self) -> PinState {
        self.is_read.into()
    }

    /// Returns the levels of the data lines, with D7 in bit 7.
    ///
    /// A 4-bit bus must ignore the low four bits. For a read, all the bits are 1.
    pub const fn data(self) -> u8 {
        self.data
    }
}

/// The levels that the enable lines must have. The driver passes them to
/// [`Bus::set_enable`](super::Bus::set_enable).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Enable(u8);

impl Enable {
    /// Every enable line is low.
    pub const LOW: Self = Self(0b00);
    pub(crate) const FIRST: Self = Self(0b01);
    pub(crate) const SECOND: Self = Self(0b10);
    pub(crate) const BOTH: Self = Self(0b11);

    /// Returns the level of E.
    pub fn e(self) -> PinState {
        (self.and(Self::FIRST) != Self::LOW).into()
    }

    /// Returns the level of the second enable line of a 40x4 display.
    pub fn e2(self) -> PinState {
        (self.and(Self::SECOND) != Self::LOW).into()
    }

    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// One of the high lines, since two controllers must never be read at once.
    pub(crate) const fn one(self) -> Option<Self> {
        match self {
            Self::LOW => None,
            Self::SECOND => Some(Self::SECOND),
            _ => Some(Self::FIRST),
        }
    }
}
