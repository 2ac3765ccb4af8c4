//! An SPI device with wire time.

use embedded_hal::spi::{self, Operation};

use super::clocks_ns;
use crate::sim::{PinFault, Simulator};

/// A 74HC595 backpack as an SPI device, from [`Simulator::hc595`].
///
/// A byte takes eight clocks. The last byte of a transaction reaches the outputs when the
/// transaction ends. Reading shifts zeros in and gives zeros.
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

/// Fills what the operation reads. Returns how many bytes it clocks, and the last one it sends.
fn shift(operation: &mut Operation<'_, u8>) -> (usize, Option<u8>) {
    match operation {
        Operation::Write(sent) => (sent.len(), sent.last().copied()),
        Operation::Read(received) => shift(&mut Operation::Transfer(received, &[])),
        Operation::Transfer(received, sent) => {
            received.fill(0);
            let count = received.len().max(sent.len());
            let last = count.checked_sub(1);
            (count, last.map(|last| sent.get(last).copied().unwrap_or(0)))
        }
        Operation::TransferInPlace(bytes) => {
            let last = bytes.last().copied();
            bytes.fill(0);
            (bytes.len(), last)
        }
        Operation::DelayNs(_) => (0, None),
    }
}

impl spi::ErrorType for Spi {
    type Error = PinFault;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), PinFault> {
        let mut board = self.sim.board();
        let mut shifted = None;
        for operation in operations {
            if let Operation::DelayNs(ns) = *operation {
                board.advance(ns.into());
            }
            let (count, last) = shift(operation);
            board.record.counts.wire_bytes += count as u64;
            board.advance(clocks_ns(8 * count as u64, self.clock_hz));
            shifted = last.or(shifted);
        }
        board.spi_latch(shifted)
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), PinFault> {
        super::pause::between_pauses(async { spi::SpiDevice::transaction(self, operations) }).await
    }
}
