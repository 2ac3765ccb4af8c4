//! Sends the difference between a frame and the screen.
//!
//! Each request is worked out afresh from the two, so drawing may go on between `nb` polls.

use super::canvas::Canvas;
use super::slots::SLOT_COUNT;
use crate::engine::job::{Job, Request};
use crate::engine::ram::{Access, GlyphRam, Location};
use crate::engine::state::{Place, State};

pub struct Flush<'a> {
    canvas: Canvas<'a>,
    is_cheaper_to_rewrite: fn(u8, u8) -> bool,
    requested: Option<Write>,
}

#[derive(Clone, Copy)]
enum Write {
    Cell { address: u8, index: usize, code: u8 },
    GlyphRow { slot: u8 },
}

/// A set of the codes 0 to 7.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct SlotCodes(u8);

impl SlotCodes {
    fn has(self, code: u8) -> bool {
        code < SLOT_COUNT && self.0 & 1 << code != 0
    }
}

impl FromIterator<u8> for SlotCodes {
    fn from_iter<I: IntoIterator<Item = u8>>(codes: I) -> Self {
        let slot_codes = codes.into_iter().filter(|&code| code < SLOT_COUNT);
        Self(slot_codes.fold(0, |set, code| set | 1 << code))
    }
}

impl<'a> Flush<'a> {
    pub fn new(canvas: Canvas<'a>, is_cheaper_to_rewrite: fn(u8, u8) -> bool) -> Self {
        Self { canvas, is_cheaper_to_rewrite, requested: None }
    }

    /// A slot is loaded only when every cell that shows it is to keep it, and a cell is written
    /// only when its slot is loaded. So no cell ever shows a glyph that was not drawn there.
    fn choose(&self, state: &State) -> Option<Write> {
        let ram = state.glyph_ram;
        let slots = &self.canvas.book.slots;
        let mut waiting = (0..ram.slots()).filter(|&slot| slots.get(slot).awaits_upload(ram));
        let unloaded: SlotCodes = waiting.clone().map(|slot| ram.code(slot)).collect();
        if unloaded == SlotCodes::default() {
            return self.nearest_change(state, unloaded);
        }
        let cells = 0..self.canvas.cells.len();
        let leaving: SlotCodes = cells.filter_map(|i| Some(self.change(i, ram)?.0)).collect();
        if let Some(slot) = waiting.find(|&slot| !leaving.has(ram.code(slot))) {
            return Some(Write::GlyphRow { slot });
        }
        self.nearest_change(state, unloaded).or_else(|| self.break_deadlock(state, unloaded))
    }

    /// The code that a cell shows and the one that it should, if they differ.
    fn change(&self, index: usize, ram: GlyphRam) -> Option<(u8, u8)> {
        let wanted = self.canvas.book.code_of(*self.canvas.cells.get(index)?, ram);
        Some((*self.canvas.shown.get(index)?, wanted)).filter(|&(shown, _)| shown != wanted)
    }

    /// The first cell to write from the address counter on, in the controller's own order.
    fn nearest_change(&self, state: &State, unloaded: SlotCodes) -> Option<Write> {
        let ram = state.glyph_ram;
        let writable = |(address, index)| {
            let (_, code) = self.change(index, ram)?;
            (!unloaded.has(code)).then_some((address, index, code))
        };
        let counter = Some(state.counter).filter(|counter| counter.access == Access::WriteText);
        let start = counter.map_or(0, |counter| counter.address);
        let here = counter.and(state.geometry.index_at(start)).map(|index| (start, index));

        let (address, index, code) = here.and_then(writable).or_else(|| {
            let changes = state.geometry.addresses().zip(0..).filter_map(writable);
            changes.min_by_key(|(address, ..)| address.wrapping_sub(start))
        })?;
        Some(match here {
            Some((start, index))
                if (self.is_cheaper_to_rewrite)(start, address)
                    && self.change(index, ram).is_none() =>
            {
                Write::Cell { address: start, index, code: *self.canvas.shown.get(index)? }
            }
            _ => Write::Cell { address, index, code },
        })
    }

    /// Cells that swap slots wait for each other. Blanking one of them lets the rest go on.
    fn break_deadlock(&self, state: &State, unloaded: SlotCodes) -> Option<Write> {
        let blocks = |&(_, index): &(u8, usize)| {
            self.change(index, state.glyph_ram).is_some_and(|(shown, _)| unloaded.has(shown))
        };
        let (address, index) = state.geometry.addresses().zip(0..).find(blocks)?;
        Some(Write::Cell { address, index, code: b' ' })
    }
}

impl Job for Flush<'_> {
    fn next(&mut self, state: &mut State, _: &mut Place) -> Option<Request> {
        self.canvas.take_screen(state);
        let Canvas { book, cells, shown, .. } = &mut self.canvas;
        if !book.allotted {
            book.stand_ins = book.slots.allot(cells, shown, state.glyph_ram);
            book.allotted = true;
        }
        self.requested = self.choose(state);
        Some(match self.requested? {
            Write::Cell { address, code, .. } => {
                Request::Ram { location: Location::text(address), byte: code }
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
            Some(Write::Cell { index, code, .. }) => {
                if let Some(shown) = self.canvas.shown.get_mut(index) {
                    *shown = code;
                }
            }
            Some(Write::GlyphRow { slot }) => self.canvas.book.slots.get_mut(slot).rows_sent += 1,
            None => {}
        }
        // The engine takes every write for a stranger's.
        state.contents = self.canvas.book.ticket;
    }

    fn finished(&mut self) {
        self.canvas.book.recovering = false;
    }
}
