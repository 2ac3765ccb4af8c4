//! Buses through a port expander or a shift register.

mod hc595;
mod i2c;
mod latch;
mod wiring;

pub use hc595::Hc595;
pub use i2c::{Backpack, Button, Buttons, Color, Expander, PinMode};
pub use i2c::{Mcp23008, Mcp23008Chip, Mcp23017, Mcp23017Chip, Pcf8574, Pcf8574Chip};
pub use wiring::{Connection, Wiring};
