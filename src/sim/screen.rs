//! A snapshot of the screen.

use core::fmt;
use std::string::String;
use std::vec::Vec;

use super::rom::{self, Chart};
use super::{Panel, comparison};

/// The dot row that decides which line a strip reads as, when scrolling shows parts of two.
const DECIDING_DOT_ROW: usize = 3;

/// What the screen shows at one moment. Two screens that differ only in RAM that is out of
/// sight are equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen {
    /// Cells in each strip and each line.
    pub(super) strip_width: u8,
    /// 2 where a row is made of two halves, else 1.
    pub(super) strips_per_row: u8,
    /// Dot rows in a cell: 8, or 11 in the tall font.
    pub(super) cell_height: u8,
    /// The screen in reading order.
    pub(super) strips: Vec<Strip>,
    /// The lines of text of which some part is visible.
    pub(super) lines: Vec<TextLine>,
    pub(super) is_backlight_on: bool,
}

/// A row of the screen, or half of a split row.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Strip {
    /// What each dot row shows, from the top. Empty if the controller does not drive the strip.
    pub dot_rows: Vec<DotRow>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct DotRow {
    /// An index into [`Screen::lines`].
    pub line: usize,
    /// The dot row within that line's cells.
    pub row: u8,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct TextLine {
    pub cells: Vec<Cell>,
    pub cursor: Option<Cursor>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cell {
    /// `character` is U+FFFD for a shape that Unicode lacks.
    Rom { code: u8, character: char },
    /// The left dot is bit 4. Rows past the cell's height are 0.
    Glyph { slot: u8, rows: [u8; 11] },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cursor {
    /// An index into [`TextLine::cells`].
    pub cell: u8,
    pub style: CursorStyle,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct CursorStyle {
    pub underline: bool,
    pub blink: bool,
    pub invert: bool,
    /// The other three apply to every cell of the line.
    pub whole_line: bool,
}

impl Screen {
    /// Returns the visible text, one string of the panel's full width for each row.
    ///
    /// - A custom character that has the dots of a character of
    ///   [`Font::EUROPEAN`](crate::Font::EUROPEAN) reads as that character. If several share the
    ///   shape, Latin comes first, then Cyrillic, then Greek.
    /// - Any other custom character reads as U+0000 to U+0007, by its slot.
    /// - A ROM character that Unicode lacks reads as U+FFFD.
    /// - Code 0xDF of ROM A00 reads as `°`, unless it follows a kana.
    /// - A row reads as the line of text that fills most of it, so a line of double height appears
    ///   twice.
    pub fn rows(&self) -> Vec<String> {
        let rows = self.strips.chunks(self.strips_per_row.into());
        rows.map(|strips| rom::read_row(strips.iter().flat_map(|strip| self.characters(strip))))
            .collect()
    }

    /// Returns the column and row of each visible cursor. Only a 40x4 panel can show two.
    ///
    /// While the address counter is in CGRAM or icon RAM, a cursor that is on shows in the cell
    /// whose address has the same number. That place is inferred.
    pub fn cursors(&self) -> Vec<(u8, u8)> {
        let position = |(index, line): (usize, &TextLine)| {
            let cell = line.cursor?.cell;
            let mut strips = self.strips.iter();
            let strip = strips.position(|strip| strip.main_line() == Some(index))? as u8;
            let first_column = strip % self.strips_per_row * self.strip_width;
            Some((first_column + cell, strip / self.strips_per_row))
        };
        self.lines.iter().enumerate().filter_map(position).collect()
    }

    /// Returns whether the backlight is lit.
    pub fn is_backlight_on(&self) -> bool {
        self.is_backlight_on
    }

    /// A screen to which the controllers have yet to add their strips.
    pub(super) fn new(panel: &Panel, is_backlight_on: bool) -> Self {
        Self {
            strip_width: panel.strip_width,
            strips_per_row: panel.strips_per_row,
            cell_height: 8,
            strips: Vec::new(),
            lines: Vec::new(),
            is_backlight_on,
        }
    }

    /// The cell that [`rows`](Self::rows) reads at that place.
    pub(super) fn text_cell(&self, column: usize, row: usize) -> Option<&Cell> {
        let (strip, index) = self.strip_at(column, row)?;
        self.lines.get(strip.main_line()?)?.cells.get(index)
    }

    /// The strip that covers a place on the screen, and the index of the cell within it.
    pub(super) fn strip_at(&self, column: usize, row: usize) -> Option<(&Strip, usize)> {
        let width = usize::from(self.strip_width);
        let strips = self.strips.chunks(self.strips_per_row.into()).nth(row)?;
        Some((strips.get(column.checked_div(width)?)?, column % width))
    }

    fn characters(&self, strip: &Strip) -> impl Iterator<Item = char> {
        let line = strip.main_line().and_then(|index| self.lines.get(index));
        (0..usize::from(self.strip_width)).map(move |index| {
            let cell = line.and_then(|line| line.cells.get(index));
            cell.map_or(' ', Cell::character)
        })
    }
}

/// Prints the visible text in a box. A custom character appears as its slot, `₀` to `₇`.
impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&comparison::framed(&self.rows(), &[]))
    }
}

impl Strip {
    fn main_line(&self) -> Option<usize> {
        Some(self.dot_rows.get(DECIDING_DOT_ROW)?.line)
    }
}

impl Cell {
    pub fn from_rom(chart: &Chart, code: u8) -> Self {
        let character = chart.character(code);
        Self::Rom { code, character }
    }

    pub fn from_cgram(slot: u8, bytes: &[u8]) -> Self {
        let rows = core::array::from_fn(|row| bytes.get(row).map_or(0, |byte| byte & 0x1F));
        Self::Glyph { slot, rows }
    }

    fn character(&self) -> char {
        match *self {
            Self::Rom { character, .. } => character,
            Self::Glyph { slot, .. } => self.font_character().unwrap_or(slot.into()),
        }
    }
}

impl CursorStyle {
    /// The cursor on that cell, if there is a cell and the style shows anything.
    pub fn at(self, cell: Option<usize>) -> Option<Cursor> {
        let cell = u8::try_from(cell?).ok()?;
        (self.underline || self.blink || self.invert).then_some(Cursor { cell, style: self })
    }
}
