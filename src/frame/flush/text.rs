//! The part of a sweep that goes through DDRAM.

use super::{Flush, Write, effort};
use crate::controller::geometry::Run;
use crate::controller::{Address, Controller};
use crate::driver::{DriverState, Sweep};
use crate::frame::cell::Cell;

impl Flush<'_> {
    /// Goes on from `address` to the next cell that has changed or is stale, and writes it.
    #[inline]
    pub(super) fn next_in_ddram<C: Controller>(
        &mut self,
        address: u8,
        state: &mut DriverState<C>,
    ) -> Option<Write> {
        if self.run.length == 0 {
            self.effort += effort::NEXT_RUN;
            let Some(run) = state.geometry().run_from(address) else {
                state.screen.end_sweep();
                return None;
            };
            self.run = run;
        }
        let (first, mut run) = (self.run, self.run);
        while run.length > 0 && !self.is_due(run, state) {
            run.skip(1);
        }
        self.effort += usize::from(first.length - run.length) * effort::SWEPT_CELL;
        (self.run, state.screen.sweep) = (run, Sweep::At(Address::ddram(run.address)));
        let gap = Address::ddram(first.address);
        if run.length == 0 {
            None
        } else if C::ADDRESS_TAKES_TWO && run.index == first.index + 1 && state.is_writing_at(gap) {
            // To write the one cell in between again costs less than an address.
            Some((gap, self.code_of(*self.shadow.get(usize::from(first.index))?, state)))
        } else {
            self.write_next_cell(state)
        }
    }

    /// Passes the first cell of the run and returns its code, if that is plain text and has changed
    /// or is stale.
    #[inline]
    pub(super) fn take_plain_cell<C>(
        &mut self,
        address: Address,
        state: &mut DriverState<C>,
    ) -> Option<u8> {
        let index = usize::from(self.run.index);
        let (&cell, shown) = (self.cells.get(index)?, self.shadow.get_mut(index)?);
        let code = cell.as_code().filter(|_| self.run.length > 0)?;
        if core::mem::replace(shown, cell) != cell {
            self.sent.digest = state.screen.note_change(address, code);
        } else if !state.screen.is_rewriting(address) {
            return None;
        }
        self.run.skip(1);
        state.screen.sweep = Sweep::At(address.next());
        Some(code)
    }

    /// Whether the first cell of `run` has changed or is stale.
    #[inline]
    fn is_due<C>(&self, run: Run, state: &DriverState<C>) -> bool {
        let index = usize::from(run.index);
        let cells = self.cells.get(index).zip(self.shadow.get(index));
        cells.is_some_and(|(cell, shown)| cell != shown)
            || state.screen.is_rewriting(Address::ddram(run.address))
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

    /// Passes the first cell of the run, and writes it unless it has to wait for its glyph.
    #[inline]
    fn write_next_cell<C: Controller>(&mut self, state: &mut DriverState<C>) -> Option<Write> {
        let (address, index) = (Address::ddram(self.run.address), usize::from(self.run.index));
        self.run.skip(1);
        state.screen.sweep = Sweep::At(address.next());
        let (mut cell, shown) = (*self.cells.get(index)?, *self.shadow.get(index)?);
        if let Some(steps) = self.sent.glyph_steps.filter(|_| !cell.are_codes(shown)) {
            cell = (steps.cell_for_now)(self, cell, shown);
        }
        let code = self.code_of(cell, state);
        if cell != shown {
            *self.shadow.get_mut(index)? = cell;
            // The code for a named slot depends on the display, and the digest must not.
            let content = cell.as_named_slot().unwrap_or(code);
            self.sent.digest = state.screen.note_change(address, content);
        }
        (cell != shown || state.screen.is_rewriting(address)).then_some((address, code))
    }
}
