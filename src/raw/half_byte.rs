//! Remembers a byte that a call has left half sent on a 4-bit bus.
//!
//! The init sequence finds the nibble phase by sending the nibble 0x3, which ends such a byte as
//! some other instruction. That is harmless on most controllers. But on an ST7032 it could change
//! the power settings, so there the byte is first completed as it was meant.

use super::transfer::{Operation, Transfer};

/// The byte that is under way, and the step that may not have happened yet. Each step is safe to
/// repeat, because a pin call that fails may have had its effect or not.
#[derive(Clone, Copy, Debug)]
pub(super) struct HalfByte {
    pub operation: Operation,
    pub byte: u8,
    pub step: Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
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
    pub fn of(Transfer { operation, byte, .. }: Transfer) -> Option<Self> {
        let is_text = operation == Operation::WriteData && byte >= b' ';
        (!is_text).then_some(Self { operation, byte, step: Step::HighNibble })
    }

    /// The last fall of E is no step, because every init sequence begins by lowering E.
    pub fn next(self) -> Option<Self> {
        match self.step {
            Step::HighNibble => Some(Self { step: Step::LowerEnable, ..self }),
            Step::LowerEnable => Some(Self { step: Step::LowNibble, ..self }),
            Step::LowNibble => None,
        }
    }
}
