//! The I2C and SPI buses, and the device on them.

use std::vec::Vec;

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};

use super::expander::ExpanderModel;
use super::{Board, NativePort};
use crate::sim::{I2cMessage, PinFault};

/// What an SPI transaction puts on the wire.
#[derive(Debug, Default)]
pub struct SpiTransaction {
    /// Each byte, with the time from the start of the transaction to its last bit.
    pub bytes: Vec<(u64, u8)>,
    pub duration_ns: u64,
    pub clock_hz: u32,
}

impl Board {
    /// Takes the address byte, at its acknowledge.
    pub fn i2c_address(
        &mut self,
        address: u8,
        is_read: bool,
        clock_hz: u32,
    ) -> Result<(), ErrorKind> {
        self.record.counts.wire_bytes += 1;
        self.record.i2c.push(I2cMessage { address, is_read, bytes: Vec::new() });
        let is_refused = self.is_i2c_byte_refused();
        self.is_addressed = self.answering_address() == Some(address);
        if is_refused || !self.is_addressed {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        match &mut self.expander {
            Some(expander) => expander.start_i2c_message(),
            None => self.start_native_message(is_read, clock_hz),
        }
        Ok(())
    }

    /// Takes a byte, at its acknowledge.
    pub fn i2c_write(&mut self, byte: u8) -> Result<(), ErrorKind> {
        self.begin_i2c_data()?;
        self.log_i2c_data(byte);
        match self.expander {
            Some(_) => self.write_expander(byte),
            None => self.write_native_i2c(byte),
        }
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

    pub fn spi_transaction(&mut self, transaction: &SpiTransaction) -> Result<(), PinFault> {
        self.record.counts.wire_bytes += transaction.bytes.len() as u64;
        let start = self.now;
        let end = start.saturating_add(transaction.duration_ns);
        if self.native_port != Some(NativePort::Spi) {
            self.now = end;
            return self.fallible_call(|board| board.latch_hc595(transaction));
        }
        let outcome = self.fallible_call(|board| {
            board.start_native_message(false, transaction.clock_hz);
            for &(offset_ns, byte) in &transaction.bytes {
                board.now = start.saturating_add(offset_ns);
                if board.working_native_port().is_some() {
                    board.write_native_spi(byte);
                }
            }
        });
        self.now = end;
        outcome
    }

    fn latch_hc595(&mut self, transaction: &SpiTransaction) {
        let model = self.plugged_expander().map(|expander| expander.model);
        if let (Some(&(_, byte)), Some(ExpanderModel::Hc595)) = (transaction.bytes.last(), model) {
            self.write_expander(byte);
        }
    }

    fn answering_address(&self) -> Option<u8> {
        match self.working_native_port() {
            Some((NativePort::I2c { address }, _)) => Some(address),
            _ => self.plugged_expander()?.model.i2c_address(),
        }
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
