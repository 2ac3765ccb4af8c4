//! The I2C and SPI buses, and the device on them.

use std::vec::Vec;

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};

use super::Board;
use super::expander::ExpanderModel;
use crate::sim::{I2cMessage, PinFault};

impl Board {
    /// Takes the address byte, at its acknowledge.
    pub fn i2c_address(&mut self, address: u8, is_read: bool) -> Result<(), ErrorKind> {
        self.record.counts.wire_bytes += 1;
        self.record.i2c.push(I2cMessage { address, is_read, bytes: Vec::new() });
        let is_refused = self.is_i2c_byte_refused();
        self.is_addressed = self.answering_address() == Some(address);
        if is_refused || !self.is_addressed {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        if let Some(expander) = &mut self.expander {
            expander.start_i2c_message();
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
        let byte = self.expander.as_mut().map_or(0xFF, |expander| expander.read(levels));
        self.log_i2c_data(byte);
        Ok(byte)
    }

    /// Ends an SPI transaction whose last byte, if it had any, is `shifted`.
    pub fn spi_latch(&mut self, shifted: Option<u8>) -> Result<(), PinFault> {
        self.fallible_call(|board| {
            let model = board.plugged_expander().map(|expander| expander.model);
            if let (Some(byte), Some(ExpanderModel::Hc595)) = (shifted, model) {
                board.write_expander(byte);
            }
        })
    }

    fn answering_address(&self) -> Option<u8> {
        self.plugged_expander()?.model.i2c_address()
    }

    fn begin_i2c_data(&mut self) -> Result<(), ErrorKind> {
        self.record.counts.wire_bytes += 1;
        if self.is_i2c_byte_refused() || !self.is_addressed {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data));
        }
        Ok(())
    }

    fn log_i2c_data(&mut self, byte: u8) {
        if let Some(message) = self.record.i2c.last_mut() {
            message.bytes.push(byte);
        }
    }
}
