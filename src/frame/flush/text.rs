//! The part of a sweep that goes through DDRAM.

use super::{Flush, RamWrite};
use crate::controller::{Address, Controller, SlotSet};
use crate::frame::cell::Cell;
use crate::state::{DriverState, RamState, Sweep};

/// No RAM is here. In the digest, it stands for a set of slots that were returned.
const RETURNED_SLOTS: Address = Address::cgram(u8::MAX - 1);

impl Flush<'_> {
    /// Goes on from `address` to the next cell of its run that has changed or is stale, and writes it.
    #[inline]
    pub(super) fn next_in_ddram<C: Controller>(
        &mut self,
        address: u8,
        state: &mut DriverState<C>,
    ) -> Option<RamWrite> {
        let Some(mut run) = state.geometry().run_from(address) else {
            state.ram.end_sweep();
            return None;
        };
        while run.length > 0 {
            let (address, index) = (Address::ddram(run.address), usize::from(run.index));
            run.skip(1);
            state.ram.sweep_on(Sweep::Ddram(run.address));
            let (mut cell, shown) = (*self.cells.get(index)?, *self.shadow.get(index)?);
            let is_stale = state.ram.is_rewriting(address);
            if cell == shown && !is_stale {
                continue;
            }
            if let Some(steps) = self.sent.glyph_steps.filter(|_| !cell.are_codes(shown)) {
                cell = (steps.cell_for_now)(self, cell, shown, &state.ram);
            }
            let code = self.code_of(cell, state);
            if cell != shown {
                *self.shadow.get_mut(index)? = cell;
                // The code for a named slot depends on the display, and the digest must not.
                let content = cell.as_named_slot().unwrap_or(code);
                self.sent.digest = state.ram.note_change(address, content);
            }
            return (cell != shown || is_stale).then_some((address, code));
        }
        None
    }

    /// The code that this display has, or is to have, for a cell of the shadow copy.
    #[inline]
    pub(in crate::frame) fn code_of<C: Controller>(
        &self,
        cell: Cell,
        state: &DriverState<C>,
    ) -> u8 {
        match (cell.as_code(), cell.as_named_slot(), self.sent.glyph_steps) {
            (Some(code), _, _) => code,
            (_, Some(slot), _) => state.code_of_slot(slot),
            (_, _, Some(steps)) => (steps.code_of)(self, cell, state.cgram()),
            _ => b' ',
        }
    }

    /// Gives borrowed `slots` back to the application. The cells that name them still show the
    /// replacement character. The shadow copy now says so, and they alone are written again.
    pub(super) fn return_slots(&mut self, slots: SlotSet, ram: &mut RamState) {
        ram.return_slots(slots);
        for shown in &mut *self.shadow {
            if shown.as_named_slot().is_some_and(|slot| slots.contains(slot)) {
                *shown = Cell::code(self.characters.rom.replacement());
            }
        }
        self.sent.digest = ram.note_change(RETURNED_SLOTS, slots.bits());
    }
}
