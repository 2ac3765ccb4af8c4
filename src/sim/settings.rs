//! What sets one module apart from another of the same layout.

use std::vec::Vec;

use super::{CharacterRom, Limits};

/// A way in which a clone departs from the HD44780.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quirk {
    /// Clear leaves the address counter alone, as on some Newhaven modules.
    KeepsAddressOnClear,
    /// While busy, every 4-bit status strobe gives the high nibble, as on the Itron CU20025 VFD.
    /// A poll of two strobes falls out of step if the controller gets ready between them.
    HighNibbleWhileBusy,
    /// The WS0010 OLED controller, as inferred from drivers and reports about it.
    ///
    /// - A function set cannot take it out of 4-bit mode. Five 0x0 instruction nibbles in a row
    ///   do; it then expects one strobe of 0x2 and a function set in two nibbles.
    /// - It shows nothing until 0x17 selects text mode with the power on. 0x13 turns that off.
    /// - Clear takes 6.2 ms, and the first function sets need no long waits.
    Ws0010,
    /// RS of the first nibble, not the second, decides between instruction and data.
    RegisterFromFirstNibble,
}

/// How long a controller stays busy.
#[derive(Clone, Copy, Debug)]
pub(super) struct ExecutionTimes {
    pub instruction_ns: u64,
    pub data_ns: u64,
    pub clear_ns: u64,
}

#[derive(Debug)]
pub(super) struct Settings {
    pub oscillator_khz: u32,
    /// Replaces the times that follow from the oscillator.
    pub execution: Option<ExecutionTimes>,
    pub pin_cost_ns: u64,
    pub limits: Limits,
    pub rom: CharacterRom,
    pub quirks: Vec<Quirk>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            oscillator_khz: 270,
            execution: None,
            pin_cost_ns: 10,
            limits: Limits::SLOWEST,
            rom: CharacterRom::A00,
            quirks: Vec::new(),
        }
    }
}

impl Settings {
    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }

    /// What a time given for an oscillator of `khz` becomes with this one.
    pub fn scaled_ns(&self, ns: u64, khz: u64) -> u64 {
        ns * khz / u64::from(self.oscillator_khz.max(1))
    }

    pub fn clocks_ns(&self, clocks: u64) -> u64 {
        self.scaled_ns(clocks * 1_000_000, 1)
    }
}
