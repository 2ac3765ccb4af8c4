//! The simulator against the datasheets. The pins are driven by hand, never by the driver.
#![cfg(feature = "sim")]

mod assertions;
mod bus_limits;
mod delays;
mod expanders;
mod faults;
#[cfg(feature = "async")]
mod futures;
mod glass;
#[cfg(feature = "hd66717")]
mod hd66717;
mod host;
mod instructions;
mod mcp23017;
mod nibbles;
mod robustness;
mod waits;
mod wires;
