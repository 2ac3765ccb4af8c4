//! What a compatible controller puts on the screen.

use core::iter;

use super::Common;
use super::line_map::LineMap;
use crate::sim::rom::Chart;
use crate::sim::screen::{Cell, CursorStyle, DotRow, Strip, TextLine};
use crate::sim::{CharacterRom, Panel, Screen};

const CELL_HEIGHT: u8 = 8;
const TALL_CELL_HEIGHT: u8 = 11;

/// Where each character code takes its dots from.
#[derive(Clone, Copy, Debug)]
pub struct CharacterSet {
    pub chart: &'static Chart,
    /// The codes below this one show CGRAM.
    pub first_rom_code: u8,
}

impl From<CharacterRom> for CharacterSet {
    fn from(rom: CharacterRom) -> Self {
        Self { chart: rom.chart(), first_rom_code: 0x10 }
    }
}

/// A line of DDRAM, and how many rows of the panel it fills.
#[derive(Clone, Copy, Debug)]
pub struct ShownLine {
    pub line: u8,
    pub rows: usize,
}

impl Common {
    /// Draws a panel whose wiring decides which addresses each row shows.
    pub fn draw_at_row_starts(
        &self,
        panel: &Panel,
        is_powered: bool,
        characters: CharacterSet,
        screen: &mut Screen,
    ) {
        let stride = LineMap::TWO_LINES.stride;
        let height = if self.modes.tall_font { TALL_CELL_HEIGHT } else { CELL_HEIGHT };
        for &start in panel.strip_starts() {
            let mut strip = Strip::default();
            if is_powered && self.modes.display_on && (start < stride || self.map.count == 2) {
                let line = screen.lines.len();
                strip.dot_rows = (0..height).map(|row| DotRow { line, row }).collect();
                screen.cell_height = screen.cell_height.max(height);
                let (first, column) = (start & stride, start % stride);
                screen.lines.push(self.text_line(first, column, panel.strip_width, characters));
            }
            screen.strips.push(strip);
        }
    }

    /// Each line of DDRAM in turn, as high as `heights` says. Lines past its end fill one row.
    pub fn lines_in_order(&self, heights: &[usize]) -> impl Iterator<Item = ShownLine> {
        let heights = heights.iter().copied().chain(iter::repeat(1));
        (0..self.map.count).zip(heights).map(|(line, rows)| ShownLine { line, rows })
    }

    /// Fills the panel from the top with these lines. Rows that are left over stay blank.
    pub fn draw_lines(
        &self,
        panel: &Panel,
        mut shown: impl Iterator<Item = ShownLine>,
        characters: CharacterSet,
        screen: &mut Screen,
    ) {
        let row_count = panel.strip_starts().len();
        while self.modes.display_on && screen.strips.len() < row_count {
            let Some(ShownLine { line, rows }) = shown.next() else { break };
            let (first, line) = (line * self.map.stride, screen.lines.len());
            screen.lines.push(self.text_line(first, 0, panel.strip_width, characters));
            let mut dot_rows =
                (0..CELL_HEIGHT).flat_map(|row| iter::repeat_n(DotRow { line, row }, rows));
            for _ in 0..rows {
                let dot_rows = dot_rows.by_ref().take(CELL_HEIGHT.into()).collect();
                screen.strips.push(Strip { dot_rows });
            }
        }
        screen.strips.resize(row_count, Strip::default());
    }

    /// `width` cells of the line that starts at address `first`, from `column` on.
    fn text_line(&self, first: u8, column: u8, width: u8, characters: CharacterSet) -> TextLine {
        let left = u16::from(column) + u16::from(self.modes.shift);
        let addresses = (left..left + u16::from(width))
            .map(|offset| first + (offset % u16::from(self.map.length)) as u8);
        let style = CursorStyle {
            underline: self.modes.cursor_on,
            blink: self.modes.blink_on,
            ..CursorStyle::default()
        };
        let cursor = self.memory.cursor_address();
        TextLine {
            cursor: style.at(addresses.clone().position(|shown| shown == cursor)),
            cells: addresses.map(|address| self.cell(address, characters)).collect(),
        }
    }

    fn cell(&self, address: u8, characters: CharacterSet) -> Cell {
        let (code, cgram) = (self.memory.ddram.get(address), &self.memory.cgram);
        if code >= characters.first_rom_code {
            Cell::from_rom(characters.chart, code)
        } else if self.modes.tall_font {
            let slot = code >> 1 & 3;
            Cell::from_cgram(slot, &cgram.bytes_from::<11>(slot * 16))
        } else {
            let slot = code & 7;
            Cell::from_cgram(slot, &cgram.bytes_from::<8>(slot * 8))
        }
    }
}
