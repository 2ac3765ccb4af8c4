//! Buses for controllers that have I2C or SPI built in, and need no expander.
//!
//! Such a controller takes whole bytes. To the driver it looks like an 8-bit bus on which the rise
//! of E sends the byte.

mod framing;
mod i2c;
#[cfg(feature = "st7032")]
mod spi;

pub use i2c::NativeI2c;
#[cfg(feature = "st7032")]
pub use spi::{NativeSpi, NativeSpiError};
