//! Driving the lines from a recording, in place of a host.

use super::Board;
use super::lines::{self, DATA, E, E2, Lines, RS, RW};
use crate::sim::Transfer;
use crate::sim::chip::{Chip, Completed};
use crate::sim::panel::Model;

const BUSY_FLAG: Lines = 1 << 7;

/// What a recording shows at the module.
#[derive(Clone, Copy, Debug)]
pub enum Input {
    /// The levels on the module's lines from now on.
    Levels(Lines),
    /// The controller's own I2C port has acknowledged its address.
    I2cStart { is_read: bool },
    /// The controller's own I2C port has acknowledged a byte.
    I2cByte(u8),
}

impl Input {
    pub fn levels(self) -> Option<Lines> {
        if let Self::Levels(levels) = self { Some(levels) } else { None }
    }
}

impl Board {
    pub fn has_i2c_port(&self) -> bool {
        self.panel.model.max_i2c_hz(self.settings.supply_mv).is_some()
    }

    /// Puts another controller behind the same glass. Settings that the user changed are kept.
    pub fn fit_controller(&mut self, model: Model) {
        let old = self.panel.default_settings();
        self.panel.model = model;
        self.chips = Chip::all_of(&self.panel);
        let (new, settings) = (self.panel.default_settings(), &mut self.settings);
        if settings.oscillator_khz == old.oscillator_khz {
            settings.oscillator_khz = new.oscillator_khz;
        }
        if settings.rom == old.rom {
            settings.rom = new.rom;
        }
    }

    /// Sets the controllers up for the panel, in no time and with nothing recorded.
    pub fn assume_initialised(&mut self, is_four_bit: bool) {
        let has_two_lines = self.panel.strip_starts().iter().any(|&start| start >= 0x40);
        let function_set = 0x20 | u8::from(!is_four_bit) << 4 | u8::from(has_two_lines) << 3;
        let mut bytes = std::vec![0x30, 0x30, function_set, 0x0C];
        if matches!(self.panel.model, Model::St7032 | Model::St7036) {
            // These show nothing without the follower, and up to 3.5 V without the booster.
            let power = 0x52 | u8::from(self.settings.supply_mv <= 3500) << 2;
            bytes.extend([function_set | 1, power, 0x6C, function_set]);
        }
        self.for_each_chip(|chip, _, context| {
            bytes.iter().for_each(|&byte| chip.preset(Transfer::Instruction(byte), context));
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

    /// Moves on to the next recorded input. Returns the access that this completes, if any.
    pub fn play(&mut self, time_ns: u64, input: Input) -> Option<Completed> {
        self.now = time_ns;
        match input {
            Input::Levels(levels) => self.play_levels(levels & self.wires.wired),
            // The rate of the clock is not measured, and 0 Hz is never too fast.
            Input::I2cStart { is_read } => self.start_native_message(is_read, 0),
            Input::I2cByte(byte) => self.write_native_i2c(byte),
        }
        self.record.transfers.clear();
        self.record.latest.take()
    }

    fn play_levels(&mut self, levels: Lines) {
        let before = core::mem::replace(&mut self.played_levels, levels);
        // The real module may be faster than the model. If its busy flag reads as 0, believe it.
        if before & (RS | RW | BUSY_FLAG) == RW {
            let ended = self.chips.iter_mut().filter(|chip| before & !levels & chip.enable != 0);
            ended.filter(|chip| !chip.state().is_mid_byte()).for_each(|chip| chip.assume_ready());
        }
        self.set_outputs(self.wires.wired, host_levels(levels));
    }
}

/// During a read, the recorded data comes from the module, and the host has released those lines.
fn host_levels(recorded: Lines) -> Lines {
    let is_read = recorded & RW != 0 && recorded & (E | E2) != 0;
    lines::merged(recorded, Lines::MAX, if is_read { DATA } else { 0 })
}
