//! The HD44780 and its clones.

mod glass;
mod instructions;
mod ws0010;

use super::memory::{Bank, stepped};
use super::{Context, Controller, Memory, POWER_ON_NS, State, Wait};
use crate::sim::settings::{ExecutionTimes, Settings};
use crate::sim::violation::Evidence;
use crate::sim::{Panel, Quirk, Screen, Transfer, ViolationKind};
use ws0010::Ws0010;

const CGRAM_SIZE: u8 = 64;
const DDRAM_SIZE: u8 = 80;
const SECOND_LINE: u8 = 0x40;
const INTERNAL_RESET_NS: u64 = 10_000_000;

#[derive(Debug)]
pub struct Hd44780 {
    memory: Memory,
    registers: Registers,
}

/// All that power-on resets, apart from the RAM.
#[derive(Debug)]
struct Registers {
    /// Its shift counts up to 80 in either line mode.
    modes: State,
    busy: Wait,
    power_on_wait: Wait,
    /// The flowchart's wait after the latest function set, and those still to come.
    init_wait: Wait,
    init_waits_ns: &'static [u64],
    /// Whether a function set that keeps the bus width may change the lines and font.
    accepts_format: bool,
    function_sets_in_a_row: u8,
    /// The address from before a data access, and until when the status shows it (tADD).
    lagging_address: Option<(u8, u64)>,
    ws0010: Ws0010,
}

impl Registers {
    fn at_power_on(now: u64) -> Self {
        Self {
            modes: State::POWER_ON,
            busy: Wait::new(now, INTERNAL_RESET_NS),
            power_on_wait: Wait::new(now, POWER_ON_NS),
            init_wait: Wait::default(),
            init_waits_ns: &[4_100_000, 100_000],
            accepts_format: true,
            function_sets_in_a_row: 0,
            lagging_address: None,
            ws0010: Ws0010::default(),
        }
    }
}

fn execution_times(settings: &Settings) -> ExecutionTimes {
    settings.execution.unwrap_or_else(|| ExecutionTimes {
        instruction_ns: settings.scaled_ns(38_000, 270),
        data_ns: settings.scaled_ns(43_000, 270),
        clear_ns: settings.scaled_ns(1_520_000, 270),
    })
}

impl Hd44780 {
    pub fn new() -> Self {
        Self { memory: Memory::new(CGRAM_SIZE.into()), registers: Registers::at_power_on(0) }
    }

    fn line_length(&self) -> u8 {
        if self.registers.modes.lines == 2 { DDRAM_SIZE / 2 } else { DDRAM_SIZE }
    }

    /// Where an address comes in the ring of 80 characters, if it is defined.
    fn ring_position(&self, address: u8) -> Option<u8> {
        let length = self.line_length();
        if address < length {
            return Some(address);
        }
        let position = address.checked_sub(SECOND_LINE)? + length;
        (position < DDRAM_SIZE).then_some(position)
    }

    fn step_address(&mut self, forwards: bool) {
        let address = self.memory.address;
        self.memory.address = match (self.memory.bank, self.ring_position(address)) {
            (Bank::Cgram, _) => stepped(address, forwards, CGRAM_SIZE),
            (_, None) => stepped(address, forwards, 0x80),
            (_, Some(position)) => {
                let next = stepped(position, forwards, DDRAM_SIZE);
                next / self.line_length() * SECOND_LINE + next % self.line_length()
            }
        };
    }

    fn shift_display(&mut self, left: bool) {
        let modes = &mut self.registers.modes;
        modes.shift = stepped(modes.shift, left, DDRAM_SIZE);
    }

    fn fetch(&mut self) {
        let memory = &mut self.memory;
        memory.data_register = match memory.bank {
            Bank::Cgram => memory.cgram.get(memory.address),
            _ => memory.ddram.get(memory.address),
        };
    }

    fn check_address(&self, context: &mut Context) -> bool {
        let address = self.memory.address;
        let is_defined = self.memory.bank == Bank::Cgram || self.ring_position(address).is_some();
        if !is_defined {
            context.report(ViolationKind::UndefinedAddress, Evidence::Byte(address));
        }
        is_defined
    }

    fn write_data(&mut self, byte: u8, context: &mut Context) {
        let (address, modes) = (self.memory.address, self.registers.modes);
        if self.memory.bank == Bank::Cgram {
            self.memory.cgram.set(address, byte);
        } else if self.check_address(context) {
            self.memory.ddram.set(address, byte);
            if modes.autoscroll {
                self.shift_display(modes.increment);
            }
        }
        self.memory.data_register = byte;
        self.finish_data_access(context);
    }

    fn finish_data_access(&mut self, context: &Context) {
        let busy = Wait::new(context.now, execution_times(context.settings).data_ns);
        let lag = Wait::new(busy.end(), context.settings.clocks_ns(3) / 2);
        self.registers.busy = busy;
        self.registers.lagging_address = Some((self.memory.address, lag.end()));
        self.step_address(self.registers.modes.increment);
    }
}

impl Controller for Hd44780 {
    fn power_on(&mut self, now: u64) {
        self.memory.power_on();
        self.registers = Registers::at_power_on(now);
    }

    fn is_four_bit(&self) -> bool {
        self.registers.modes.four_bit
    }

    fn busy(&self, _now: u64, _settings: &Settings) -> Wait {
        self.registers.busy
    }

    fn reported_address(&self, now: u64) -> u8 {
        match self.registers.lagging_address {
            Some((address, until)) if now < until => address,
            _ => self.memory.address,
        }
    }

    fn check_write(&self, context: &mut Context) {
        context.require(ViolationKind::PowerOnWait, self.registers.power_on_wait);
        if !context.settings.has(Quirk::Ws0010) {
            context.require(ViolationKind::InitWait, self.registers.init_wait);
        }
    }

    fn resynchronises(&mut self, instruction_nibble: Option<u8>, settings: &Settings) -> bool {
        let Registers { modes, ws0010, .. } = &mut self.registers;
        let is_in_step =
            settings.has(Quirk::Ws0010) && ws0010.count_zeros(instruction_nibble, modes.four_bit);
        if is_in_step {
            modes.four_bit = false;
        }
        is_in_step
    }

    fn write(&mut self, transfer: Transfer, context: &mut Context) -> bool {
        match transfer {
            Transfer::Data(byte) => self.write_data(byte, context),
            Transfer::Instruction(byte) => {
                self.registers.lagging_address = None;
                self.registers.busy = Wait::new(context.now, self.execute(byte, context));
            }
        }
        true
    }

    fn finish_read(&mut self, context: &mut Context) {
        self.check_address(context);
        self.finish_data_access(context);
        self.fetch();
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn memory_mut(&mut self) -> &mut Memory {
        &mut self.memory
    }

    fn state(&self) -> State {
        let modes = self.registers.modes;
        State { shift: modes.shift % self.line_length(), ..modes }
    }

    fn draw(&self, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        self.draw_strips(panel, settings, screen);
    }
}
