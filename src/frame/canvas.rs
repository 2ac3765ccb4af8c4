//! A frame without its size in its type, so that the logic is compiled once.

use super::cell::{Cell, Content};
use super::slots::{Slots, Tenant};
use crate::engine::contents::Contents;
use crate::engine::cursor::Cursor;
use crate::engine::ram::GlyphRam;
use crate::engine::state::State;
use crate::{Font, Glyph, Rom};

/// In `Canvas::shown`: what the cell shows is not known. A frame never sends this code.
pub const UNKNOWN: u8 = 0x0F;

pub struct Canvas<'a> {
    pub columns: u8,
    pub rows: u8,
    /// What was drawn, in reading order.
    pub cells: &'a mut [Cell],
    /// The codes in the controller.
    pub shown: &'a mut [u8],
    pub book: &'a mut Book,
}

/// Everything in a frame but its cells.
#[derive(Debug)]
pub struct Book {
    pub rom: &'static Rom,
    pub font: &'static Font,
    pub cursor: Cursor,
    pub clip: bool,
    /// 5x10 dots, where two codes show each slot.
    pub tall: bool,
    pub slots: Slots,
    /// Nothing was drawn since the slots were allotted.
    pub allotted: bool,
    /// The last look at the screen found something to send.
    pub flushing: bool,
    pub stand_ins: u8,
    pub ticket: Contents,
    /// A `poll_recover` is under way.
    pub recovering: bool,
    /// How far a check has come.
    pub checked: u16,
}

impl Book {
    /// The character code that shows `cell`.
    #[inline]
    pub fn code_of(&self, cell: Cell, ram: GlyphRam) -> u8 {
        cell.as_code().unwrap_or_else(|| match self.slots.showing(cell) {
            Some(slot) => ram.code_or(slot, self.rom.replacement()),
            None => self.stand_in(cell),
        })
    }

    fn stand_in(&self, cell: Cell) -> u8 {
        let code = match cell.content() {
            Content::Block(block) => Some(block.stand_in()),
            Content::Glyph(index) => Some(self.font.stand_in(index, self.rom)),
            Content::Code(_) | Content::Slot(_) => None,
        };
        code.unwrap_or(self.rom.replacement())
    }

    /// One row of what belongs in `slot`. A 5x10 slot is blank below the eighth.
    pub fn glyph_row(&self, slot: u8, row: u8) -> u8 {
        let glyph = match self.slots.get(slot).tenant {
            Tenant::Defined(glyph) => Some(glyph),
            Tenant::Cell(cell) => match cell.content() {
                Content::Glyph(index) => Some(self.font.glyph_at(index)),
                Content::Block(block) => Some(block.glyph()),
                Content::Code(_) | Content::Slot(_) => None,
            },
            Tenant::Nobody | Tenant::Reserved => None,
        };
        let rows = glyph.as_ref().map(Glyph::rows).unwrap_or_default();
        rows.get(usize::from(row)).copied().unwrap_or(0)
    }
}

impl Canvas<'_> {
    pub fn row_mut(&mut self, row: u8) -> &mut [Cell] {
        self.book.allotted = false;
        let (start, columns) = (usize::from(row) * usize::from(self.columns), self.columns.into());
        self.cells.get_mut(start..).and_then(|rest| rest.get_mut(..columns)).unwrap_or_default()
    }

    /// Becomes the screen's holder. If something else wrote to it, our record is worthless.
    pub fn take_screen(&mut self, state: &mut State) {
        if !state.contents.is_held_by(self.book.ticket) {
            self.shown.fill(if state.contents.is_blank() { b' ' } else { UNKNOWN });
            self.book.slots.forget_uploads(state.glyph_ram);
            self.book.allotted = false;
            self.book.flushing = false;
            self.book.checked = 0;
            state.contents.claim(&mut self.book.ticket);
        }
    }
}
