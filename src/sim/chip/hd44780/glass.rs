//! What an HD44780 puts on the glass.

use super::{Hd44780, SECOND_LINE};
use crate::sim::screen::{Cell, CursorStyle, DotRow, Strip, TextLine};
use crate::sim::settings::Settings;
use crate::sim::{CharacterRom, Panel, Quirk, Screen};

impl Hd44780 {
    pub(super) fn draw_strips(&self, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        let modes = self.registers.modes;
        let is_powered = !settings.has(Quirk::Ws0010) || self.registers.ws0010.shows_text;
        let height = if modes.tall_font { 11 } else { 8 };
        for &start in panel.strip_starts() {
            let mut strip = Strip::default();
            if is_powered && modes.display_on && (start < SECOND_LINE || modes.lines == 2) {
                let line = screen.lines.len();
                strip.dot_rows = (0..height).map(|row| DotRow { line, row }).collect();
                screen.cell_height = screen.cell_height.max(height);
                screen.lines.push(self.text_line(start, panel.strip_width, settings.rom));
            }
            screen.strips.push(strip);
        }
    }

    fn text_line(&self, start: u8, width: u8, rom: CharacterRom) -> TextLine {
        let modes = self.registers.modes;
        let first = u16::from(start % SECOND_LINE) + u16::from(modes.shift);
        let addresses = (first..first + u16::from(width))
            .map(|offset| (start & SECOND_LINE) + (offset % u16::from(self.line_length())) as u8);
        let style = CursorStyle {
            underline: modes.cursor_on,
            blink: modes.blink_on,
            ..CursorStyle::default()
        };
        let cursor = self.memory.cursor_address();
        TextLine {
            cursor: style.at(addresses.clone().position(|shown| Some(shown) == cursor)),
            cells: addresses.map(|address| self.cell(address, rom)).collect(),
        }
    }

    fn cell(&self, address: u8, rom: CharacterRom) -> Cell {
        let cgram = &self.memory.cgram;
        match self.memory.ddram.get(address) {
            code @ 0x10.. => Cell::from_rom(rom, code),
            code if self.registers.modes.tall_font => {
                let slot = code >> 1 & 3;
                Cell::from_cgram(slot, &cgram.bytes_from::<11>(slot * 16))
            }
            code => {
                let slot = code & 7;
                Cell::from_cgram(slot, &cgram.bytes_from::<8>(slot * 8))
            }
        }
    }
}
