//! The RAM, modes and instructions that every compatible controller has.

use super::bits_of;
use super::line_map::LineMap;
use crate::sim::chip::memory::{Bank, ICON_ADDRESSES, stepped};
use crate::sim::chip::{Context, Memory, State};
use crate::sim::violation::Evidence;
use crate::sim::{Quirk, ViolationKind};

const CGRAM_SIZE: u8 = 64;
/// The shift counts up to this, which is a multiple of every line length.
const SHIFT_PERIOD: u8 = 80;

#[derive(Debug)]
pub struct Common {
    pub memory: Memory,
    /// The number of lines is kept in `map`, and not here.
    pub modes: State,
    pub map: LineMap,
}

impl Common {
    pub fn new() -> Self {
        let memory = Memory::new(CGRAM_SIZE.into());
        Self { memory, modes: State::POWER_ON, map: LineMap::ONE_LINE }
    }

    pub fn power_on(&mut self) {
        self.memory.power_on();
        (self.modes, self.map) = (State::POWER_ON, LineMap::ONE_LINE);
    }

    pub fn state(&self) -> State {
        State { lines: self.map.count, shift: self.modes.shift % self.map.length, ..self.modes }
    }

    /// Executes an instruction as the HD44780 does. Function set is left to each chip.
    pub fn execute(&mut self, byte: u8, context: &Context) {
        let bit = bits_of(byte);
        let modes = &mut self.modes;
        match byte {
            0x00 | 0x20..=0x3F => {}
            0x01 => {
                modes.increment = true;
                modes.shift = 0;
                self.memory.blank();
                let keeps_address = context.settings.has(Quirk::KeepsAddressOnClear);
                let address = if keeps_address { self.memory.address } else { 0 };
                self.memory.point_at(Bank::Ddram, address);
            }
            0x02..=0x03 => {
                modes.shift = 0;
                self.memory.point_at(Bank::Ddram, 0);
            }
            0x04..=0x07 => (modes.increment, modes.autoscroll) = (bit(1), bit(0)),
            0x08..=0x0F => {
                (modes.display_on, modes.cursor_on, modes.blink_on) = (bit(2), bit(1), bit(0));
            }
            0x10..=0x17 => {
                self.step_address(bit(2));
                self.fetch();
            }
            0x18..=0x1F => self.shift_display(!bit(2)),
            0x40..=0x7F => self.set_address(Bank::Cgram, byte & 0x3F),
            // The datasheet leaves 0x28 undefined, but real firmware uses it for the second line.
            0xA8 if self.map == LineMap::TWO_LINES => self.set_address(Bank::Ddram, 0x40),
            0x80..=0xFF => self.set_address(Bank::Ddram, byte & 0x7F),
        }
    }

    pub fn set_address(&mut self, bank: Bank, address: u8) {
        self.memory.point_at(bank, address);
        self.fetch();
    }

    pub fn write_data(&mut self, byte: u8, context: &mut Context) {
        if self.check_address(context) {
            let address = self.memory.address;
            self.memory.addressed_ram().set(address, byte);
            if self.modes.autoscroll && self.memory.bank == Bank::Ddram {
                self.shift_display(self.modes.increment);
            }
        }
        self.memory.data_register = byte;
        self.step_address(self.modes.increment);
    }

    pub fn finish_read(&mut self, context: &mut Context) {
        self.check_address(context);
        self.step_address(self.modes.increment);
        self.fetch();
    }

    fn step_address(&mut self, forwards: bool) {
        let address = self.memory.address;
        self.memory.address = match self.memory.bank {
            Bank::Ddram => self.map.step(address, forwards),
            Bank::Cgram => stepped(address, forwards, CGRAM_SIZE),
            Bank::Icons => stepped(address, forwards, ICON_ADDRESSES),
        };
    }

    fn shift_display(&mut self, left: bool) {
        self.modes.shift = stepped(self.modes.shift, left, SHIFT_PERIOD);
    }

    fn fetch(&mut self) {
        let address = self.memory.address;
        self.memory.data_register = self.memory.addressed_ram().get(address);
    }

    fn check_address(&self, context: &mut Context) -> bool {
        let address = self.memory.address;
        let is_defined = self.memory.bank != Bank::Ddram || self.map.contains(address);
        if !is_defined {
            context.report(ViolationKind::UndefinedAddress, Evidence::Byte(address));
        }
        is_defined
    }
}
