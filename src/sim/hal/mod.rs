//! The `embedded-hal` traits, over the board.

mod delay;
mod i2c;
mod pause;
mod pin;
mod spi;

pub use delay::{Delay, DelayFault};
pub use i2c::I2c;
pub use pin::{OpenDrainPin, Pin, PinFault};
pub use spi::Spi;

const NS_PER_SECOND: u64 = 1_000_000_000;

/// The time that a serial bus takes for so many clocks.
fn clocks_ns(clocks: u64, clock_hz: u32) -> u64 {
    let ns_times_hz = clocks.saturating_mul(NS_PER_SECOND);
    ns_times_hz.div_ceil(clock_hz.max(1).into())
}
