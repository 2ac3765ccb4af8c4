//! The simulator against the datasheets. The pins are driven by hand, never by the driver.
#![cfg(feature = "sim")]

mod assertions;
mod bus_limits;
mod delays;
mod expanders;
mod faults;
#[cfg(feature = "async")]
mod futures;
#[cfg(feature = "hd66717")]
mod hd66717;
mod host;
mod instructions;
mod ks0073;
mod mcp23017;
mod native_i2c;
mod nibbles;
mod picture;
mod robustness;
mod screen;
mod st7032;
mod us2066;
mod waits;
mod wires;
