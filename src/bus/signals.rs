//! The levels that the driver asks of a bus.

use embedded_hal::digital::PinState;

/// The levels of RS, R/W and the data lines for one strobe.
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

    /// RS: low for an instruction or the status, high for data.
    pub fn rs(self) -> PinState {
        self.is_data.into()
    }

    /// R/W: low to write, high to read.
    pub fn rw(self) -> PinState {
        self.is_read.into()
    }

    /// The data lines, D7 in bit 7; a 4-bit bus ignores the low four bits. All high in a read.
    pub const fn data(self) -> u8 {
        self.data
    }
}

/// The levels of the enable lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Enable(u8);

impl Enable {
    /// Every enable line low.
    pub const LOW: Self = Self(0b00);
    pub(crate) const FIRST: Self = Self(0b01);
    pub(crate) const SECOND: Self = Self(0b10);
    pub(crate) const BOTH: Self = Self(0b11);

    /// The level of E.
    pub fn e(self) -> PinState {
        (self.and(Self::FIRST) != Self::LOW).into()
    }

    /// The level of the second enable line of a 40x4 panel.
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
