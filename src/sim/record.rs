//! What the simulator notes down as it runs.

use std::vec::Vec;

use embedded_hal::digital::PinState;

use super::chip::Completed;
use super::waveform::Waveform;
use super::{Screen, Violation};
use crate::bus::Line;

/// A whole byte written to a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transfer {
    /// An instruction, which is written with RS low.
    Instruction(u8),
    /// A data byte, which is written with RS high.
    Data(u8),
}

impl Transfer {
    pub(super) fn new(is_data: bool, byte: u8) -> Self {
        if is_data { Self::Data(byte) } else { Self::Instruction(byte) }
    }
}

/// Running totals since the simulator was made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub(super) calls: u64,
    pub(super) edges: u64,
    pub(super) transfers: u64,
    pub(super) status_reads: u64,
    pub(super) data_reads: u64,
    pub(super) i2c_transactions: u64,
    pub(super) wire_bytes: u64,
}

impl Counts {
    /// Returns the number of pin calls, I2C bytes and SPI transactions. It includes I2C addresses,
    /// and calls that failed.
    pub fn calls(&self) -> u64 {
        self.calls
    }

    /// Returns the number of level changes that a pin or expander made, one for each line.
    pub fn edges(&self) -> u64 {
        self.edges
    }

    /// Returns the number of whole bytes written, including those that a busy controller lost. A
    /// byte that overlapping pulses write to both halves of a 40x4 panel counts once.
    pub fn transfers(&self) -> u64 {
        self.transfers
    }

    /// Returns the number of whole reads of the busy flag and address.
    pub fn status_reads(&self) -> u64 {
        self.status_reads
    }

    /// Returns the number of whole reads of data.
    pub fn data_reads(&self) -> u64 {
        self.data_reads
    }

    /// Returns the number of I2C transactions. A repeated start does not begin a new one.
    pub fn i2c_transactions(&self) -> u64 {
        self.i2c_transactions
    }

    /// Returns the number of bytes on the I2C or SPI bus, I2C addresses included.
    pub fn wire_bytes(&self) -> u64 {
        self.wire_bytes
    }
}

/// The I2C traffic from one start, or repeated start, to the next start or stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct I2cMessage {
    pub(super) address: u8,
    pub(super) is_read: bool,
    pub(super) bytes: Vec<u8>,
}

impl I2cMessage {
    /// Returns the 7-bit address, whether or not anything answered to it.
    pub fn address(&self) -> u8 {
        self.address
    }

    /// Returns whether the host read rather than wrote.
    pub fn is_read(&self) -> bool {
        self.is_read
    }

    /// Returns the bytes after the address, without one that was refused.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

#[derive(Debug, Default)]
pub(super) struct Record {
    pub counts: Counts,
    pub violations: Vec<Violation>,
    pub transfers: Vec<Transfer>,
    pub i2c: Vec<I2cMessage>,
    pub pin_writes: Vec<(Line, PinState)>,
    /// The latest whole read or write.
    pub latest: Option<Completed>,
    /// These two are `None` until recording is asked for.
    pub screens: Option<Vec<Screen>>,
    pub waveform: Option<Waveform>,
}
