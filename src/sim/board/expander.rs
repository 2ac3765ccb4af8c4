//! The registers and pins of the three port expanders.

use embedded_hal::digital::PinState;

use super::BackpackWiring;

// The MCP23008's registers.
const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
/// The bit of IOCON that stops the register pointer from advancing.
const SEQOP: u8 = 0x20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExpanderModel {
    Pcf8574 { address: u8 },
    Mcp23008 { address: u8 },
    Hc595,
}

/// The state of the eight pins, by bit.
#[derive(Clone, Copy, Debug)]
pub struct Port {
    /// High or released, rather than low.
    pub set_high: u8,
    pub push_pull: u8,
    pub pulled_up: u8,
}

#[derive(Debug)]
pub struct Expander {
    pub model: ExpanderModel,
    pub backpack: BackpackWiring,
    /// Whether the I2C message in progress is for this expander.
    pub is_addressed: bool,
    /// The two simpler chips use OLAT alone.
    registers: [u8; OLAT + 1],
    pointer: usize,
    expects_pointer: bool,
}

impl Expander {
    pub fn new(model: ExpanderModel, backpack: BackpackWiring) -> Self {
        let mut registers = [0; OLAT + 1];
        match model {
            ExpanderModel::Pcf8574 { .. } => registers[OLAT] = 0xFF,
            ExpanderModel::Mcp23008 { .. } => registers[IODIR] = 0xFF,
            ExpanderModel::Hc595 => {}
        }
        Self { model, backpack, is_addressed: false, registers, pointer: 0, expects_pointer: false }
    }

    pub fn port(&self) -> Port {
        let inputs = self.registers[IODIR];
        let (push_pull, pulled_up) = match self.model {
            ExpanderModel::Pcf8574 { .. } => (0, 0xFF),
            _ => (!inputs, self.registers[GPPU]),
        };
        Port { set_high: self.registers[OLAT] | inputs, push_pull, pulled_up }
    }

    pub fn is_backlight_on(&self) -> bool {
        match self.backpack.backlight {
            None => true,
            Some((bit, PinState::High)) => self.unloaded_levels() & bit != 0,
            Some((bit, PinState::Low)) => self.port().set_high & bit == 0,
        }
    }

    /// The levels of pins that nothing else drives or pulls.
    pub fn unloaded_levels(&self) -> u8 {
        let port = self.port();
        port.set_high & (port.push_pull | port.pulled_up)
    }

    pub fn hear_address(&mut self, heard: u8) {
        self.is_addressed = match self.model {
            ExpanderModel::Pcf8574 { address } | ExpanderModel::Mcp23008 { address } => {
                address == heard
            }
            ExpanderModel::Hc595 => false,
        };
        self.expects_pointer = true;
    }

    pub fn write(&mut self, byte: u8) {
        if !self.has_registers() {
            self.registers[OLAT] = byte;
        } else if core::mem::take(&mut self.expects_pointer) {
            self.pointer = byte.into();
        } else {
            match self.next_register() {
                GPIO | OLAT => self.registers[OLAT] = byte,
                INTF | INTCAP => {}
                register @ ..OLAT => self.registers[register] = byte,
                _ => {}
            }
        }
    }

    pub fn read(&mut self, pin_levels: u8) -> u8 {
        if !self.has_registers() {
            return pin_levels;
        }
        match self.next_register() {
            GPIO => pin_levels ^ (self.registers[IPOL] & self.registers[IODIR]),
            register => self.registers.get(register).copied().unwrap_or(0),
        }
    }

    fn has_registers(&self) -> bool {
        matches!(self.model, ExpanderModel::Mcp23008 { .. })
    }

    fn next_register(&mut self) -> usize {
        let register = self.pointer;
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = if register < OLAT { register + 1 } else { 0 };
        }
        register
    }
}
