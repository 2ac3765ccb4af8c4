//! The part of a sweep that goes through DDRAM.

use super::{Flush, Write, effort};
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
        loop {
            let (address, index) = (Address::ddram(self.run.address), usize::from(self.run.index));
            let (cell, shown) = (*self.cells.get(index)?, *self.shadow.get(index)?);
            let is_due = cell != shown || state.screen.is_rewriting(address);
            if let Some(gap) = self.gap_to_rewrite(address, state).filter(|_| is_due) {
                return Some(gap);
            }
            self.run.skip(1);
            self.effort += effort::CELL;
            if is_due || self.run.length == 0 {
                state.screen.sweep = Sweep::At(address.next());
                return if is_due { self.write_cell(index, address, state) } else { None };
            }
        }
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

    #[inline]
    fn write_cell<C: Controller>(
        &mut self,
        index: usize,
        address: Address,
        state: &mut DriverState<C>,
    ) -> Option<Write> {
        let (mut cell, shown) = (*self.cells.get(index)?, *self.shadow.get(index)?);
        if let Some(steps) = self.sent.glyph_steps.filter(|_| !(cell.is_code() && shown.is_code()))
        {
            cell = (steps.cell_for_now)(self, cell, shown);
        }
        let code = self.code_of(cell, state);
        if cell != shown {
            *self.shadow.get_mut(index)? = cell;
            self.sent.digest = state.screen.note_change(address, code);
        }
        (cell != shown || state.screen.is_rewriting(address)).then_some((address, code))
    }

    /// The cell before `address`, if to write that again costs less than an address.
    #[inline]
    fn gap_to_rewrite<C: Controller>(
        &self,
        address: Address,
        state: &DriverState<C>,
    ) -> Option<Write> {
        let gap =
            state.next_address().filter(|&gap| C::is_cheaper_to_rewrite(gap, address.offset))?;
        let code = self.shadow.get(state.geometry().index_at(gap)?)?.as_code()?;
        Some((Address::ddram(gap), code))
    }
}
