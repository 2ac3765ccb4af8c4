//! Driving the lines from a recording, in place of a host.

use super::Board;
use super::lines::{self, DATA, E, E2, Lines, RS, RW};
use crate::sim::Transfer;
use crate::sim::chip::{Chip, Completed};

const BUSY_FLAG: Lines = 1 << 7;

impl Board {
    /// Sets the controllers up for the panel, in no time and with nothing recorded.
    pub fn assume_initialised(&mut self, is_four_bit: bool) {
        let has_two_lines = self.panel.strip_starts().iter().any(|&start| start >= 0x40);
        let function_set = 0x20 | u8::from(!is_four_bit) << 4 | u8::from(has_two_lines) << 3;
        self.for_each_chip(|chip, _, context| {
            for byte in [0x30, 0x30, function_set, 0x0C] {
                chip.preset(Transfer::Instruction(byte), context);
            }
        });
    }

    pub fn assume_long_powered(&mut self) {
        self.for_each_chip(|chip, _, _| chip.assume_long_powered());
    }

    /// Connects the recorded lines at their first levels.
    pub fn start_playback(&mut self, wired: Lines, levels: Lines) {
        self.remove_serial_device();
        (self.wires.wired, self.wires.push_pull) = (wired, wired & !DATA);
        self.wires.set_high = host_levels(levels & wired);
        self.played_levels = levels & wired;
        self.start_from_present_levels();
    }

    /// The controller whose E is high, or else the first.
    pub fn strobed_chip(&self) -> &Chip {
        let mut chips = self.chips.iter();
        chips.find(|chip| self.played_levels & chip.enable != 0).unwrap_or(self.first_chip())
    }

    /// Moves on to the next recorded levels. Returns the access that this completes, if any.
    pub fn play(&mut self, time_ns: u64, levels: Lines) -> Option<Completed> {
        let levels = levels & self.wires.wired;
        let before = core::mem::replace(&mut self.played_levels, levels);
        self.now = time_ns;
        // The real module may be faster than the model. If its busy flag reads as 0, believe it.
        if before & (RS | RW | BUSY_FLAG) == RW {
            let ended = self.chips.iter_mut().filter(|chip| before & !levels & chip.enable != 0);
            ended.filter(|chip| !chip.state().is_mid_byte()).for_each(|chip| chip.assume_ready());
        }
        self.set_outputs(self.wires.wired, host_levels(levels));
        self.record.transfers.clear();
        self.record.latest.take()
    }
}

/// During a read, the recorded data comes from the module, and the host has released those lines.
fn host_levels(recorded: Lines) -> Lines {
    let is_read = recorded & RW != 0 && recorded & (E | E2) != 0;
    lines::merged(recorded, Lines::MAX, if is_read { DATA } else { 0 })
}
