//! Where the shape of each character comes from.

use super::cell::{Cell, Content};
use crate::{Font, Glyph, Rom};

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

    /// How badly such a cell needs a slot. It is `u8::MAX` if its stand-in cannot be read.
    pub fn need(self, cell: Cell) -> u8 {
        match cell.content() {
            Content::Glyph(index) => self.font.need(index, self.rom),
            _ => u8::MAX,
        }
    }
}
