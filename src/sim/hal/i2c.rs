//! An I2C bus with wire time.

use embedded_hal::i2c::{self, ErrorKind, Operation};

use super::clocks_ns;
use super::pause::{pause, without_pauses};
use crate::sim::Simulator;

const START_CLOCKS: u64 = 1;
const BYTE_CLOCKS: u64 = 9;
const STOP_CLOCKS: u64 = 1;

/// An I2C bus with the display on it, from [`Simulator::pcf8574`], [`Simulator::mcp23008`],
/// [`Simulator::mcp23017`] or [`Simulator::native_i2c`].
///
/// A byte takes nine clocks, and a start or a stop takes one. A byte has its effect when it is
/// acknowledged, and an expander's outputs then change together.
///
/// Other addresses are not acknowledged. To put a second device on the bus, wrap this value in a
/// type of your own that looks at the address first.
///
/// Under the feature `async`, a transaction is pending once before it starts, once between each
/// two bytes and once after it ends.
#[derive(Clone, Debug)]
pub struct I2c {
    sim: Simulator,
    clock_hz: u32,
}

impl I2c {
    pub(in crate::sim) fn new(sim: Simulator, clock_hz: u32) -> Self {
        Self { sim, clock_hz }
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if operations.is_empty() {
            return Ok(());
        }
        self.sim.board().record.counts.i2c_transactions += 1;
        let outcome = self.exchange(address, operations).await;
        self.clock(STOP_CLOCKS);
        outcome
    }

    async fn exchange(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        let mut was_read = None;
        for operation in operations {
            // Operations in the same direction run on without a new start.
            let is_read = matches!(operation, Operation::Read(_));
            if was_read != Some(is_read) {
                if was_read.is_some() {
                    pause().await;
                }
                self.clock(START_CLOCKS + BYTE_CLOCKS);
                self.sim.board().i2c_address(address, is_read, self.clock_hz)?;
                was_read = Some(is_read);
            }
            match operation {
                Operation::Write(bytes) => self.send(bytes).await?,
                Operation::Read(bytes) => self.receive(bytes).await?,
            }
        }
        Ok(())
    }

    async fn send(&self, bytes: &[u8]) -> Result<(), ErrorKind> {
        for &byte in bytes {
            pause().await;
            self.clock(BYTE_CLOCKS);
            self.sim.board().i2c_write(byte)?;
        }
        Ok(())
    }

    async fn receive(&self, bytes: &mut [u8]) -> Result<(), ErrorKind> {
        for byte in bytes {
            pause().await;
            let sampled = self.sim.board().i2c_read();
            self.clock(BYTE_CLOCKS);
            *byte = sampled?;
        }
        Ok(())
    }

    fn clock(&self, clocks: u64) {
        self.sim.advance_ns(clocks_ns(clocks, self.clock_hz));
    }
}

impl i2c::ErrorType for I2c {
    type Error = ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        without_pauses(self.run(address, operations))
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        super::pause::between_pauses(self.run(address, operations)).await
    }
}
