//! Where the lines lie in DDRAM.

use super::Lines;
use crate::controller::geometry::{Geometry, SECOND_CONTROLLER};
use crate::controller::{Address, DdramLine, Ram};

const ONE_LINE_LENGTH: u8 = 80;
const TWO_LINE_LENGTH: u8 = 40;
const SECOND_LINE: u8 = 0x40;
/// A KS0073 or US2066 in four-line mode has lines of 20 at 0x00, 0x20, 0x40 and 0x60.
const FOUR_LINE_LENGTH: u8 = 20;
const FOUR_LINE_PITCH: u8 = 0x20;

/// Lines of one `length`, each of which starts at a multiple of the `pitch`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AddressMap {
    pitch: u8,
    length: u8,
}

impl AddressMap {
    const ONE_LINE: Self = Self { pitch: SECOND_CONTROLLER, length: ONE_LINE_LENGTH };
    const TWO_LINES: Self = Self { pitch: SECOND_LINE, length: TWO_LINE_LENGTH };
    pub const FOUR_LINES: Self = Self { pitch: FOUR_LINE_PITCH, length: FOUR_LINE_LENGTH };

    #[cfg(feature = "st7032")]
    pub const fn new(pitch: u8, length: u8) -> Self {
        Self { pitch, length }
    }

    /// A panel with a cell where an HD44780 has no RAM must have a clone in four-line mode.
    #[inline]
    pub fn of(geometry: &Geometry) -> Self {
        if Self::lines_for(geometry) == Lines::One {
            Self::ONE_LINE
        } else if geometry.has_cell_after_line() {
            Self { pitch: FOUR_LINE_PITCH, length: geometry.columns().max(FOUR_LINE_LENGTH) }
        } else {
            Self::TWO_LINES
        }
    }

    #[inline]
    pub fn lines_for(geometry: &Geometry) -> Lines {
        let has_two = geometry.run_count() > 1 || geometry.locate((0, 0)) >= SECOND_LINE;
        if has_two { Lines::Two } else { Lines::One }
    }

    pub fn lines(self) -> Lines {
        if self.pitch == Self::ONE_LINE.pitch { Lines::One } else { Lines::Two }
    }

    pub fn line_at(self, address: u8) -> DdramLine {
        DdramLine { start: address & !(self.pitch - 1), length: self.length }
    }

    pub fn has_ddram_at(self, address: u8, geometry: &Geometry) -> bool {
        let is_in_a_line = address < SECOND_CONTROLLER && address & (self.pitch - 1) < self.length;
        is_in_a_line || geometry.has_cell_at(address)
    }

    /// In two-line mode the counter steps from the end of the first line to the second.
    #[inline]
    pub fn address_after(self, address: Address) -> u8 {
        let is_at_line_end = address.local() == TWO_LINE_LENGTH - 1 && address.ram == Ram::Ddram;
        let skips = is_at_line_end && self.pitch == SECOND_LINE;
        address.next().offset.wrapping_add(if skips { SECOND_LINE - TWO_LINE_LENGTH } else { 0 })
    }
}
