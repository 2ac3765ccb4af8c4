//! From pulses on E to whole reads and writes.

use super::{Chip, Context, Wait};
use crate::sim::board::lines::{Lines, RS, RW};
use crate::sim::board::wires::Outputs;
use crate::sim::{Quirk, Transfer, ViolationKind};

const BUSY_FLAG: u8 = 0x80;

/// A pulse on E that has not ended yet.
#[derive(Debug)]
pub struct Strobe {
    pub outputs: Outputs,
    /// Whether the byte that it writes has been counted through the other controller.
    pub is_counted: bool,
    /// Whether the controller was busy when it began.
    found_busy: bool,
    /// Whether E was high before the chip could see it rise.
    is_inherited: bool,
}

/// The half of a byte that the controller holds in 4-bit mode.
#[derive(Clone, Copy, Debug)]
pub struct FirstNibble {
    /// In bits 7 to 4.
    bits: u8,
    is_data: bool,
    is_lost: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Completed {
    Write { transfer: Transfer, executed: bool },
    StatusRead,
    DataRead,
}

impl Chip {
    pub(super) fn begin_strobe(&mut self, levels: Lines, context: &mut Context) {
        self.strobe = Some(self.new_strobe(levels, context));
        self.check_read(levels, context);
    }

    pub(super) fn inherit_strobe(&mut self, levels: Lines, context: &Context) {
        self.strobe = Some(Strobe { is_inherited: true, ..self.new_strobe(levels, context) });
    }

    pub(super) fn end_strobe(&mut self, levels: Lines, context: &mut Context) -> Option<Completed> {
        let mut strobe = self.strobe.take()?;
        if strobe.is_inherited {
            if context.now < self.power_on_wait.end() {
                return None;
            }
            strobe = self.new_strobe(levels, context);
            self.check_read(levels, context);
        }

        let is_read = levels & RW != 0;
        let is_data = self.is_data(levels, context);
        let mut is_lost =
            if is_read { is_data && strobe.found_busy } else { !self.check_write(context) };
        let mut byte = levels as u8;

        let instruction_nibble = (!is_read && !is_data && !is_lost).then_some(byte >> 4);
        if self.controller.resynchronises(instruction_nibble, context.settings) {
            self.first_nibble = None;
            return None;
        }

        if let Some(first) = self.first_nibble.take() {
            byte = first.bits | byte >> 4;
            is_lost |= first.is_lost;
        } else if self.controller.is_four_bit() {
            let is_busy_status = is_read && !is_data && strobe.found_busy;
            if !(is_busy_status && context.settings.has(Quirk::HighNibbleWhileBusy)) {
                self.first_nibble = Some(FirstNibble { bits: byte & 0xF0, is_data, is_lost });
                return None;
            }
        }

        match (is_read, is_data) {
            (true, false) => {
                self.controller.finish_status_read();
                Some(Completed::StatusRead)
            }
            (true, true) => {
                if !is_lost {
                    self.controller.finish_read(context);
                }
                Some(Completed::DataRead)
            }
            (false, _) => Some(self.finish_write(Transfer::new(is_data, byte), is_lost, context)),
        }
    }

    /// Takes a byte from a serial port, which needs no strobes.
    pub fn write_whole_byte(&mut self, transfer: Transfer, context: &mut Context) -> Completed {
        let is_lost = !self.check_write(context);
        self.finish_write(transfer, is_lost, context)
    }

    fn finish_write(
        &mut self,
        transfer: Transfer,
        is_lost: bool,
        context: &mut Context,
    ) -> Completed {
        let executed = !is_lost && self.controller.write(transfer, context);
        Completed::Write { transfer, executed }
    }

    fn new_strobe(&self, levels: Lines, context: &Context) -> Strobe {
        let found_busy = context.now < self.busy(context).end();
        let outputs = if levels & RW == 0 {
            Outputs::default()
        } else if self.is_data(levels, context) {
            self.outputs_for(self.memory().data_register)
        } else {
            let flag = if found_busy { BUSY_FLAG } else { 0 };
            self.outputs_for(flag | self.controller.reported_address(context.now))
        };
        Strobe { outputs, is_counted: false, found_busy, is_inherited: false }
    }

    /// Puts a byte, or the nibble of it that is due, on the data lines.
    fn outputs_for(&self, byte: u8) -> Outputs {
        let is_second_nibble = self.first_nibble.is_some();
        let levels = Lines::from(if is_second_nibble { byte << 4 } else { byte });
        Outputs { low: self.data_lines() & !levels, high: self.data_lines() & levels, pulled_up: 0 }
    }

    fn is_data(&self, levels: Lines, context: &Context) -> bool {
        match self.first_nibble {
            Some(first) if context.settings.has(Quirk::RegisterFromFirstNibble) => first.is_data,
            _ => levels & RS != 0,
        }
    }

    fn check_read(&self, levels: Lines, context: &mut Context) {
        if levels & RW == 0 {
            return;
        }
        if self.is_data(levels, context) {
            context.require(ViolationKind::ReadWhileBusy, self.busy(context));
        } else {
            self.controller.check_status_read(context);
        }
    }

    /// Returns whether the controller is ready for the write.
    fn check_write(&self, context: &mut Context) -> bool {
        self.controller.check_write(context);
        context.require(ViolationKind::WriteWhileBusy, self.busy(context))
    }

    fn busy(&self, context: &Context) -> Wait {
        self.controller.busy(context.now, context.settings)
    }
}
