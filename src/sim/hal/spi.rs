//! An SPI device with wire time.

use std::vec::Vec;

use embedded_hal::spi::{self, Operation};

use super::clocks_ns;
use crate::sim::board::SpiTransaction;
use crate::sim::{PinFault, Simulator};

/// The display as an SPI device, from [`Simulator::hc595`] or [`Simulator::native_spi`].
///
/// A byte takes eight clocks. A controller takes each byte at its last clock. A 74HC595 puts the
/// last byte on its outputs when the transaction ends. Reading sends zeros and gives zeros.
///
/// Under the feature `async`, a transaction is pending once before it starts and once after it
/// ends.
#[derive(Clone, Debug)]
pub struct Spi {
    sim: Simulator,
    clock_hz: u32,
}

impl Spi {
    pub(in crate::sim) fn new(sim: Simulator, clock_hz: u32) -> Self {
        Self { sim, clock_hz }
    }
}

/// Fills what the operation reads. Returns the bytes that it sends.
fn shift(operation: &mut Operation<'_, u8>) -> Vec<u8> {
    match operation {
        Operation::Write(sent) => sent.to_vec(),
        Operation::Read(received) => shift(&mut Operation::Transfer(received, &[])),
        Operation::Transfer(received, sent) => {
            received.fill(0);
            let mut bytes = sent.to_vec();
            bytes.resize(received.len().max(sent.len()), 0);
            bytes
        }
        Operation::TransferInPlace(bytes) => bytes.iter_mut().map(core::mem::take).collect(),
        Operation::DelayNs(_) => Vec::new(),
    }
}

impl spi::ErrorType for Spi {
    type Error = PinFault;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), PinFault> {
        let mut wire = SpiTransaction { clock_hz: self.clock_hz, ..SpiTransaction::default() };
        for operation in operations {
            match *operation {
                Operation::DelayNs(ns) => wire.duration_ns += u64::from(ns),
                Operation::Write(sent) | Operation::Transfer(_, sent)
                    if !self.sim.board().can_send(sent) =>
                {
                    return Err(PinFault);
                }
                _ => {}
            }
            let start_ns = wire.duration_ns;
            for (count, byte) in (1..).zip(shift(operation)) {
                wire.duration_ns = start_ns + clocks_ns(8 * count, self.clock_hz);
                wire.bytes.push((wire.duration_ns, byte));
            }
        }
        self.sim.board().spi_transaction(&wire)
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), PinFault> {
        super::pause::between_pauses(async { spi::SpiDevice::transaction(self, operations) }).await
    }
}
