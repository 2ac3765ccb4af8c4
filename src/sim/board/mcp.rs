//! The registers of the MCP23008 and MCP23017.

// The registers of one port, in the order of their addresses.
const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const REGISTERS_PER_PORT: usize = OLAT + 1;

/// The bit of IOCON that gives each port its own block of addresses.
const BANK: u8 = 0x80;
/// The bit of IOCON that stops the register pointer from advancing.
const SEQOP: u8 = 0x20;
/// The bits of IOCON that each chip has. The others read as 0.
const MCP23008_IOCON_BITS: u8 = 0x3E;
const MCP23017_IOCON_BITS: u8 = 0xFE;
const PORT_B_BLOCK: usize = 0x10;

/// How the registers are spread over the addresses.
#[derive(Clone, Copy)]
enum Map {
    /// The MCP23008.
    OnePort,
    /// BANK=0: the registers of ports A and B alternate.
    Paired,
    /// BANK=1: port A starts at 0x00, and port B at 0x10.
    Blocks,
}

#[derive(Debug)]
pub struct Mcp {
    has_port_b: bool,
    /// Each register for port A, then for port B.
    registers: [[u8; 2]; REGISTERS_PER_PORT],
    pointer: usize,
    expects_pointer: bool,
}

impl Mcp {
    pub fn mcp23008() -> Self {
        let mut registers = [[0; 2]; REGISTERS_PER_PORT];
        registers[IODIR] = [0xFF; 2];
        Self { has_port_b: false, registers, pointer: 0, expects_pointer: false }
    }

    pub fn mcp23017() -> Self {
        Self { has_port_b: true, ..Self::mcp23008() }
    }

    pub fn inputs(&self) -> u16 {
        u16::from_le_bytes(self.registers[IODIR])
    }

    pub fn pull_ups(&self) -> u16 {
        u16::from_le_bytes(self.registers[GPPU])
    }

    pub fn latch(&self) -> u16 {
        u16::from_le_bytes(self.registers[OLAT])
    }

    pub fn start_message(&mut self) {
        self.expects_pointer = true;
    }

    pub fn write(&mut self, byte: u8) {
        if core::mem::take(&mut self.expects_pointer) {
            self.pointer = byte.into();
            return;
        }
        match self.next_register() {
            None | Some((INTF | INTCAP, _)) => {}
            // The two ports share one IOCON.
            Some((IOCON, _)) => {
                let bits = if self.has_port_b { MCP23017_IOCON_BITS } else { MCP23008_IOCON_BITS };
                self.registers[IOCON] = [byte & bits; 2];
            }
            Some((GPIO, port)) => self.registers[OLAT][port] = byte,
            Some((register, port)) => self.registers[register][port] = byte,
        }
    }

    pub fn read(&mut self, pin_levels: u16) -> u8 {
        match self.next_register() {
            None => 0,
            Some((GPIO, port)) => {
                let inverted = self.registers[IPOL][port] & self.registers[IODIR][port];
                pin_levels.to_le_bytes()[port] ^ inverted
            }
            Some((register, port)) => self.registers[register][port],
        }
    }

    fn map(&self) -> Map {
        match (self.has_port_b, self.registers[IOCON][0] & BANK != 0) {
            (false, _) => Map::OnePort,
            (true, false) => Map::Paired,
            (true, true) => Map::Blocks,
        }
    }

    /// The register and port at the pointer, if there is one. The pointer then moves on.
    fn next_register(&mut self) -> Option<(usize, usize)> {
        let (register, port) = match self.map() {
            Map::OnePort => (self.pointer, 0),
            Map::Paired => (self.pointer / 2, self.pointer % 2),
            Map::Blocks => (self.pointer % PORT_B_BLOCK, self.pointer / PORT_B_BLOCK),
        };
        let is_sequential = self.registers[IOCON][0] & SEQOP == 0;
        self.pointer = match (self.map(), is_sequential) {
            (Map::Paired, false) => self.pointer ^ 1,
            (_, false) => self.pointer,
            (Map::Paired, true) if (register, port) < (OLAT, 1) => self.pointer + 1,
            (Map::OnePort | Map::Blocks, true) if register < OLAT => self.pointer + 1,
            (Map::Blocks, true) if port == 0 => PORT_B_BLOCK,
            (_, true) => 0,
        };
        (register <= OLAT && port < 2).then_some((register, port))
    }
}
