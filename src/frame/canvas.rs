//! A frame without its size in its type, so that the logic is compiled only once.

use super::cell::{Cell, Content};
use super::check::CheckStage;
use super::flush::FlushState;
use super::glyph_cache::GlyphCache;
use super::pen::MakeRoom;
use crate::text::cursor::{Cursor, Position};
use crate::{CursorStyle, Font, Glyph, Rom};

/// In the shadow copy: what the cell shows is not known. A frame never sends this code.
pub const UNKNOWN: u8 = 0x0F;

pub struct Canvas<'a> {
    pub(super) columns: u8,
    pub(super) rows: u8,
    /// What was drawn, in reading order.
    pub(super) cells: &'a mut [Cell],
    /// The shadow copy of DDRAM, in the same order.
    pub(super) shadow: &'a mut [u8],
    pub(super) state: &'a mut State,
}

/// Everything in a frame but its cells and their shadow copy.
#[derive(Clone, Debug)]
#[repr(C)] // The large glyph cache comes last, so that the other fields are cheap to reach.
pub(super) struct State {
    pub flush: FlushState,
    pub characters: Characters,
    /// What a frame that scrolls does when text passes its last row. It is a function, so that
    /// other frames do not link it.
    pub make_room: Option<MakeRoom>,
    pub check: CheckStage,
    /// Where the next character is drawn.
    pub cursor: Cursor,
    pub visible_cursor: Option<(Position, CursorStyle)>,
    pub clips: bool,
    /// 5x10 dots, where two codes show each slot.
    pub is_tall: bool,
    pub glyphs: GlyphCache,
}

/// Where the shape of each character comes from.
#[derive(Clone, Copy, Debug)]
pub(super) struct Characters {
    pub rom: &'static Rom,
    pub font: &'static Font,
}

impl Characters {
    /// The dots of a cell that needs a slot.
    pub fn glyph(self, cell: Cell) -> Glyph {
        match cell.content() {
            Content::Glyph(index) => self.font.glyph_at(index),
            Content::Block(block) => block.glyph(),
            Content::Code(_) | Content::Slot(_) => Glyph::default(),
        }
    }

    /// The ROM code that such a cell shows when it gets no slot.
    pub fn stand_in(self, cell: Cell) -> u8 {
        match cell.content() {
            Content::Glyph(index) => self.font.stand_in(index, self.rom),
            Content::Block(block) => block.stand_in(),
            Content::Code(_) | Content::Slot(_) => self.rom.replacement(),
        }
    }

    /// How badly such a cell needs a slot. A piece of a widget has no good stand-in.
    pub fn need(self, cell: Cell) -> u8 {
        match cell.content() {
            Content::Glyph(index) => self.font.need(index, self.rom),
            _ => u8::MAX,
        }
    }
}
