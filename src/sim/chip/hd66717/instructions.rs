//! The HD66717's instruction table.

use super::{Hd66717, execution_times};
use crate::sim::ViolationKind;
use crate::sim::chip::Context;
use crate::sim::chip::memory::Bank;
use crate::sim::violation::Evidence;

impl Hd66717 {
    /// Returns the execution time at the undivided clock.
    pub(super) fn execute(&mut self, byte: u8, context: &mut Context) -> u64 {
        let times = execution_times(context.settings);
        let bit = |index: u8| byte >> index & 1 == 1;
        let low_bits = (bit(2), bit(1), bit(0));
        let (state, address) = (&mut self.registers, self.memory.address);
        match byte {
            0x00 => {}
            0x01 => {
                state.decrement = false;
                self.memory.blank();
                self.memory.point_at(Bank::Ddram, 0);
                return times.clear_ns;
            }
            0x02 => self.memory.point_at(Bank::Ddram, 0),
            0x03 if state.standby => {
                self.oscillator_started_at.get_or_insert(context.now);
            }
            0x03 => {}
            0x04..=0x07 => (state.decrement, state.clock_divided) = (!bit(1), bit(0)),
            0x08..=0x0F => {
                (state.inverting_cursor, state.underline_cursor, state.blinking_cursor) = low_bits;
            }
            0x10..=0x17 => (state.characters_on, state.segments_on, state.line_cursor) = low_bits,
            0x18..=0x1F => {
                (state.booster_on, state.asleep, state.standby) = low_bits;
                self.oscillator_started_at = None;
            }
            0x20..=0x3F => {
                state.lines = (byte >> 3 & 3) + 1;
                state.double_height = [bit(0), bit(1), bit(2)];
            }
            0x40..=0x5F => {
                state.scroll_line = byte >> 2 & 4 | state.scroll_line & 3;
                state.contrast = byte & 0x0F;
            }
            0x60..=0x7F => {
                state.scroll_line = state.scroll_line & 4 | byte >> 3 & 3;
                state.scroll_dot_row = byte & 7;
            }
            0x80..=0x9F => {
                state.annunciators_on = bit(4);
                self.set_address(Bank::Icons, byte & 0x0F);
            }
            0xA0..=0xBF => self.set_address(Bank::Cgram, byte & 0x1F),
            0xC0..=0xC3 => self.set_address(Bank::Ddram, (byte & 3) << 5 | address & 0x1F),
            0xC4..=0xDF => {
                context.report(ViolationKind::UndefinedInstruction, Evidence::Byte(byte));
            }
            0xE0..=0xFF => self.set_address(Bank::Ddram, address & 0x60 | byte & 0x1F),
        }
        times.instruction_ns
    }

    fn set_address(&mut self, bank: Bank, address: u8) {
        self.memory.point_at(bank, address);
        self.fetch();
    }
}
