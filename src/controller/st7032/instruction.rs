//! The instructions of the ST7032 and ST7036, in the order of their datasheets' tables.

use super::Bias;
use crate::Switch;
use crate::controller::hd44780::{self, DataLength, Lines};
use crate::raw::{Encode, Transfer, Wait};

/// An instruction of the ST7032 or ST7036. Most mean something else in another
/// [table](InstructionTable). A number that is too large for its field loses its high bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// An instruction of the HD44780. The shifts and the CGRAM address need table 0.
    Basic(hd44780::Instruction),
    /// Describes the bus and the panel, and selects the instruction table.
    FunctionSet {
        /// DL: the width of the bus. I2C and SPI count as 8 bits.
        data_length: DataLength,
        /// N: the number of lines. A panel with three rows uses two.
        lines: Lines,
        /// DH: one row has double height.
        double_height: Switch,
        /// IS: the table for the instructions that follow.
        table: InstructionTable,
    },
    /// Table 1: the ST7032's "internal OSC frequency" at its default, and the ST7036's "bias set".
    BiasSet {
        /// BS: the bias.
        bias: Bias,
        /// FX: on only for an ST7036 with three rows.
        three_lines: Switch,
    },
    /// Table 1: points the address counter at the icon RAM, from 0 to 15.
    SetIconAddress(u8),
    /// Table 1: power, icon control and the high bits of the contrast.
    PowerIconContrast {
        /// Ion: the icons are shown.
        icons: Switch,
        /// Bon: the booster doubles the supply. It must be off above 3.5 V.
        booster: Switch,
        /// The contrast, from 0 to 63, of which this sends bits 5 and 4.
        contrast: u8,
    },
    /// Table 1: the circuit that makes the drive voltage.
    FollowerControl {
        /// Fon: the follower works.
        follower: Switch,
        /// Rab: the amplifier ratio, from 0 to 7.
        gain: u8,
    },
    /// Table 1: sends bits 3 to 0 of this contrast.
    ContrastSet(u8),
    /// Table 2, on an ST7036 with three rows: which two of them double height joins.
    DoubleHeightPosition {
        /// UD: on for the upper two, and off for the lower two.
        upper: Switch,
    },
}

/// The IS bits of a function set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InstructionTable {
    /// The HD44780's instructions.
    Table0 = 0,
    /// Bias, icons, power and contrast.
    Table1 = 1,
    /// The position of the double-height row. Only the ST7036 has this table.
    Table2 = 2,
}

impl Instruction {
    /// The byte that is sent.
    pub const fn encode(self) -> u8 {
        match self {
            Self::Basic(instruction) => instruction.encode(),
            Self::FunctionSet { data_length, lines, double_height, table } => {
                let panel = (lines as u8) << 3 | double_height.bit() << 2;
                0b0010_0000 | (data_length as u8) << 4 | panel | table as u8
            }
            Self::BiasSet { bias, three_lines } => {
                0b0001_0100 | (bias as u8) << 3 | three_lines.bit()
            }
            Self::SetIconAddress(address) => 0b0100_0000 | address & 0b1111,
            Self::PowerIconContrast { icons, booster, contrast } => {
                0b0101_0000 | icons.bit() << 3 | booster.bit() << 2 | contrast >> 4 & 0b11
            }
            Self::FollowerControl { follower, gain } => {
                0b0110_0000 | follower.bit() << 3 | gain & 0b111
            }
            Self::ContrastSet(contrast) => 0b0111_0000 | contrast & 0b1111,
            Self::DoubleHeightPosition { upper } => 0b0001_0000 | upper.bit() << 3,
        }
    }
}

impl Encode for Instruction {
    fn transfer(self) -> Transfer {
        match self {
            Self::Basic(instruction) => instruction.transfer(),
            Self::FollowerControl { .. } => Transfer::instruction(self.encode(), Wait::Follower),
            _ => Transfer::instruction(self.encode(), Wait::Instruction),
        }
    }
}
