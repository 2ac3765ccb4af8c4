//! The stages of a flush that deal with CGRAM.

use core::ops::ControlFlow::{Break, Continue};

use super::{Flush, Next, Stage};
use crate::controller::{Address, SlotSet};
use crate::driver::Screen;
use crate::frame::canvas::State;
use crate::frame::cell::Cell;
use crate::frame::glyph_cache::SLOT_COUNT;

// What each kind of work costs a poll.
pub(super) const SLOT_LOOKUP: u16 = 7;
pub(super) const FONT_LOOKUP: u16 = 12;
const SLOT_CHOICE: u16 = 30;

impl Flush<'_> {
    pub(super) fn survey(&mut self, next_cell: u8, screen: &impl Screen) -> Next {
        let cgram = screen.cgram();
        let stopped_at = self.scan(next_cell, |state, cell, shown| {
            state.glyphs.survey(cell, shown, cgram);
            SLOT_LOOKUP
        });
        match stopped_at {
            Some(next_cell) => Break(Stage::Survey { next_cell }),
            None if self.canvas.state.glyphs.can_assign(cgram) => {
                Continue(Stage::Assign { next_cell: 0 })
            }
            None => Continue(self.first_sending_stage(screen)),
        }
    }

    pub(super) fn assign(&mut self, next_cell: u8, screen: &impl Screen) -> Next {
        let stopped_at = self.scan(next_cell, |state, cell, shown| {
            if !cell.needs_slot() || state.glyphs.slot_of(cell).is_some() {
                return SLOT_LOOKUP;
            }
            let need = state.characters.need(cell);
            state.glyphs.assign(cell, need, shown, screen.application_slots(), screen.cgram());
            SLOT_LOOKUP + FONT_LOOKUP + SLOT_CHOICE
        });
        match stopped_at {
            Some(next_cell) => Break(Stage::Assign { next_cell }),
            None => Continue(self.first_sending_stage(screen)),
        }
    }

    pub(super) fn find_blocked(
        &mut self,
        next_cell: u8,
        mut blocked: SlotSet,
        screen: &impl Screen,
    ) -> Next {
        let stopped_at = self.scan(next_cell, |state, cell, shown| {
            if let Some(slot) = state.glyphs.slot_blocked_by(cell, shown, screen.cgram()) {
                blocked.insert(slot);
            }
            SLOT_LOOKUP / 2
        });
        match stopped_at {
            Some(next_cell) => Break(Stage::FindBlocked { next_cell, blocked }),
            None => Continue(Stage::Load { slot: 0, rows_left: screen.cgram().rows(), blocked }),
        }
    }

    pub(super) fn load(
        &mut self,
        slot: u8,
        rows_left: u8,
        blocked: SlotSet,
        screen: &mut impl Screen,
    ) -> Next {
        let (state, cgram) = (&mut *self.canvas.state, screen.cgram());
        if slot >= cgram.slots() {
            return Continue(self.begin_text(screen));
        }
        if rows_left == 0 || blocked.contains(slot) || !state.glyphs.needs_upload(slot, cgram) {
            self.spend(SLOT_LOOKUP);
            return Continue(Stage::Load { slot: slot + 1, rows_left: cgram.rows(), blocked });
        }
        if self.effort_left < FONT_LOOKUP {
            return Break(Stage::Load { slot, rows_left, blocked });
        }
        let row = state.glyphs.rows_sent(slot);
        let dots = state.glyphs.glyph_row(slot, row, state.characters);
        state.glyphs.count_row(slot);
        state.flush.is_stuck = false;
        self.write(Address::cgram(cgram.address(slot) + row), dots, screen);
        Break(Stage::Load { slot, rows_left: rows_left - 1, blocked })
    }

    /// The glyphs go first, so that the text has no gaps to come back to.
    fn first_sending_stage(&mut self, screen: &impl Screen) -> Stage {
        if self.canvas.state.glyphs.any_needs_upload(screen.cgram()) {
            Stage::FindBlocked { next_cell: 0, blocked: SlotSet::EMPTY }
        } else {
            self.begin_text(screen)
        }
    }

    /// Calls `visit` for each cell from `next_cell` on that shows a slot or is to show one.
    /// `visit` returns its effort. If the effort runs out, this returns the cell to go on from.
    fn scan(
        &mut self,
        next_cell: u8,
        mut visit: impl FnMut(&mut State, Cell, u8) -> u16,
    ) -> Option<u8> {
        let mut index = usize::from(next_cell);
        loop {
            let (cells, shadow) =
                (self.canvas.cells.get(index..)?, self.canvas.shadow.get(index..)?);
            let mut pairs = cells.iter().zip(shadow);
            let plain =
                pairs.position(|(cell, &shown)| cell.as_code().is_none() || shown < SLOT_COUNT);
            self.spend(plain.unwrap_or(cells.len()) as u16 * 3 / 4);
            index += plain?;
            if self.effort_left == 0 {
                return Some(index as u8);
            }
            let (cell, shown) = (*self.canvas.cells.get(index)?, *self.canvas.shadow.get(index)?);
            let effort = visit(self.canvas.state, cell, shown);
            self.spend(effort);
            index += 1;
        }
    }
}
