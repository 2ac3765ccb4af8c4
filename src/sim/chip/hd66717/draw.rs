//! What an HD66717 puts on the screen.

use core::iter;
use std::vec::Vec;

use super::{DDRAM_LINES, Hd66717, LINE_LENGTH, LINE_STRIDE};
use crate::sim::screen::{Cell, CursorStyle, DotRow, Strip, TextLine};
use crate::sim::{CharacterRom, Panel, Screen};

const CELL_HEIGHT: u8 = 8;

impl Hd66717 {
    pub(super) fn draw_strips(&self, panel: &Panel, rom: CharacterRom, screen: &mut Screen) {
        let state = &self.registers;
        let is_visible = state.characters_on && state.booster_on && !state.asleep && !state.standby;
        let driven = if is_visible { state.lines.into() } else { 0 };

        let mut dot_rows = self.dot_rows();
        for strip in 0..panel.strip_starts().len() {
            let height = if strip < driven { CELL_HEIGHT } else { 0 };
            let dot_rows: Vec<_> = dot_rows.by_ref().take(height.into()).collect();
            screen.strips.push(Strip { dot_rows });
        }

        let shown = screen.strips.iter().flat_map(|strip| &strip.dot_rows);
        let line_count = shown.last().map_or(0, |dot_row| dot_row.line + 1);
        let ddram_lines = (state.scroll_line..).map(|line| line % DDRAM_LINES);
        let lines = ddram_lines.take(line_count).map(|line| self.text_line(line, rom));
        screen.lines.extend(lines);
    }

    /// The dot rows from the top of the screen down, with lines counted from the first one shown.
    fn dot_rows(&self) -> impl Iterator<Item = DotRow> {
        let rows_of = |line| (0..CELL_HEIGHT).map(move |row| DotRow { line, row });
        (0..usize::from(DDRAM_LINES))
            .flat_map(rows_of)
            .skip(self.registers.scroll_dot_row.into())
            .flat_map(|dot_row| {
                let is_doubled = self.registers.double_height.get(dot_row.line) == Some(&true);
                iter::repeat_n(dot_row, if is_doubled { 2 } else { 1 })
            })
    }

    fn text_line(&self, line: u8, rom: CharacterRom) -> TextLine {
        let addresses = line * LINE_STRIDE..line * LINE_STRIDE + LINE_LENGTH;
        let style = CursorStyle {
            underline: self.registers.underline_cursor,
            blink: self.registers.blinking_cursor,
            invert: self.registers.inverting_cursor,
            whole_line: self.registers.line_cursor,
        };
        let cursor = self.memory.cursor_address();
        TextLine {
            cursor: style.at(addresses.clone().position(|shown| shown == cursor)),
            cells: addresses.map(|address| self.cell(address, rom)).collect(),
        }
    }

    fn cell(&self, address: u8, rom: CharacterRom) -> Cell {
        match self.memory.ddram.get(address) {
            code @ 0x10.. => Cell::from_rom(rom.chart(), code),
            code => {
                let slot = code & 3;
                Cell::from_cgram(slot, &self.memory.cgram.bytes_from::<8>(slot * 8))
            }
        }
    }
}
