//! Ready-wired GPIO buses, so that a test needs no list of pins.

use super::board::lines::DATA_BY_BIT;
use super::{OpenDrainPin, Pin, Simulator};
use crate::bus::Line::{self, D4, D5, D6, D7, E, Rs, Rw};
use crate::bus::{EightBit, FourBit};

const HIGH_NIBBLE: [Line; 4] = [D4, D5, D6, D7];

/// Buses made of [`pin`](Self::pin) and [`open_drain_pin`](Self::open_drain_pin).
impl Simulator {
    /// Returns a 4-bit GPIO bus that only writes.
    pub fn four_bit(&self) -> FourBit<Pin, Pin, [Pin; 4]> {
        FourBit::new(self.pin(Rs), self.pin(E), HIGH_NIBBLE.map(|line| self.pin(line)))
    }

    /// Returns an 8-bit GPIO bus that only writes.
    pub fn eight_bit(&self) -> EightBit<Pin, Pin, [Pin; 8]> {
        EightBit::new(self.pin(Rs), self.pin(E), DATA_BY_BIT.map(|line| self.pin(line)))
    }

    /// Returns a 4-bit GPIO bus that can also read.
    pub fn four_bit_open_drain(&self) -> FourBit<Pin, Pin, [OpenDrainPin; 4], Pin> {
        let data = HIGH_NIBBLE.map(|line| self.open_drain_pin(line));
        FourBit::open_drain(self.pin(Rs), self.pin(Rw), self.pin(E), data)
    }

    /// Returns an 8-bit GPIO bus that can also read.
    pub fn eight_bit_open_drain(&self) -> EightBit<Pin, Pin, [OpenDrainPin; 8], Pin> {
        let data = DATA_BY_BIT.map(|line| self.open_drain_pin(line));
        EightBit::open_drain(self.pin(Rs), self.pin(Rw), self.pin(E), data)
    }
}
