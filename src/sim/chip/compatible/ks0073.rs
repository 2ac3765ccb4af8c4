//! The KS0073, as far as its four-line mode.

use super::line_map::LineMap;
use super::{Common, Variant, bits_of};
use crate::sim::chip::Context;
use crate::sim::settings::Settings;
use crate::sim::{Panel, Screen};

#[derive(Clone, Debug, Default)]
pub struct Ks0073 {
    /// N.
    two_lines: bool,
    /// NW, which overrides N.
    four_lines: bool,
}

impl Variant for Ks0073 {
    fn execute(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        let bit = bits_of(byte);
        match (byte, common.modes.extended) {
            (0x20..=0x3F, _) => {
                common.modes.four_bit = !bit(4);
                self.two_lines = bit(3);
                common.modes.extended = bit(2);
            }
            (0x08..=0x0F, true) => self.four_lines = bit(0),
            (0x01, _) | (_, false) => common.execute(byte, context),
            // The rest of the extended set is not modelled.
            (_, true) => {}
        }
        common.map =
            if self.four_lines { LineMap::FOUR_LINES } else { LineMap::from_n(self.two_lines) };
    }

    fn draw(&self, common: &Common, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        let repeated = core::iter::repeat_with(|| common.lines_in_order(&[])).flatten();
        common.draw_lines(panel, repeated, settings.rom.into(), screen);
    }
}
