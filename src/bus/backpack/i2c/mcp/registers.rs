//! The registers of the MCP23008 and the MCP23017, in the datasheets' names.

use crate::bus::backpack::i2c::port::Port;

/// A register that each port has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    /// A 1 makes the pin an input.
    Iodir,
    /// A 1 inverts what is read from the pin.
    Ipol,
    /// A 1 turns the pull-up of an input on.
    Gppu,
    /// The output latch: the level that the pin has as an output.
    Olat,
}

impl Register {
    pub const COUNT: usize = 4;

    pub const fn address(self, port: Port) -> u8 {
        let on_port_a = match self {
            Self::Iodir => 0x00,
            Self::Ipol => 0x01,
            Self::Gppu => 0x06,
            Self::Olat => 0x0A,
        };
        on_port_a + PORT_SPACING * port as u8
    }
}

/// The address of the register that reads the levels on a port. A write to it goes to the latch.
pub const fn gpio(port: Port) -> u8 {
    0x09 + PORT_SPACING * port as u8
}

/// With BANK=1, each port of an MCP23017 has the register map of an MCP23008, this far apart.
const PORT_SPACING: u8 = 0x10;
/// The configuration register.
pub const IOCON: u8 = 0x05;
/// The address of IOCON on an MCP23017 with BANK=0, as it is after power-on.
pub const IOCON_IN_BANK_0: u8 = 0x0A;
/// In IOCON: each port has its own block of addresses.
pub const BANK: u8 = 0x80;
/// In IOCON: every byte of a write goes to the same register. An MCP23017 also needs BANK for that.
pub const SEQOP: u8 = 0x20;
