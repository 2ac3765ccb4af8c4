//! Buses through a port expander or a shift register.

mod hc595;
mod i2c;
mod port;
pub(crate) mod probe;
mod queue;
mod wiring;

pub use hc595::Hc595;
pub use i2c::{Backpack, Expander, Mcp23008, Mcp23008Chip, Pcf8574, Pcf8574Chip};
pub use probe::{Responders, probe};
pub use wiring::{Connection, Wiring};
