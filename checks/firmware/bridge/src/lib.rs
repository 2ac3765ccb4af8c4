//! Runs firmware in an emulator, with its pins and I2C bus wired to a simulated display.

mod bench;
mod emulator;
mod event;
mod i2c;
mod waveform;

pub use bench::{Bench, Wire};
pub use emulator::Chip;
pub use waveform::Waveform;
