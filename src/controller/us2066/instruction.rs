//! The instructions that the US2066 adds to the HD44780's, as far as the driver needs them.

use super::function_sets::FunctionSets;
use super::{Regulator, SegmentPins};
use crate::Switch;
use crate::raw::{Transfer, Wait};

#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction {
    /// A function set, which selects the extended instruction set (RE) or leaves it.
    ExtendedSet(Switch),

    // These need the extended instruction set.
    /// Selects the OLED command set (SD) or leaves it.
    OledCommandSet(Switch),
    /// "Extended function set", with NW = 1.
    FourLines,
    /// The order of the rows and the columns that is upright on Newhaven's modules.
    Upright,
    /// "Function selection A".
    SelectRegulator(Regulator),
    /// "Function selection B", with ROM C and eight custom characters.
    SelectRomC,

    // These need the OLED command set.
    Contrast(u8),
    DisplayClock(u8),
    PhaseLength(u8),
    SegmentOrder(SegmentPins),
    VcomhLevel(u8),
    /// "Function selection C".
    VslAndGpio(u8),
}

impl Instruction {
    pub fn send(self, function_sets: FunctionSets, send: &mut impl FnMut(Transfer)) {
        let instruction = |byte| Transfer::instruction(byte, Wait::Instruction);
        // The OLED commands take their parameter with RS low, and the others with RS high.
        let (code, parameter) = match self {
            Self::ExtendedSet(Switch::On) => (function_sets.extended, None),
            Self::ExtendedSet(Switch::Off) => (function_sets.basic, None),
            Self::OledCommandSet(sd) => (0x78 | sd.bit(), None),
            Self::FourLines => (0x09, None),
            Self::Upright => (0x06, None),
            Self::SelectRegulator(it) => (0x71, Some(Transfer::write_data(it as u8))),
            Self::SelectRomC => (0x72, Some(Transfer::write_data(0x08))),
            Self::Contrast(value) => (0x81, Some(instruction(value))),
            Self::DisplayClock(value) => (0xD5, Some(instruction(value))),
            Self::PhaseLength(value) => (0xD9, Some(instruction(value))),
            Self::SegmentOrder(pins) => (0xDA, Some(instruction(pins as u8))),
            Self::VcomhLevel(value) => (0xDB, Some(instruction(value))),
            Self::VslAndGpio(value) => (0xDC, Some(instruction(value))),
        };
        send(instruction(code));
        if let Some(parameter) = parameter {
            send(parameter);
        }
    }
}
