//! The ST7032 and the ST7036, which adds a third line and a third instruction table.

mod state;

pub use state::St7032State;

use super::draw::CharacterSet;
use super::line_map::LineMap;
use super::{Common, Variant, bits_of};
use crate::sim::chip::memory::Bank;
use crate::sim::chip::{Context, ExtraState, Wait};
use crate::sim::settings::{ExecutionTimes, Settings};
use crate::sim::violation::Evidence;
use crate::sim::{Panel, Screen, Transfer, ViolationKind};

const THREE_LINES: LineMap = LineMap { count: 3, length: 16, stride: 0x10 };
const ONE_DOUBLE_LINE: LineMap = LineMap { length: 40, ..LineMap::ONE_LINE };

const TIMES: ExecutionTimes =
    ExecutionTimes { instruction_ns: 26_300, data_ns: 26_300, clear_ns: 1_080_000 };
const TIMES_KHZ: u64 = 380;
/// The frame rate for each value of F, which tunes the oscillator.
const FRAME_HZ: [u64; 8] = [122, 131, 144, 161, 183, 221, 274, 347];
const FOLLOWER_WAIT_NS: u64 = 200_000_000;
/// The booster takes at most this supply. Up to here, the panel shows nothing without it.
const BOOSTER_MAX_MV: u32 = 3500;
const ICON_BITS: u8 = 0x1F;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Part {
    St7032,
    St7036,
    St7036ThreeLines,
}

#[derive(Clone, Debug)]
pub struct St7032 {
    part: Part,
    registers: St7032State,
    follower_wait: Wait,
}

impl St7032 {
    pub fn new() -> Self {
        Self {
            part: Part::St7032,
            registers: St7032State::POWER_ON,
            follower_wait: Wait::default(),
        }
    }

    pub fn st7036(panel: &Panel) -> Self {
        let has_three_lines = panel.strip_starts().len() == 3;
        let part = if has_three_lines { Part::St7036ThreeLines } else { Part::St7036 };
        Self { part, ..Self::new() }
    }

    fn set_function(&mut self, common: &mut Common, byte: u8) {
        let bit = bits_of(byte);
        common.modes.four_bit = !bit(4);
        self.registers.double_height = bit(2);
        self.registers.table = byte & if self.part == Part::St7032 { 0b01 } else { 0b11 };
        common.map = match (bit(3), bit(2)) {
            (true, _) if self.part == Part::St7036ThreeLines => THREE_LINES,
            (false, true) => ONE_DOUBLE_LINE,
            (two_lines, _) => LineMap::from_n(two_lines),
        };
    }

    /// A 4-bit init passes through forbidden modes, because D0 to D3 float high. So a mode is
    /// judged only when something other than a function set is written in it.
    fn check_mode(&self, common: &Common, context: &mut Context) {
        let mut forbid =
            |what| context.report(ViolationKind::UndefinedInstruction, Evidence::Text(what));
        if self.registers.double_height && common.map == LineMap::TWO_LINES {
            forbid("double height is set together with two lines");
        }
        if self.registers.table == 3 {
            forbid("instruction table 3 is selected");
        }
    }

    fn set_bias(&mut self, byte: u8, context: &mut Context) {
        self.registers.quarter_bias = bits_of(byte)(3);
        match (self.part, byte & 0b111) {
            (Part::St7032, frequency) => self.registers.frequency = frequency,
            (Part::St7036, 0b100) | (Part::St7036ThreeLines, 0b101) => {}
            _ => context.report(ViolationKind::UndefinedInstruction, Evidence::Byte(byte)),
        }
    }

    fn set_power(&mut self, byte: u8, context: &mut Context) {
        let (bit, registers) = (bits_of(byte), &mut self.registers);
        (registers.icons_on, registers.booster_on) = (bit(3), bit(2));
        registers.contrast = (byte & 0b11) << 4 | registers.contrast & 0x0F;
        if registers.booster_on && context.settings.supply_mv > BOOSTER_MAX_MV {
            let evidence = Evidence::Text("the booster is on with a supply above 3.5 V");
            context.report(ViolationKind::BoosterSupply, evidence);
        }
    }

    fn set_follower(&mut self, byte: u8, now: u64) {
        let is_on = bits_of(byte)(3);
        if self.part == Part::St7032 && is_on && !self.registers.follower_on {
            self.follower_wait = Wait::new(now, FOLLOWER_WAIT_NS);
        }
        (self.registers.follower_on, self.registers.follower_gain) = (is_on, byte & 0b111);
    }
}

impl Variant for St7032 {
    const INTERNAL_RESET_NS: u64 = 40_000_000;
    const RESET_PULSE_NS: Option<u64> = Some(100_000);

    fn execution_ns(&self, transfer: Transfer, settings: &Settings) -> u64 {
        let ns = settings.execution_times_at(TIMES, TIMES_KHZ).of(transfer);
        let [usual_hz, hz] = [St7032State::POWER_ON, self.registers]
            .map(|registers| FRAME_HZ[usize::from(registers.frequency)]);
        ns * usual_hz / hz.min(usual_hz)
    }

    fn assume_long_powered(&mut self) {
        self.follower_wait = Wait::default();
    }

    fn execute(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        if let 0x20..=0x3F = byte {
            return self.set_function(common, byte);
        }
        self.check_mode(common, context);
        match (self.registers.table, byte) {
            (_, 0x0C..=0x0F) if !common.modes.display_on => {
                context.require(ViolationKind::FollowerWait, self.follower_wait);
                common.execute(byte, context);
            }
            (0, _) | (_, 0x00..=0x0F | 0x80..=0xFF) => common.execute(byte, context),
            (1, 0x10..=0x1F) => self.set_bias(byte, context),
            (1, 0x40..=0x4F) => common.set_address(Bank::Icons, byte & 0x0F),
            (1, 0x50..=0x5F) => self.set_power(byte, context),
            (1, 0x60..=0x6F) => self.set_follower(byte, context.now),
            (1, 0x70..=0x7F) => {
                self.registers.contrast = self.registers.contrast & 0x30 | byte & 0x0F;
            }
            (2, 0x10..=0x1F) => self.registers.upper_rows_doubled = bits_of(byte)(3),
            _ => context.report(ViolationKind::UndefinedInstruction, Evidence::Byte(byte)),
        }
    }

    fn write_data(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        self.check_mode(common, context);
        common.write_data(byte, context);
    }

    fn extra_state(&self, common: &Common, settings: &Settings) -> Option<ExtraState> {
        let icons = common.memory.icons.bytes_from(0).map(|byte| byte & ICON_BITS);
        let supply_mv = settings.supply_mv;
        Some(ExtraState::St7032(St7032State { icons, supply_mv, ..self.registers }))
    }

    fn draw(&self, common: &Common, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        let registers = &self.registers;
        let has_voltage = registers.booster_on || settings.supply_mv > BOOSTER_MAX_MV;
        let heights: &[usize] = match common.map {
            _ if !registers.double_height => &[],
            THREE_LINES if !registers.upper_rows_doubled => &[1, 2],
            _ => &[2],
        };
        let shown = common.lines_in_order(heights).filter(|_| registers.follower_on && has_voltage);
        let characters = CharacterSet { first_rom_code: 8, ..settings.rom.into() };
        common.draw_lines(panel, shown, characters, screen);
    }
}
