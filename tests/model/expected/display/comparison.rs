//! Comparing the simulated module with the model.

use hd44780_lcd::sim::Simulator;

use super::Display;
use crate::setup::Chip;
use crate::step::names::*;

impl Display {
    pub fn assert_shown_by(&self, sim: &Simulator) {
        self.outputs.assert_shown_by(sim);
        if self.is_settled && !self.is_garbled {
            self.assert_modes_are_shown_by(sim);
            self.assert_cursor_is_shown_by(sim);
            self.settings.assert_shown_by(sim);
            self.assert_ram_is_shown_by(sim);
        }
    }

    fn assert_modes_are_shown_by(&self, sim: &Simulator) {
        let (state, module) = (sim.state(), &self.setup.module);
        assert!(
            !state.is_mid_byte() && !state.is_extended(),
            "the nibble phase and the instruction set"
        );
        assert_eq!(state.is_display_on(), self.is_on, "whether the display is on");
        assert_eq!(
            state.is_incrementing(),
            !self.cursor.is_right_to_left,
            "whether text goes to the right"
        );
        assert_eq!(state.is_autoscroll_on(), self.autoscrolls, "autoscroll");
        assert_eq!(state.is_tall_font(), module.is_tall, "5x10 dots");
        assert_eq!(
            i32::from(state.shift()),
            self.shift.rem_euclid(module.lines.length.into()),
            "the shift"
        );
    }

    fn assert_cursor_is_shown_by(&self, sim: &Simulator) {
        let (state, address) = (sim.state(), self.address_ahead(0));
        let style = [Hidden, Underline, Blink, UnderlineAndBlink]
            [usize::from(state.is_cursor_on()) + 2 * usize::from(state.is_blink_on())];
        let may_be = |style| self.styles.iter().any(|it| it.0 == style);
        let is_placed = self.knows_cursor && !self.is_cursor_astray;
        if self.setup.module.has_two_controllers() {
            // The simulator gives the registers of only the upper controller.
            let cursors = sim.cursors();
            let is_right = cursors == [self.cursor.cell()]
                && self.styles.iter().any(|it| it.0 != Hidden)
                || cursors.is_empty() && may_be(Hidden);
            assert!(
                is_right || !is_placed || !self.is_on || self.shift % 40 != 0,
                "the cursors: {cursors:?}"
            );
            assert!(cursors.len() < 2, "two cursors");
            if address >= 0x80 || !is_placed {
                return;
            }
        }
        assert!(may_be(style), "the cursor style: {style:?}, and not one of {:?}", self.styles);
        if is_placed
            && (style != Hidden || self.settings.has(InvertingCursor(On)))
            && !self.settings.is_asleep()
        {
            assert_eq!(sim.address_counter(), address, "the address of the visible cursor");
        }
    }

    fn assert_ram_is_shown_by(&self, sim: &Simulator) {
        let module = &self.setup.module;
        let [ddram, cgram, segram] = &self.ram;
        for address in
            module.lines.starts.iter().flat_map(|&start| start..start + module.lines.length)
        {
            let Some(code) = ddram[usize::from(address)] else { continue };
            assert_eq!(char::from(sim.ddram(address)), char::from(code), "DDRAM at {address:#04X}");
        }
        for (address, row) in
            (0..64).zip(cgram).filter_map(|(address, row)| Some((address, (*row)?)))
        {
            let held = [address, address | 0x80].map(|address| sim.cgram(address) & 31);
            assert_eq!(held, [row & 31; 2], "CGRAM at {address:#04X}");
        }
        if module.chip == Chip::Hd66717 {
            for (held, written) in sim.hd66717_state().unwrap().segram().into_iter().zip(segram) {
                assert_eq!(held & 31, written.unwrap_or(held) & 31, "SEGRAM");
            }
        }
    }
}
