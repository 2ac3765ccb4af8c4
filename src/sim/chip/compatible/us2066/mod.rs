//! The US2066 OLED controller, as far as its init sequence, its text and its reads.

mod state;
#[cfg(test)]
mod tests;

pub use state::Us2066State;

use super::draw::CharacterSet;
use super::line_map::LineMap;
use super::{Common, Variant, bits_of};
use crate::sim::chip::{Context, ExtraState};
use crate::sim::rom::charts;
use crate::sim::settings::{ExecutionTimes, Settings};
use crate::sim::us2066_reads::{FirstRead, PART_ID, Turns, Us2066Reads};
use crate::sim::violation::Evidence;
use crate::sim::{Panel, Screen, Transfer, ViolationKind};

const THREE_LINES: LineMap = LineMap { count: 3, ..LineMap::FOUR_LINES };
const FUNCTION_SELECTION_B: u8 = 0x72;

#[derive(Clone, Debug)]
pub struct Us2066 {
    registers: Us2066State,
    /// N.
    has_even_lines: bool,
    /// NW.
    has_extra_lines: bool,
    /// DH.
    double_height: bool,
    /// UD2 and UD1.
    doubled_lines: u8,
    is_turn_of_part_id: bool,
}

impl Us2066 {
    pub fn new() -> Self {
        Self {
            registers: Us2066State::POWER_ON,
            has_even_lines: false,
            has_extra_lines: true,
            double_height: false,
            doubled_lines: 0b11,
            is_turn_of_part_id: false,
        }
    }

    fn line_map(&self) -> LineMap {
        match (self.has_extra_lines, self.has_even_lines) {
            (false, two_lines) => LineMap::from_n(two_lines),
            (true, false) => THREE_LINES,
            (true, true) => LineMap::FOUR_LINES,
        }
    }

    fn set_function(&mut self, common: &mut Common, byte: u8) {
        let bit = bits_of(byte);
        (self.has_even_lines, common.modes.extended) = (bit(3), bit(1));
        if !common.modes.extended {
            (self.double_height, self.registers.special) = (bit(2), bit(0));
        }
    }

    /// Each of these three returns whether the byte is in its table.
    fn execute_basic(&mut self, common: &mut Common, byte: u8, context: &Context) -> bool {
        let is_defined = !(self.registers.special && matches!(byte, 0x10..=0x1F | 0x40..=0x7F));
        if is_defined {
            common.execute(byte, context);
        }
        is_defined
    }

    fn execute_extended(&mut self, common: &mut Common, byte: u8, context: &Context) -> bool {
        match byte {
            0x01 => common.execute(byte, context),
            0x04..=0x07 => self.registers.upright = byte == 0x06,
            0x08..=0x0F => self.has_extra_lines = bits_of(byte)(0),
            0x10..=0x1F if !self.registers.special => self.doubled_lines = byte >> 2 & 0b11,
            0x71 | 0x72 => self.registers.awaiting = Some(byte),
            0x78 | 0x79 => self.registers.oled_commands = byte == 0x79,
            // Scrolling is not modelled.
            0x10..=0x1F | 0x80..=0xFF => {}
            _ => return false,
        }
        true
    }

    fn execute_oled_command(&mut self, byte: u8) -> bool {
        match byte {
            0x78 | 0x79 => self.registers.oled_commands = byte == 0x79,
            0x23 | 0x81 | 0xD5 | 0xD9..=0xDC => self.registers.awaiting = Some(byte),
            _ => return false,
        }
        true
    }

    fn characters(&self) -> CharacterSet {
        let selection = self.registers.parameter(FUNCTION_SELECTION_B).unwrap_or(0);
        let chart = match selection >> 2 & 0b11 {
            0 => &charts::US2066_A,
            1 => &charts::US2066_B,
            _ => &charts::ST7032,
        };
        CharacterSet { chart, first_rom_code: [16, 8, 6, 0][usize::from(selection & 0b11)] }
    }
}

impl Variant for Us2066 {
    const INTERNAL_RESET_NS: u64 = 1_000_000;
    const POWER_ON_WAIT_NS: u64 = 1_000_000;
    const RESET_PULSE_NS: Option<u64> = Some(3000);

    fn power_on(&self, common: &mut Common) {
        common.map = self.line_map();
    }

    /// A parameter of 1, 2 or 3 is not a clear or a return home.
    fn execution_ns(&self, transfer: Transfer, settings: &Settings) -> u64 {
        let times = settings.execution_times(ExecutionTimes::HD44780);
        if self.registers.oled_commands { times.instruction_ns } else { times.of(transfer) }
    }

    fn execute(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        if let Some(command) = self.registers.awaiting.take() {
            if self.registers.oled_commands {
                return self.registers.set_parameter(command, byte);
            }
            let evidence = Evidence::Text("0x71 and 0x72 take their parameter as data");
            context.report(ViolationKind::UndefinedInstruction, evidence);
        }
        let is_defined = match byte {
            _ if self.registers.oled_commands => self.execute_oled_command(byte),
            0x20..=0x3F => {
                self.set_function(common, byte);
                true
            }
            _ if common.modes.extended => self.execute_extended(common, byte, context),
            _ => self.execute_basic(common, byte, context),
        };
        if !is_defined {
            context.report(ViolationKind::UndefinedInstruction, Evidence::Byte(byte));
        }
        common.map = self.line_map();
    }

    fn write_data(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        if self.registers.oled_commands {
            let evidence = Evidence::Text("data was written in the OLED command set");
            context.report(ViolationKind::UndefinedInstruction, evidence);
        } else if let Some(command) = self.registers.awaiting.take() {
            self.registers.set_parameter(command, byte);
        } else {
            common.write_data(byte, context);
        }
    }

    fn finish_write(&mut self, common: &mut Common, byte: u8, settings: &Settings) {
        let Us2066Reads { first_read, turns } = settings.us2066_reads;
        if first_read == FirstRead::Dummy {
            common.memory.data_register = byte;
        }
        if turns != Turns::GoOn {
            self.is_turn_of_part_id = turns == Turns::RestartWithPartId;
        }
    }

    fn finish_read(&self, common: &mut Common, context: &mut Context) {
        let address = common.memory.address;
        common.finish_read(context);
        if context.settings.us2066_reads.first_read == FirstRead::Dummy {
            common.memory.data_register = common.memory.addressed_ram().get(address);
        }
    }

    fn in_place_of_address(&self) -> Option<u8> {
        self.is_turn_of_part_id.then_some(PART_ID)
    }

    fn finish_status_read(&mut self) {
        self.is_turn_of_part_id = !self.is_turn_of_part_id;
    }

    fn extra_state(&self, _common: &Common, _settings: &Settings) -> Option<ExtraState> {
        Some(ExtraState::Us2066(self.registers))
    }

    fn draw(&self, common: &Common, panel: &Panel, _settings: &Settings, screen: &mut Screen) {
        let heights: &[usize] = match self.doubled_lines {
            _ if !self.double_height => &[],
            0b00 => &[1, 1, 2],
            0b01 => &[1, 2],
            0b10 => &[2, 2],
            _ => &[2],
        };
        common.draw_lines(panel, common.lines_in_order(heights), self.characters(), screen);
    }
}
