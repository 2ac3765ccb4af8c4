//! The HD44780 itself, and the clones that a [`Quirk`] describes.

use super::line_map::LineMap;
use super::ws0010::{self, Ws0010};
use super::{Common, Variant, bits_of};
use crate::sim::chip::{Context, Wait};
use crate::sim::settings::{ExecutionTimes, Settings};
use crate::sim::{Panel, Quirk, Screen, Transfer, ViolationKind};

#[derive(Clone, Debug)]
pub struct Hd44780 {
    /// The flowchart's wait after the latest function set, and those still to come.
    init_wait: Wait,
    init_waits_ns: &'static [u64],
    /// Whether a function set that keeps the bus width may change the lines and font.
    accepts_format: bool,
    function_sets_in_a_row: u8,
    ws0010: Ws0010,
}

impl Hd44780 {
    pub fn new() -> Self {
        Self {
            init_wait: Wait::default(),
            init_waits_ns: &[4_100_000, 100_000],
            accepts_format: true,
            function_sets_in_a_row: 0,
            ws0010: Ws0010::default(),
        }
    }

    fn set_function(&mut self, common: &mut Common, byte: u8, settings: &Settings) {
        let (bit, is_ws0010) = (bits_of(byte), settings.has(Quirk::Ws0010));
        let four_bit = !bit(4) || common.modes.four_bit && is_ws0010;
        self.accepts_format |= common.modes.four_bit != four_bit;
        // Three in a row are the flowchart's reset by instruction.
        self.accepts_format |= self.function_sets_in_a_row >= 3;
        self.function_sets_in_a_row = self.function_sets_in_a_row.saturating_add(1);
        if self.accepts_format {
            common.map = LineMap::from_n(bit(3));
            common.modes.four_bit = four_bit;
            common.modes.tall_font = bit(2) && !bit(3);
            common.modes.font_bank = if is_ws0010 { byte & ws0010::FONT_BANK } else { 0 };
        }
    }

    fn start_init_wait(&mut self, now: u64) {
        if let Some((&ns, later)) = self.init_waits_ns.split_first() {
            self.init_wait = Wait::new(now, ns);
            self.init_waits_ns = later;
        }
    }
}

impl Variant for Hd44780 {
    fn execution_ns(&self, transfer: Transfer, settings: &Settings) -> u64 {
        match transfer {
            Transfer::Instruction(0x01) if settings.has(Quirk::Ws0010) => ws0010::CLEAR_NS,
            _ => settings.execution_times(ExecutionTimes::HD44780).of(transfer),
        }
    }

    fn check_write(&self, context: &mut Context) {
        if !context.settings.has(Quirk::Ws0010) {
            context.require(ViolationKind::InitWait, self.init_wait);
        }
    }

    fn assume_long_powered(&mut self) {
        self.init_wait = Wait::default();
    }

    fn resynchronises(
        &mut self,
        common: &mut Common,
        nibble: Option<u8>,
        settings: &Settings,
    ) -> bool {
        let is_resync =
            settings.has(Quirk::Ws0010) && self.ws0010.count_zeros(nibble, common.modes.four_bit);
        common.modes.four_bit &= !is_resync;
        is_resync
    }

    fn execute(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        if !matches!(byte, 0x00 | 0x20..=0x3F) {
            self.accepts_format = false;
            self.function_sets_in_a_row = 0;
        }
        match byte {
            0x13 | 0x17 | 0x1B | 0x1F if context.settings.has(Quirk::Ws0010) => {
                self.ws0010.shows_text = byte == ws0010::TEXT_MODE_POWER_ON;
            }
            0x20..=0x3F => {
                self.set_function(common, byte, context.settings);
                self.start_init_wait(context.now);
            }
            _ => common.execute(byte, context),
        }
    }

    fn draw(&self, common: &Common, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        let is_powered = !settings.has(Quirk::Ws0010) || self.ws0010.shows_text;
        common.draw_at_row_starts(panel, is_powered, settings.rom.into(), screen);
    }
}
