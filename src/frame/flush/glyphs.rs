//! The stages of a flush that deal with CGRAM.

use super::{Flush, Stage, Step, effort};
use crate::controller::{Address, CgramLayout, SlotSet};
use crate::driver::Screen;
use crate::frame::cell::Cell;

impl Flush<'_> {
    pub(super) fn begin_round(&mut self, screen: &impl Screen) -> Step {
        self.state.flush.needs_another_round = false;
        self.state.glyphs.begin_survey(screen.application_slots(), screen.cgram());
        self.enter(Stage::Survey)
    }

    pub(super) fn survey(&mut self, screen: &impl Screen) -> Step {
        match self.next_cell_with_a_slot() {
            Some((cell, shown)) => {
                self.state.glyphs.survey(cell, shown, screen.cgram());
                self.spend(effort::SLOT_LOOKUP)
            }
            None if self.state.glyphs.can_assign(screen.cgram()) => {
                self.state.glyphs.begin_assigning(self.shadow, screen.cgram());
                self.enter(Stage::Assign);
                self.spend(self.shadow.len() * effort::PLAIN_CELL)
            }
            None => self.begin_sending(screen),
        }
    }

    pub(super) fn assign(&mut self, screen: &impl Screen) -> Step {
        let Some((cell, shown)) = self.next_cell_with_a_slot() else {
            return self.begin_sending(screen);
        };
        if !cell.needs_slot() || self.state.glyphs.slot_of(cell).is_some() {
            return self.spend(effort::SLOT_LOOKUP);
        }
        let need = self.state.characters.need(cell);
        self.state.glyphs.assign(cell, need, shown, screen.application_slots(), screen.cgram());
        self.spend(effort::SLOT_LOOKUP + effort::FONT_LOOKUP + effort::SLOT_CHOICE)
    }

    /// The glyphs go first, so that the text has no gaps to come back to.
    pub(super) fn begin_sending(&mut self, screen: &impl Screen) -> Step {
        self.state.flush.to_load = self.state.glyphs.to_upload();
        match self.state.flush.to_load {
            SlotSet::EMPTY => self.begin_text(screen),
            _ => self.enter(Stage::FindBlocked),
        }
    }

    pub(super) fn find_blocked(&mut self, screen: &impl Screen) -> Step {
        // Only a cell that shows a slot can block it.
        let cgram = screen.cgram();
        let Some((cell, shown)) = self.next_cell(|_, shown| cgram.slot_of_code(shown).is_some())
        else {
            return self.enter(Stage::Load);
        };
        if let Some(slot) = self.state.glyphs.slot_blocked_by(cell, shown, cgram) {
            self.state.flush.to_load.remove(slot);
        }
        self.spend(effort::SLOT_LOOKUP)
    }

    /// Writes one row of the first slot that is to be loaded.
    pub(super) fn load(&mut self, screen: &mut impl Screen) -> Step {
        let (state, cgram) = (&mut *self.state, screen.cgram());
        let row = state.flush.next;
        if row == 0 {
            // The application may have reserved a slot since the last poll.
            state.flush.to_load = state.flush.to_load & state.glyphs.to_upload();
        }
        let Some(slot) = state.flush.to_load.first_from(0) else { return self.begin_text(screen) };
        if row == 0 {
            state.glyphs.begin_upload(slot);
        }
        self.glyph = state.glyphs.glyph(slot, state.characters);
        let dots = self.take_row(cgram);
        self.write(Address::cgram(cgram.address(slot) + row), dots, screen)
    }

    /// The next row of the glyph that is being loaded.
    #[inline]
    pub(super) fn take_row(&mut self, cgram: CgramLayout) -> u8 {
        let flush = &mut self.state.flush;
        let dots = self.glyph.row(flush.next);
        flush.next += 1;
        if flush.next == cgram.rows() {
            self.state.glyphs.end_upload();
            (flush.to_load, flush.next, flush.has_blocked_glyphs) =
                (flush.to_load.without_lowest(), 0, false);
        }
        dots
    }

    #[inline]
    fn next_cell_with_a_slot(&mut self) -> Option<(Cell, u8)> {
        self.next_cell(|cell, _| cell.as_code().is_none())
    }

    /// Goes on to the next cell that `matters`, and returns it with the code that it shows.
    #[inline]
    fn next_cell(&mut self, matters: impl Fn(Cell, u8) -> bool) -> Option<(Cell, u8)> {
        let first = usize::from(self.state.flush.next);
        let (index, cell, shown) = self.find(first, self.cells.len(), matters)?;
        self.state.flush.next = index as u8 + 1;
        Some((cell, shown))
    }
}
