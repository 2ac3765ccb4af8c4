//! The state of the module when a capture begins.

use std::vec::Vec;

use super::native;
use super::step::Step;
use crate::sim::board::lines::{E, HIGH_NIBBLE, LOW_NIBBLE, Lines, RS, RW};
use crate::sim::{Simulator, Transfer};

/// How many strobes may come before the function sets of an init sequence have been seen.
const INIT_STROBES: usize = 10;

/// The state of the module at the start of a capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// The power comes on at time 0, so the host has to wait 40 ms.
    PowerOn,
    /// The power has been on for a long time, but the module has not been initialised.
    Powered,
    /// The module is set up for its bus and its rows, with the display on and the cursor off.
    /// What it showed before is not known, so it starts blank, with the cursor at the top left. A
    /// US2066 has ROM A, and its rows start at 0x00, 0x20, 0x40 and 0x60.
    Initialised,
}

/// The first part of a capture, from which its start is judged.
pub struct Opening {
    /// The levels at each fall of E.
    strobes: Vec<Lines>,
    /// The bytes that came through the controller's own I2C port, in its basic instruction set.
    transfers: Vec<Transfer>,
    pub is_four_bit: bool,
}

impl Opening {
    pub fn new(steps: &[Step], wired: Lines, sim: &Simulator) -> Self {
        let levels: Vec<Lines> = steps.iter().filter_map(|step| step.input.levels()).collect();
        let falls = levels.windows(2).filter(|pair| pair[0] & !pair[1] & E != 0);
        let strobes: Vec<Lines> = falls.map(|pair| pair[0] & wired).collect();
        let transfers = native::basic_transfers(steps.iter().copied(), sim);
        // Channels D0 to D3 that never change are spare inputs of the analyser.
        let is_four_bit = strobes.windows(2).all(|pair| (pair[0] ^ pair[1]) & LOW_NIBBLE == 0);
        Self { is_four_bit: is_four_bit && transfers.is_empty(), strobes, transfers }
    }

    pub fn likely_start(&self) -> Start {
        let has_init = if self.transfers.is_empty() {
            self.has_parallel_init()
        } else {
            self.has_native_init()
        };
        if has_init { Start::Powered } else { Start::Initialised }
    }

    fn has_parallel_init(&self) -> bool {
        let is_function_set =
            |levels: &Lines| matches!(levels & (RS | RW | HIGH_NIBBLE), 0x20 | 0x30);
        // On four lines, one such strobe could be the second half of another instruction.
        let in_a_row = if self.is_four_bit { 2 } else { 1 };
        let mut runs = self.strobes.windows(in_a_row).take(INIT_STROBES);
        self.strobes.is_empty() || runs.any(|run| run.iter().all(is_function_set))
    }

    /// A function set alone may only choose an instruction table. An init goes on to set the
    /// entry mode or the display control, before it writes any text.
    fn has_native_init(&self) -> bool {
        let is_function_set = |one: &Transfer| matches!(one, Transfer::Instruction(0x20..=0x3F));
        let first = self.transfers.iter().take(INIT_STROBES).position(is_function_set);
        let later = first.map_or(&[][..], |first| &self.transfers[first..]).iter();
        let mut init = later.take_while(|one| !matches!(one, Transfer::Data(0x20..)));
        init.any(|one| matches!(one, Transfer::Instruction(0x04..=0x0F)))
    }

    /// Whether the first strobe is the second nibble of a byte. RS and R/W change between bytes.
    pub fn begins_mid_byte(&self) -> bool {
        let mut pairs = self.strobes.windows(2);
        let last_of_a_byte = pairs.position(|pair| (pair[0] ^ pair[1]) & (RS | RW) != 0);
        self.is_four_bit && last_of_a_byte.is_some_and(|index| index % 2 == 0)
    }
}
