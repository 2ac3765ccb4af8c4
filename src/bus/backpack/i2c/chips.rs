//! How the two I2C expanders differ.

use crate::bus::{Connection, Wiring};

/// The chip on a [`Backpack`](super::Backpack). Only this crate implements it.
#[allow(private_bounds, reason = "it seals the trait, and hides what is behind it")]
pub trait Expander: Registers {}

pub(crate) trait Registers {
    const WIRING: Wiring;
    const READS: bool;
    /// The register that holds the outputs, on a chip that has registers.
    const OUTPUTS: Option<u8>;
}

/// Marks a [`Backpack`](super::Backpack) as a [`Pcf8574`](super::Pcf8574).
#[derive(Debug)]
#[non_exhaustive]
pub struct Pcf8574Chip;

impl Expander for Pcf8574Chip {}

impl Registers for Pcf8574Chip {
    const WIRING: Wiring = Wiring::COMMON;
    const READS: bool = true;
    const OUTPUTS: Option<u8> = None;
}

/// Marks a [`Backpack`](super::Backpack) as an [`Mcp23008`](super::Mcp23008).
#[derive(Debug)]
#[non_exhaustive]
pub struct Mcp23008Chip;

impl Expander for Mcp23008Chip {}

impl Registers for Mcp23008Chip {
    const WIRING: Wiring = Wiring::ADAFRUIT_I2C;
    const READS: bool = false;
    const OUTPUTS: Option<u8> = Some(OLAT);
}

// MCP23008 registers.
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const OLAT: u8 = 0x0A;
/// In IOCON: every byte of a write goes to the same register.
const SEQOP: u8 = 0x20;

/// The register writes that make an MCP23008 ready.
pub const fn register_setup(wiring: &Wiring) -> [[u8; 2]; 2] {
    [[IOCON, SEQOP], [IODIR, wiring.mask(Connection::Unused)]]
}
