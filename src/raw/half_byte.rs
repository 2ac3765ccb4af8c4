//! Remembers a byte that a call has left half sent on a 4-bit bus.
//!
//! The init sequence finds the nibble phase by sending the nibble 0x3, which ends such a byte as
//! some other instruction. That is harmless on most controllers. But on an ST7032 it could change
//! the power settings, so there the byte is first completed as it was meant.

use super::transfer::{Operation, Transfer};
use super::{Chip, RawLcd};
use crate::bus::Properties;

/// The byte that is under way, and the step that may not have happened yet. Each step is safe to
/// repeat, because a pin call that fails may have had its effect or not.
#[derive(Clone, Copy, Debug)]
pub(super) struct HalfByte {
    pub operation: Operation,
    pub byte: u8,
    pub step: HalfByteStep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum HalfByteStep {
    /// Setting the lines to the high nibble, and raising E.
    HighNibble,
    /// Lowering E after the high nibble.
    LowerEnable,
    /// Setting the lines to the low nibble, and raising E.
    LowNibble,
}

impl HalfByte {
    /// Text is left out. It is never sent in the extended table, and if the module has lost its
    /// power meanwhile, its two nibbles would appear as two wrong characters.
    fn of(Transfer { operation, byte, .. }: Transfer) -> Option<Self> {
        let is_text = operation == Operation::WriteData && byte >= b' ';
        (!is_text).then_some(Self { operation, byte, step: HalfByteStep::HighNibble })
    }

    /// The last fall of E is no step, because every init sequence begins by lowering E.
    fn next(self) -> Option<Self> {
        match self.step {
            HalfByteStep::HighNibble => Some(Self { step: HalfByteStep::LowerEnable, ..self }),
            HalfByteStep::LowerEnable => Some(Self { step: HalfByteStep::LowNibble, ..self }),
            HalfByteStep::LowNibble => None,
        }
    }
}

impl<C: Chip, B, D> RawLcd<C, B, D> {
    /// An expander queues its changes, so nobody knows how far a failed byte has come there.
    #[inline]
    pub(super) fn note_start_of_byte(&mut self, transfer: Transfer, bus: Properties) {
        if C::COMPLETES_HALF_BYTES && transfer.has_two_strobes(bus) && bus.wire_time_ns() == 0 {
            self.half_byte = HalfByte::of(transfer);
        }
    }

    #[inline]
    pub(super) fn half_byte(&self) -> Option<HalfByte> {
        self.half_byte.filter(|_| C::COMPLETES_HALF_BYTES)
    }

    #[inline]
    pub(super) fn note_next_step(&mut self) {
        if C::COMPLETES_HALF_BYTES {
            self.half_byte = self.half_byte.and_then(HalfByte::next);
        }
    }

    #[inline]
    pub(super) fn has_half_byte(&self) -> bool {
        self.half_byte().is_some()
    }
}
