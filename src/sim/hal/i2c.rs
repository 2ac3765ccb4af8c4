//! An I2C bus with wire time.

use std::vec::Vec;

use embedded_hal::i2c::{self, ErrorKind, Operation};

use super::clocks_ns;
use super::pause::{pause, without_pauses};
use crate::sim::Simulator;
use crate::sim::waveform::I2cClock;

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
        for operation in &*operations {
            if matches!(operation, Operation::Write(bytes) if !self.sim.board().can_send(bytes)) {
                return Err(ErrorKind::Other);
            }
        }
        self.sim.board().record.counts.i2c_transactions += 1;
        let outcome = self.exchange(address, operations).await;
        let start_ns = self.clock(STOP_CLOCKS);
        self.trace(start_ns, [I2cClock::Stop]);
        outcome
    }

    async fn exchange(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        let mut was_read = None;
        let directions: Vec<bool> =
            operations.iter().map(|operation| matches!(operation, Operation::Read(_))).collect();
        for (index, operation) in operations.iter_mut().enumerate() {
            // Operations in the same direction run on without a new start.
            let is_read = directions[index];
            if was_read != Some(is_read) {
                if was_read.is_some() {
                    pause().await;
                }
                self.start(address, is_read)?;
                was_read = Some(is_read);
            }
            match operation {
                Operation::Write(bytes) => self.send(bytes).await?,
                Operation::Read(bytes) => {
                    let is_continued = directions.get(index + 1) == Some(&true);
                    self.receive(bytes, is_continued).await?;
                }
            }
        }
        Ok(())
    }

    fn start(&self, address: u8, is_read: bool) -> Result<(), ErrorKind> {
        let start_ns = self.clock(START_CLOCKS + BYTE_CLOCKS);
        let outcome = self.sim.board().i2c_address(address, is_read, self.clock_hz);
        let bits = I2cClock::of_byte(address << 1 | u8::from(is_read), outcome.is_ok());
        self.trace(start_ns, [I2cClock::Start].into_iter().chain(bits));
        outcome
    }

    async fn send(&self, bytes: &[u8]) -> Result<(), ErrorKind> {
        for &byte in bytes {
            pause().await;
            let start_ns = self.clock(BYTE_CLOCKS);
            let outcome = self.sim.board().i2c_write(byte);
            self.trace(start_ns, I2cClock::of_byte(byte, outcome.is_ok()));
            outcome?;
        }
        Ok(())
    }

    /// The host acknowledges each byte but the last that it reads.
    async fn receive(&self, bytes: &mut [u8], is_continued: bool) -> Result<(), ErrorKind> {
        let count = bytes.len();
        for (number, byte) in (1..).zip(bytes) {
            pause().await;
            let sampled = self.sim.board().i2c_read();
            let start_ns = self.clock(BYTE_CLOCKS);
            let wants_more = number < count || is_continued;
            self.trace(start_ns, I2cClock::of_byte(sampled.unwrap_or(0xFF), wants_more));
            *byte = sampled?;
        }
        Ok(())
    }

    /// Lets so many clocks pass. Returns the time at which they began.
    fn clock(&self, clocks: u64) -> u64 {
        let mut board = self.sim.board();
        let start_ns = board.now;
        board.advance(clocks_ns(clocks, self.clock_hz));
        start_ns
    }

    /// Adds the clocks that have just passed to the waveform, if one is being kept.
    fn trace(&self, start_ns: u64, clocks: impl IntoIterator<Item = I2cClock>) {
        let mut board = self.sim.board();
        let end_ns = board.now;
        if let Some(waveform) = &mut board.record.waveform {
            waveform.add_i2c(start_ns, end_ns, &Vec::from_iter(clocks));
        }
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
