//! An expander between a serial bus and the lines.

use std::vec::Vec;

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};

use super::expander::{Expander, ExpanderModel};
use super::lines::{self, Lines};
use super::{BackpackWiring, Board};
use crate::sim::{I2cMessage, PinFault};

impl Board {
    pub fn attach(&mut self, model: ExpanderModel, backpack: BackpackWiring) {
        let present = self.expander.as_ref();
        if present.is_none_or(|present| (present.model, present.backpack) != (model, backpack)) {
            self.power_on_expander(model, backpack);
            self.start_from_present_levels();
        }
    }

    /// Takes the address byte, at its acknowledge.
    pub fn i2c_address(&mut self, address: u8, is_read: bool) -> Result<(), ErrorKind> {
        self.record.counts.wire_bytes += 1;
        self.record.i2c.push(I2cMessage { address, is_read, bytes: Vec::new() });
        let is_refused = self.is_i2c_byte_refused();
        let is_answered = self.expander.as_mut().is_some_and(|expander| {
            expander.hear_address(address);
            expander.is_addressed
        });
        if is_refused || !is_answered {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        Ok(())
    }

    /// Takes a byte, at its acknowledge.
    pub fn i2c_write(&mut self, byte: u8) -> Result<(), ErrorKind> {
        self.begin_i2c_data()?;
        self.log_i2c_data(byte);
        self.write_expander(byte);
        Ok(())
    }

    /// Gives a byte, as sampled before its first clock.
    pub fn i2c_read(&mut self) -> Result<u8, ErrorKind> {
        self.begin_i2c_data()?;
        let levels = self.read_inputs(self.wires.wired);
        let byte = self.expander.as_mut().map_or(0xFF, |expander| {
            let unwired = !expander.backpack.bits(Lines::MAX);
            expander.read(expander.backpack.bits(levels) | expander.unloaded_levels() & unwired)
        });
        self.log_i2c_data(byte);
        Ok(byte)
    }

    /// Ends an SPI transaction whose last byte, if it had any, is `shifted`.
    pub fn spi_latch(&mut self, shifted: Option<u8>) -> Result<(), PinFault> {
        self.fallible_call(|board| {
            let model = board.expander.as_ref().map(|expander| expander.model);
            if let (Some(byte), Some(ExpanderModel::Hc595)) = (shifted, model) {
                board.write_expander(byte);
            }
        })
    }

    pub(super) fn reset_expander(&mut self) {
        if let Some(expander) = &self.expander {
            self.power_on_expander(expander.model, expander.backpack);
        }
    }

    fn power_on_expander(&mut self, model: ExpanderModel, backpack: BackpackWiring) {
        if let Some(removed) = self.expander.replace(Expander::new(model, backpack)) {
            self.wires.wired &= !removed.backpack.lines(0xFF);
        }
        let (wired, high) = self.configure_wires();
        self.wires.set_high = lines::merged(self.wires.set_high, high, wired);
    }

    fn write_expander(&mut self, byte: u8) {
        if let Some(expander) = &mut self.expander {
            expander.write(byte);
        }
        let (wired, high) = self.configure_wires();
        self.set_outputs(wired, high);
    }

    /// Applies the expander's pin modes. Returns its lines, and those of them that it sets high.
    fn configure_wires(&mut self) -> (Lines, Lines) {
        let Some(expander) = &self.expander else {
            return (0, 0);
        };
        let (backpack, port, wires) = (&expander.backpack, expander.port(), &mut self.wires);
        let wired = backpack.lines(0xFF);
        wires.wired |= wired;
        wires.push_pull = lines::merged(wires.push_pull, backpack.lines(port.push_pull), wired);
        wires.expander_pull_ups = backpack.lines(port.pulled_up);
        (wired, backpack.lines(port.set_high))
    }

    fn begin_i2c_data(&mut self) -> Result<(), ErrorKind> {
        self.record.counts.wire_bytes += 1;
        let is_refused = self.is_i2c_byte_refused();
        match &self.expander {
            Some(expander) if expander.is_addressed && !is_refused => Ok(()),
            _ => Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data)),
        }
    }

    fn log_i2c_data(&mut self, byte: u8) {
        if let Some(message) = self.record.i2c.last_mut() {
            message.bytes.push(byte);
        }
    }
}
