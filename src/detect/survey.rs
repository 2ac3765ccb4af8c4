//! Finds the data lines by making the module drive them.
//!
//! A PCF8574 pin that is set high is only pulled up, so it reads low if the module drives it low.
//! With every pin high, E and R/W are high on any board, and the module drives a nibble of its RAM.

/// Starts a read on every known board.
pub const ALL_HIGH: u8 = 0xFF;
/// Ends the read. It lowers pins 2, 4, 6 and 7, which are E on one board or another, and keeps
/// pins 1 and 5 high, which are R/W.
pub const ENABLES_LOW: u8 = 0b0010_1011;

/// A module takes no reads for this long after power-on.
pub const POWER_ON_MS: u32 = 50;
/// This covers a read's execution time. Some HALs also need a pause between a read and a write.
pub const PAUSE_US: u32 = 200;
/// Enough strobes to read both nibbles of all 80 characters.
pub const MAX_STROBES: usize = 160;

/// Pins 3 and 7 prove nothing when they are low, because a backlight transistor can pull them down.
const PINS_0_TO_2: u8 = 0x07;
const PINS_4_TO_6: u8 = 0x70;
const PIN_3: u8 = 0x08;

/// The half of the port that has the data lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataHalf {
    Low,
    High,
    /// No line was driven low. The next nibble may show more.
    NotSeen,
}

/// What one strobe showed.
#[derive(Clone, Copy, Debug)]
pub struct Survey {
    pub data_pins: DataHalf,
    /// What was read with every pin set high.
    pub levels: u8,
}

impl Survey {
    /// Judges the levels that were read after [`ALL_HIGH`] and after [`ENABLES_LOW`]. Returns
    /// `None` if this is not a PCF8574 on a known board.
    pub fn new(during_read: u8, after_read: u8) -> Option<Self> {
        let data_pins = match (!during_read & PINS_0_TO_2, !during_read & PINS_4_TO_6) {
            (0, 0) => DataHalf::NotSeen,
            (_, 0) => DataHalf::Low,
            (0, _) => DataHalf::High,
            _ => return None,
        };
        let reads_as_written = after_read | PIN_3 == ENABLES_LOW;
        reads_as_written.then_some(Self { data_pins, levels: during_read })
    }

    pub fn needs_another_strobe(self) -> bool {
        self.data_pins == DataHalf::NotSeen
    }
}
