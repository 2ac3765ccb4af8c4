//! The US2066 and SSD1311: an HD44780 for OLEDs, with two more instruction sets.
//!
//! The flag RE selects the extended instruction set, and from there the flag SD selects the OLED
//! command set. The driver clears both after each use.

pub(super) mod chip;
mod function_sets;
mod init;
mod instruction;

/// What a `Config` tells only this controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Options {
    pub regulator: Regulator,
    pub segment_pins: SegmentPins,
}

/// The regulator that feeds the logic from a supply of 5 V. Each value is its parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Regulator {
    Off = 0x00,
    On = 0x5C,
}

/// The order in which the glass is bonded to the segment outputs. Each value is its parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum SegmentPins {
    Sequential = 0x00,
    Alternating = 0x10,
}
