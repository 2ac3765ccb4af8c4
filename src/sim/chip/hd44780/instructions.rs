//! The HD44780's instruction table.

use super::{Hd44780, execution_times, ws0010};
use crate::sim::Quirk;
use crate::sim::chip::memory::Bank;
use crate::sim::chip::{Context, Wait};

impl Hd44780 {
    /// Returns the execution time.
    pub(super) fn execute(&mut self, byte: u8, context: &Context) -> u64 {
        let settings = context.settings;
        let times = execution_times(settings);
        let bit = |index: u8| byte >> index & 1 == 1;
        if !matches!(byte, 0x00 | 0x20..=0x3F) {
            self.registers.accepts_format = false;
            self.registers.function_sets_in_a_row = 0;
        }
        let modes = &mut self.registers.modes;
        match byte {
            0x00 => {}
            0x01 => {
                modes.increment = true;
                modes.shift = 0;
                self.memory.blank();
                let keeps_address = settings.has(Quirk::KeepsAddressOnClear);
                let address = if keeps_address { self.memory.address } else { 0 };
                self.memory.point_at(Bank::Ddram, address);
                let is_oled = settings.has(Quirk::Ws0010);
                return if is_oled { ws0010::CLEAR_NS } else { times.clear_ns };
            }
            0x02..=0x03 => {
                modes.shift = 0;
                self.memory.point_at(Bank::Ddram, 0);
                return times.clear_ns;
            }
            0x04..=0x07 => (modes.increment, modes.autoscroll) = (bit(1), bit(0)),
            0x08..=0x0F => {
                (modes.display_on, modes.cursor_on, modes.blink_on) = (bit(2), bit(1), bit(0));
            }
            0x13 | 0x17 | 0x1B | 0x1F if settings.has(Quirk::Ws0010) => {
                self.registers.ws0010.shows_text = byte == ws0010::TEXT_MODE_POWER_ON;
            }
            0x10..=0x17 => {
                self.step_address(bit(2));
                self.fetch();
            }
            0x18..=0x1F => self.shift_display(!bit(2)),
            0x20..=0x3F => {
                let is_held_at_four_bits = modes.four_bit && settings.has(Quirk::Ws0010);
                self.set_function(!bit(4) || is_held_at_four_bits, bit(3), bit(2));
                self.start_init_wait(context.now);
            }
            0x40..=0x7F => self.set_address(Bank::Cgram, byte & 0x3F),
            0x80..=0xFF => self.set_address(Bank::Ddram, byte & 0x7F),
        }
        times.instruction_ns
    }

    fn set_function(&mut self, four_bit: bool, two_lines: bool, tall_font: bool) {
        let registers = &mut self.registers;
        registers.accepts_format |= registers.modes.four_bit != four_bit;
        // Three in a row are the flowchart's reset by instruction.
        registers.accepts_format |= registers.function_sets_in_a_row >= 3;
        registers.function_sets_in_a_row = registers.function_sets_in_a_row.saturating_add(1);
        if registers.accepts_format {
            registers.modes.four_bit = four_bit;
            registers.modes.lines = if two_lines { 2 } else { 1 };
            registers.modes.tall_font = tall_font && !two_lines;
        }
    }

    fn start_init_wait(&mut self, now: u64) {
        if let Some((&ns, later)) = self.registers.init_waits_ns.split_first() {
            self.registers.init_wait = Wait::new(now, ns);
            self.registers.init_waits_ns = later;
        }
    }

    fn set_address(&mut self, bank: Bank, address: u8) {
        self.memory.point_at(bank, address);
        self.fetch();
    }
}
