//! The HD66717's instructions, in the order of the table in the WD-C2401P's datasheet.

use super::settings::Clock;
use crate::raw::{Encode, Transfer, Wait};
use crate::{CursorStyle, Switch, TextDirection};

/// An instruction of the HD66717. A number that is too large for its field loses its high bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with spaces and sets DDRAM address 0.
    ClearDisplay,
    /// Sets DDRAM address 0.
    ReturnHome,
    /// Starts the oscillator, which standby has stopped.
    StartOscillator,
    /// Says how the address counter counts, and how fast the controller runs.
    EntryModeSet {
        /// I/D: the address counter counts up for left to right, and down for right to left.
        direction: TextDirection,
        /// OSC: the system clock. With a quarter of it, [`raw`](crate::raw) needs a
        /// [`Timing`](crate::Timing) with four times the waits.
        clock: Clock,
    },
    /// Says how the cursor is drawn.
    CursorControl {
        /// B/W: the cursor's cell is drawn in inverse.
        inverting: Switch,
        /// C and B: the underline and the blinking block.
        cursor: CursorStyle,
    },
    /// Says what is shown.
    DisplayOnOffControl {
        /// DC: the text.
        characters: Switch,
        /// DS: the segment icons.
        segments: Switch,
        /// LC: the cursor covers its whole line.
        line_cursor: Switch,
    },
    /// Switches the drive voltage and the power-saving modes.
    PowerControl {
        /// AMP: the booster and the voltage followers.
        booster: Switch,
        /// SLP: sleep mode.
        sleep: Switch,
        /// STB: standby mode, which also stops the oscillator.
        standby: Switch,
    },
    /// Describes the panel.
    DisplayControl {
        /// NL: the number of lines, from 1 to 4.
        lines: u8,
        /// DL1 to DL3: which of the first three lines have double height.
        double_height: [Switch; 3],
    },
    /// Sets the contrast, and the top bit of the start line.
    ContrastControl {
        /// SN2: the screen starts at the fifth line.
        start_at_fifth_line: Switch,
        /// CT: from 0 to 15, which is the darkest.
        contrast: u8,
    },
    /// Says where in DDRAM the screen starts.
    ScrollControl {
        /// SN1 and SN0: the low two bits of the start line.
        line: u8,
        /// SL: the dot row within that line, from 0 to 7.
        dot_row: u8,
    },
    /// Points the address counter at the annunciators (0 to 2) or at SEGRAM (8 to 15).
    SetAnnunciatorOrSegramAddress {
        /// DA: whether the annunciators are shown.
        annunciators: Switch,
        /// The address.
        address: u8,
    },
    /// Points the address counter at CGRAM, from 0 to 31.
    SetCgramAddress(u8),
    /// Sends bits 6 and 5 of this DDRAM address.
    SetDdramAddressHigh(u8),
    /// Sends bits 4 to 0 of this DDRAM address.
    SetDdramAddressLow(u8),
}

impl Instruction {
    /// The byte that is sent.
    pub const fn encode(self) -> u8 {
        match self {
            Self::ClearDisplay => 0b0000_0001,
            Self::ReturnHome => 0b0000_0010,
            Self::StartOscillator => 0b0000_0011,
            Self::EntryModeSet { direction, clock } => {
                0b0000_0100 | direction.increment_bit() << 1 | matches!(clock, Clock::Quarter) as u8
            }
            Self::CursorControl { inverting, cursor } => {
                0b0000_1000 | inverting.bit() << 2 | cursor.underline_and_blink_bits()
            }
            Self::DisplayOnOffControl { characters, segments, line_cursor } => {
                0b0001_0000 | characters.bit() << 2 | segments.bit() << 1 | line_cursor.bit()
            }
            Self::PowerControl { booster, sleep, standby } => {
                0b0001_1000 | booster.bit() << 2 | sleep.bit() << 1 | standby.bit()
            }
            Self::DisplayControl { lines, double_height: [first, second, third] } => {
                let double_height = third.bit() << 2 | second.bit() << 1 | first.bit();
                0b0010_0000 | (lines.wrapping_sub(1) & 0b11) << 3 | double_height
            }
            Self::ContrastControl { start_at_fifth_line, contrast } => {
                0b0100_0000 | start_at_fifth_line.bit() << 4 | contrast & 0b1111
            }
            Self::ScrollControl { line, dot_row } => {
                0b0110_0000 | (line & 0b11) << 3 | dot_row & 0b111
            }
            Self::SetAnnunciatorOrSegramAddress { annunciators, address } => {
                0b1000_0000 | annunciators.bit() << 4 | address & 0b1111
            }
            Self::SetCgramAddress(address) => 0b1010_0000 | address & 0b1_1111,
            Self::SetDdramAddressHigh(address) => 0b1100_0000 | address >> 5 & 0b11,
            Self::SetDdramAddressLow(address) => 0b1110_0000 | address & 0b1_1111,
        }
    }
}

impl Encode for Instruction {
    fn transfer(self) -> Transfer {
        let wait = match self {
            Self::ClearDisplay => Wait::Clear,
            Self::StartOscillator => Wait::Oscillator,
            Self::PowerControl { sleep: Switch::On, .. }
            | Self::PowerControl { standby: Switch::On, .. } => Wait::NoBusyFlag,
            _ => Wait::Instruction,
        };
        Transfer::instruction(self.encode(), wait)
    }
}
