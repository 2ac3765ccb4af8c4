//! Where the async code is within the strobes of a byte.

use super::transfer::{Operation, Transfer};
use crate::bus::{Enable, Properties};

/// One pulse on E.
#[derive(Clone, Copy)]
pub(super) struct Strobe {
    pub operation: Operation,
    /// The levels of D7 to D0. A 4-bit bus ignores the low four.
    pub data: u8,
    pub enable: Enable,
    /// Whether an open-drain data line may have to rise by itself.
    pub lines_rise: bool,
    part: BytePart,
}

/// The part of its byte that a strobe carries.
#[derive(Clone, Copy, PartialEq, Eq)]
enum BytePart {
    Whole,
    HighNibble,
    LowNibble,
}

impl Strobe {
    /// A strobe that no second one follows.
    #[inline]
    pub fn single(operation: Operation, data: u8, enable: Enable) -> Self {
        let lines_rise = operation.may_raise_lines(u8::MAX);
        Self { operation, data, enable, lines_rise, part: BytePart::Whole }
    }

    #[inline]
    pub fn first_of(transfer: Transfer, bus: Properties) -> Self {
        let part =
            if transfer.has_two_strobes(bus) { BytePart::HighNibble } else { BytePart::Whole };
        Self { part, ..Self::single(transfer.operation, transfer.byte, transfer.enable(bus)) }
    }

    /// The strobe for the rest of the byte, if there is a rest.
    #[inline]
    pub fn next(self) -> Option<Self> {
        let data = self.data << 4;
        let lines_rise = self.operation.may_raise_lines(data & !self.data);
        let low_nibble = Self { data, lines_rise, part: BytePart::LowNibble, ..self };
        (self.part == BytePart::HighNibble).then_some(low_nibble)
    }

    /// The bits of the byte that the `levels` of a read stand for.
    #[inline]
    pub fn part_of_byte(self, levels: u8) -> u8 {
        match self.part {
            BytePart::Whole => levels,
            BytePart::HighNibble => levels & 0xF0,
            BytePart::LowNibble => levels >> 4,
        }
    }
}
