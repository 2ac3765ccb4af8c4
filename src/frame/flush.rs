//! Sends the difference between a frame and the screen.
//!
//! Each request is worked out afresh from the two, so drawing may go on between `nb` polls.
//!
//! The address counter goes round: up through the glyph slots, up through the text, and again.
//! That takes the fewest addresses, and a part that never stops changing cannot hold up the rest.
//!
//! A slot is loaded only when every cell that shows it is to keep it, and a cell is written only
//! when its slot is loaded. So no cell shows a glyph that was not drawn there.

use core::ops::Range;

use super::canvas::{Canvas, UNKNOWN};
use super::order::{self, ALL_ADDRESSES, Site};
use crate::engine::job::{Job, Request};
use crate::engine::ram::{Access, GlyphRam, Location};
use crate::engine::state::State;

pub struct Flush<'a> {
    canvas: Canvas<'a>,
    is_cheaper_to_rewrite: fn(u8, u8) -> bool,
    requested: Option<Write>,
    /// The sweep came to its end during this call.
    has_ended: bool,
}

#[derive(Clone, Copy)]
enum Write {
    Cell { site: Site, code: u8 },
    GlyphRow { slot: u8 },
}

impl<'a> Flush<'a> {
    pub fn new(canvas: Canvas<'a>, is_cheaper_to_rewrite: fn(u8, u8) -> bool) -> Self {
        Self { canvas, is_cheaper_to_rewrite, requested: None, has_ended: false }
    }

    fn choose(&self, state: &State) -> Option<Write> {
        let Location { access, address } = state.counter;
        let (ram, is_flushing) = (state.glyph_ram, self.canvas.book.flushing);
        let first_glyph = || self.glyph_row_from(0, ram);
        let write = match access {
            Access::WriteText => {
                // A flush starts with the glyphs, so that the text has no gaps to come back to.
                let opening = if is_flushing { None } else { first_glyph() };
                let behind = || self.cell_in(0..address, state);
                opening.or_else(|| self.cell_ahead(state)).or_else(first_glyph).or_else(behind)
            }
            _ => {
                let from = if is_flushing && access == Access::WriteGlyph { address } else { 0 };
                let any_cell = || self.cell_in(ALL_ADDRESSES, state);
                self.glyph_row_from(from, ram).or_else(any_cell).or_else(first_glyph)
            }
        };
        write.or_else(|| self.break_deadlock(state))
    }

    /// The first slot that can be loaded and whose next row is at `address` or above.
    #[inline(never)]
    fn glyph_row_from(&self, address: u8, ram: GlyphRam) -> Option<Write> {
        let can_load = |&number: &u8| {
            let slot = self.canvas.book.slots.get(number);
            slot.awaits_upload(ram)
                && ram.address(number) + slot.rows_sent >= address
                && self.first_to_leave(number, ram).is_none()
        };
        (0..ram.slots()).find(can_load).map(|slot| Write::GlyphRow { slot })
    }

    /// The index of a cell that shows `slot` but is to show something else.
    fn first_to_leave(&self, slot: u8, ram: GlyphRam) -> Option<usize> {
        let Canvas { book, cells, shown, .. } = &self.canvas;
        let code = ram.code(slot);
        let mut cells = cells.iter().zip(shown.iter());
        cells.position(|(&cell, &shown)| shown == code && book.slots.showing(cell) != Some(slot))
    }

    /// The first cell at `addresses` that differs and can be written.
    fn cell_in(&self, addresses: Range<u8>, state: &State) -> Option<Write> {
        let Canvas { book, cells, shown, .. } = &self.canvas;
        let unloaded = book.slots.unloaded(state.glyph_ram);
        order::find_in(&state.geometry, addresses, |site| {
            let code = book.code_of(*cells.get(site.index)?, state.glyph_ram);
            (code != *shown.get(site.index)? && !unloaded.has(code))
                .then_some(Write::Cell { site, code })
        })
    }

    /// The next cell from the address counter on, or the cheapest way towards it.
    fn cell_ahead(&self, state: &State) -> Option<Write> {
        let address = state.counter.address;
        let write = self.cell_in(address..ALL_ADDRESSES.end, state)?;
        match write {
            Write::Cell { site, .. } if (self.is_cheaper_to_rewrite)(address, site.address) => {
                self.rewrite(address, state).or(Some(write))
            }
            _ => Some(write),
        }
    }

    fn rewrite(&self, address: u8, state: &State) -> Option<Write> {
        let index = state.geometry.index_at(address)?;
        let code = *self.canvas.shown.get(index)?;
        (code != UNKNOWN).then_some(Write::Cell { site: Site { address, index }, code })
    }

    /// Cells that swap slots wait for each other. Blanking one of them lets the rest go on.
    fn break_deadlock(&self, state: &State) -> Option<Write> {
        let (slots, ram) = (&self.canvas.book.slots, state.glyph_ram);
        let waiting = (0..ram.slots()).find(|&slot| slots.get(slot).awaits_upload(ram))?;
        let index = self.first_to_leave(waiting, ram)?;
        let address = state.geometry.addresses().nth(index)?;
        Some(Write::Cell { site: Site { address, index }, code: b' ' })
    }
}

impl Job for Flush<'_> {
    fn next(&mut self, state: &mut State) -> Option<Request> {
        self.canvas.take_screen(state);
        let Canvas { book, cells, shown, .. } = &mut self.canvas;
        if !book.allotted {
            book.stand_ins = book.slots.allot(cells, shown, state.glyph_ram);
            book.allotted = true;
        } else if !book.flushing {
            return None;
        }
        self.requested = self.choose(state);
        self.has_ended = self.canvas.book.flushing && self.requested.is_none();
        self.canvas.book.flushing = self.requested.is_some();
        Some(match self.requested? {
            Write::Cell { site, code } => {
                Request::Ram { location: Location::text(site.address), byte: code }
            }
            Write::GlyphRow { slot } => {
                let row = self.canvas.book.slots.get(slot).rows_sent;
                let address = state.glyph_ram.address(slot) + row;
                let byte = self.canvas.book.glyph_row(slot, row);
                Request::Ram { location: Location::new(Access::WriteGlyph, address), byte }
            }
        })
    }

    fn served(&mut self, state: &mut State, _: u8) {
        match self.requested {
            Some(Write::Cell { site, code }) => {
                if let Some(shown) = self.canvas.shown.get_mut(site.index) {
                    *shown = code;
                }
            }
            Some(Write::GlyphRow { slot }) => self.canvas.book.slots.get_mut(slot).rows_sent += 1,
            None => {}
        }
        // The engine takes every write for a stranger's.
        state.contents = self.canvas.book.ticket;
    }

    fn has_just_ended(&self) -> bool {
        self.has_ended
    }
}
