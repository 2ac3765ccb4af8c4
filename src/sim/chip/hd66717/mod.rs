//! The HD66717.

mod draw;
mod instructions;
mod power;
mod state;

pub use state::Hd66717State;

use super::memory::{Bank, ICON_ADDRESSES, junk, stepped};
use super::{Context, Controller, ExtraState, Memory, State, Wait};
use crate::sim::settings::{ExecutionTimes, Settings};
use crate::sim::violation::Evidence;
use crate::sim::{Panel, Screen, Transfer, ViolationKind};

const CGRAM_SIZE: u8 = 32;
const DDRAM_LINES: u8 = 5;
const LINE_LENGTH: u8 = 12;
const LINE_STRIDE: u8 = 0x10;
const SEGRAM_START: u8 = 8;
const SEGRAM_BITS: u8 = 0x1F;
const RESET_PULSE_NS: u64 = 10_000_000;
const RESET_CLOCKS: u64 = 1000;

#[derive(Debug)]
pub struct Hd66717 {
    is_four_bit: bool,
    memory: Memory,
    registers: Hd66717State,
    activity: Activity,
    /// When the oscillator was started in standby.
    oscillator_started_at: Option<u64>,
}

/// The latest thing to make the controller busy.
#[derive(Clone, Copy, Debug)]
enum Activity {
    HeldInReset { since: u64 },
    Initialising { since: u64 },
    Executing(Wait),
}

fn execution_times(settings: &Settings) -> ExecutionTimes {
    settings.execution.unwrap_or_else(|| ExecutionTimes {
        instruction_ns: settings.clocks_ns(10),
        data_ns: settings.clocks_ns(10),
        clear_ns: settings.clocks_ns(310),
    })
}

/// Where an address comes in the ring of 60 characters, if it is defined.
fn ring_position(address: u8) -> Option<u8> {
    let (line, column) = (address / LINE_STRIDE, address % LINE_STRIDE);
    (line < DDRAM_LINES && column < LINE_LENGTH).then_some(line * LINE_LENGTH + column)
}

impl Hd66717 {
    pub fn new(is_four_bit: bool) -> Self {
        let mut controller = Self {
            is_four_bit,
            memory: Memory::new(CGRAM_SIZE.into()),
            registers: Hd66717State::default(),
            activity: Activity::Initialising { since: 0 },
            oscillator_started_at: None,
        };
        controller.power_on(0);
        controller
    }

    fn reset(&mut self) {
        self.memory.blank();
        self.memory.point_at(Bank::Ddram, 0);
        self.registers =
            Hd66717State { lines: 4, segram: self.registers.segram, ..Hd66717State::default() };
        self.oscillator_started_at = None;
    }

    fn points_at_annunciator(&self) -> bool {
        let count = self.registers.annunciators.len();
        self.memory.bank == Bank::Icons && usize::from(self.memory.address) < count
    }

    /// The byte at the address counter, if it can be read.
    fn addressed_byte(&self) -> Option<u8> {
        let address = self.memory.address;
        match self.memory.bank {
            Bank::Ddram => ring_position(address).map(|_| self.memory.ddram.get(address)),
            Bank::Cgram => Some(self.memory.cgram.get(address)),
            Bank::Icons => {
                let index = usize::from(address.checked_sub(SEGRAM_START)?);
                self.registers.segram.get(index).copied()
            }
        }
    }

    fn fetch(&mut self) {
        if let Some(byte) = self.addressed_byte() {
            self.memory.data_register = byte;
        }
    }

    fn write_data(&mut self, byte: u8, context: &mut Context) {
        let address = self.memory.address;
        if self.points_at_annunciator() {
            self.registers.annunciators[usize::from(address)] = byte;
        } else if self.check_address(context) {
            match self.memory.bank {
                Bank::Ddram => self.memory.ddram.set(address, byte),
                Bank::Cgram => self.memory.cgram.set(address, byte),
                Bank::Icons => {
                    let index = usize::from(address - SEGRAM_START);
                    self.registers.segram[index] = byte & SEGRAM_BITS;
                }
            }
        }
        self.memory.data_register = byte;
        self.finish_data_access(context);
    }

    fn check_address(&self, context: &mut Context) -> bool {
        let is_defined = self.addressed_byte().is_some();
        if !is_defined {
            let address = Evidence::Byte(self.memory.address);
            context.report(ViolationKind::UndefinedAddress, address);
        }
        is_defined
    }

    fn finish_data_access(&mut self, context: &Context) {
        let (address, forwards) = (self.memory.address, !self.registers.decrement);
        self.memory.address = match (self.memory.bank, ring_position(address)) {
            (Bank::Cgram, _) => stepped(address, forwards, CGRAM_SIZE),
            (Bank::Icons, _) => stepped(address, forwards, ICON_ADDRESSES),
            (Bank::Ddram, None) => stepped(address, forwards, 0x80),
            (Bank::Ddram, Some(position)) => {
                let next = stepped(position, forwards, DDRAM_LINES * LINE_LENGTH);
                next / LINE_LENGTH * LINE_STRIDE + next % LINE_LENGTH
            }
        };
        let ns = execution_times(context.settings).data_ns * self.clock_divisor();
        self.activity = Activity::Executing(Wait::new(context.now, ns));
    }

    fn clock_divisor(&self) -> u64 {
        if self.registers.clock_divided { 4 } else { 1 }
    }
}

impl Controller for Hd66717 {
    fn power_on(&mut self, now: u64) {
        self.memory.power_on();
        self.registers.segram = core::array::from_fn(|index| junk(index as u8) & SEGRAM_BITS);
        self.reset();
        self.activity = Activity::Initialising { since: now };
    }

    fn is_four_bit(&self) -> bool {
        self.is_four_bit
    }

    fn busy(&self, now: u64, settings: &Settings) -> Wait {
        match self.activity {
            Activity::HeldInReset { .. } => Wait::new(now, settings.clocks_ns(RESET_CLOCKS)),
            Activity::Initialising { since } => Wait::new(since, settings.clocks_ns(RESET_CLOCKS)),
            Activity::Executing(wait) => wait,
        }
    }

    fn assume_ready(&mut self) {
        if !matches!(self.activity, Activity::HeldInReset { .. }) {
            self.activity = Activity::Executing(Wait::default());
        }
    }

    fn check_status_read(&self, context: &mut Context) {
        self.permits(power::Access::StatusRead, context);
    }

    fn follow_reset(&mut self, is_low: bool, context: &mut Context) -> bool {
        match (self.activity, is_low) {
            (Activity::HeldInReset { .. }, true) => {}
            (Activity::HeldInReset { since }, false) => {
                context.require(ViolationKind::ResetPulse, Wait::new(since, RESET_PULSE_NS));
                self.activity = Activity::Initialising { since: context.now };
            }
            (_, true) => {
                self.reset();
                self.activity = Activity::HeldInReset { since: context.now };
            }
            (_, false) => return false,
        }
        true
    }

    fn write(&mut self, transfer: Transfer, context: &mut Context) -> bool {
        if !self.permits(power::Access::Write(transfer), context) {
            return false;
        }
        match transfer {
            Transfer::Data(byte) => self.write_data(byte, context),
            Transfer::Instruction(byte) => {
                let divisor_before = self.clock_divisor();
                let ns = self.execute(byte, context) * self.clock_divisor().max(divisor_before);
                self.activity = Activity::Executing(Wait::new(context.now, ns));
            }
        }
        true
    }

    fn finish_read(&mut self, context: &mut Context) {
        if self.permits(power::Access::DataRead, context) {
            self.check_address(context);
            self.finish_data_access(context);
            self.fetch();
        }
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn memory_mut(&mut self) -> &mut Memory {
        &mut self.memory
    }

    fn state(&self) -> State {
        State {
            four_bit: self.is_four_bit,
            lines: self.registers.lines,
            display_on: self.registers.characters_on,
            cursor_on: self.registers.underline_cursor,
            blink_on: self.registers.blinking_cursor,
            increment: !self.registers.decrement,
            ..State::POWER_ON
        }
    }

    fn extra_state(&self, _settings: &Settings) -> Option<ExtraState> {
        Some(ExtraState::Hd66717(self.registers))
    }

    fn draw(&self, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        self.draw_strips(panel, settings.rom, screen);
    }
}
