//! The HD44780's instructions, in the order of the datasheet's table.

use crate::bus::Properties;
use crate::raw::{Encode, Transfer, Wait};
use crate::{CharacterSize, CursorStyle, Direction, Switch, TextDirection};

/// An instruction of the HD44780, under its name in the datasheet.
///
/// ```
/// use hd44780_lcd::controller::hd44780::Instruction;
///
/// assert_eq!(Instruction::SetDdramAddress(0x40).encode(), 0xC0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with spaces, returns home, and makes the address counter count upwards.
    ClearDisplay,
    /// Sets DDRAM address 0 and undoes any display shift.
    ReturnHome,
    /// Says what happens after each data byte.
    EntryModeSet {
        /// I/D: the address counter counts up for left to right, and down for right to left.
        direction: TextDirection,
        /// S: the display shifts, so that the cursor seems to stand still.
        shift: Switch,
    },
    /// Display on/off control.
    DisplayControl {
        /// D: whether the text is shown.
        display: Switch,
        /// C and B: how the cursor is drawn.
        cursor: CursorStyle,
    },
    /// Moves the cursor by one cell.
    CursorShift(Direction),
    /// Moves all the text by one cell.
    DisplayShift(Direction),
    /// Describes the bus and the panel.
    FunctionSet {
        /// DL: the width of the bus.
        data_length: DataLength,
        /// N: the number of lines.
        lines: Lines,
        /// F: the height of the characters.
        size: CharacterSize,
    },
    /// Points the address counter at CGRAM. Only the low six bits are sent.
    SetCgramAddress(u8),
    /// Points the address counter at DDRAM. Only the low seven bits are sent.
    SetDdramAddress(u8),
    /// Any byte, for the extra instructions of a clone. 0x01 to 0x03 get the wait of a clear.
    Other(u8),
}

impl Instruction {
    /// The byte that is sent.
    // Inlined because the variant is nearly always known, and then only its own line remains.
    #[inline(always)]
    pub const fn encode(self) -> u8 {
        match self {
            Self::ClearDisplay => 0b0000_0001,
            Self::ReturnHome => 0b0000_0010,
            Self::EntryModeSet { direction, shift } => {
                0b0000_0100 | direction.increment_bit() << 1 | shift.bit()
            }
            Self::DisplayControl { display, cursor } => {
                0b0000_1000 | display.bit() << 2 | cursor.underline_and_blink_bits()
            }
            Self::CursorShift(direction) => 0b0001_0000 | direction.right_bit() << 2,
            Self::DisplayShift(direction) => 0b0001_1000 | direction.right_bit() << 2,
            Self::FunctionSet { data_length, lines, size } => {
                let is_tall = matches!(size, CharacterSize::Dots5x10);
                0b0010_0000 | (data_length as u8) << 4 | (lines as u8) << 3 | (is_tall as u8) << 2
            }
            Self::SetCgramAddress(address) => 0b0100_0000 | address & 0b0011_1111,
            Self::SetDdramAddress(address) => 0b1000_0000 | address,
            Self::Other(byte) => byte,
        }
    }
}

impl Encode for Instruction {
    #[inline(always)]
    fn transfer(self) -> Transfer {
        match self {
            Self::ClearDisplay | Self::ReturnHome => {
                Transfer::instruction(self.encode(), Wait::Clear)
            }
            Self::Other(byte) => Transfer::any_instruction(byte),
            _ => Transfer::instruction(self.encode(), Wait::Instruction),
        }
    }
}

/// The DL bit of a function set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DataLength {
    /// A byte is sent as two nibbles on D7 to D4.
    FourBits = 0,
    /// A byte is sent whole.
    EightBits = 1,
}

impl DataLength {
    pub(in crate::controller) fn of(bus: Properties) -> Self {
        if bus.is_four_bit() { Self::FourBits } else { Self::EightBits }
    }
}

/// The N bit of a function set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Lines {
    /// One line of 80 cells, at DDRAM addresses 0x00 to 0x4F.
    One = 0,
    /// Two lines of 40 cells, from 0x00 and from 0x40. Panels with four rows use this too.
    Two = 1,
}

/// One of the four character ROMs of a WS0010 OLED: the bits FT1 and FT0 of its function set.
///
/// Choose it with [`Config::with_font_bank`](crate::Config::with_font_bank).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FontBank {
    /// FT = 00, the default.
    #[default]
    EnglishJapanese = 0b00,
    /// FT = 01.
    WesternEuropean1 = 0b01,
    /// FT = 10.
    EnglishRussian = 0b10,
    /// FT = 11.
    WesternEuropean2 = 0b11,
}
