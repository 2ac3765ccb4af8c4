//! What sets one module apart from another of the same layout.

use std::vec::Vec;

use super::us2066_reads::Us2066Reads;
use super::{CharacterRom, Limits, Transfer};

/// A way in which a clone differs from the HD44780.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quirk {
    /// Clear leaves the address counter alone, as on some Newhaven modules.
    KeepsAddressOnClear,
    /// While busy, every 4-bit status strobe gives the high nibble, as on the Itron CU20025 VFD.
    /// A poll of two strobes loses the nibble phase if the controller gets ready between them.
    HighNibbleWhileBusy,
    /// The WS0010 OLED controller, as inferred from drivers and reports about it.
    ///
    /// - A function set cannot take it out of 4-bit mode. Five 0x0 instruction nibbles in a row
    ///   do; it then expects one strobe of 0x2 and a function set in two nibbles.
    /// - It shows nothing until 0x17 selects text mode with the power on. 0x13 turns that off.
    /// - Clear takes 6.2 ms, and the first function sets need no long waits.
    /// - The low two bits of a function set choose the [font bank](super::State::font_bank).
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

impl ExecutionTimes {
    /// At 270 kHz.
    pub const HD44780: Self = Self { instruction_ns: 38_000, data_ns: 43_000, clear_ns: 1_520_000 };

    /// The time for a byte in the HD44780's instruction set, where home is as slow as clear.
    pub fn of(self, transfer: Transfer) -> u64 {
        match transfer {
            Transfer::Instruction(0x01..=0x03) => self.clear_ns,
            Transfer::Instruction(_) => self.instruction_ns,
            Transfer::Data(_) => self.data_ns,
        }
    }
}

#[derive(Debug)]
pub(super) struct Settings {
    pub oscillator_khz: u32,
    /// Replaces the times that follow from the oscillator.
    pub execution: Option<ExecutionTimes>,
    pub supply_mv: u32,
    pub pin_cost_ns: u64,
    /// A time may be too short by this much, when a capture cannot resolve it.
    pub tolerance_ns: u64,
    pub limits: Limits,
    pub rom: CharacterRom,
    pub quirks: Vec<Quirk>,
    pub us2066_reads: Us2066Reads,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            oscillator_khz: 270,
            execution: None,
            supply_mv: 3300,
            pin_cost_ns: 10,
            tolerance_ns: 0,
            limits: Limits::SLOWEST,
            rom: CharacterRom::A00,
            quirks: Vec::new(),
            us2066_reads: Us2066Reads::default(),
        }
    }
}

impl Settings {
    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }

    /// The times in force, for a chip whose datasheet gives `stated` at 270 kHz.
    pub fn execution_times(&self, stated: ExecutionTimes) -> ExecutionTimes {
        self.execution_times_at(stated, 270)
    }

    pub fn execution_times_at(&self, stated: ExecutionTimes, khz: u64) -> ExecutionTimes {
        self.execution.unwrap_or_else(|| ExecutionTimes {
            instruction_ns: self.scaled_ns(stated.instruction_ns, khz),
            data_ns: self.scaled_ns(stated.data_ns, khz),
            clear_ns: self.scaled_ns(stated.clear_ns, khz),
        })
    }

    /// What a time given for an oscillator of `khz` becomes with this one.
    pub fn scaled_ns(&self, ns: u64, khz: u64) -> u64 {
        ns * khz / u64::from(self.oscillator_khz.max(1))
    }

    pub fn clocks_ns(&self, clocks: u64) -> u64 {
        self.scaled_ns(clocks * 1_000_000, 1)
    }
}
