//! Shares out the slots before a sweep.
//!
//! A plan goes over the cells twice: a survey finds the slots that are in use, and then the glyphs
//! that have no slot get one. It can stop after any cell, so that no poll is long.

use super::{Flush, effort};
use crate::controller::{Address, CgramLayout, SLOT_COUNT, SlotSet};
use crate::driver::{Progress, Screen};
use crate::frame::cell::Cell;

/// No RAM is here. In the digest, it stands for the set of slots that are loaded.
const LOADED_SLOTS: Address = Address::cgram(u8::MAX);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Over,
    Survey,
    Assign,
}

#[derive(Clone, Debug)]
#[repr(align(4))] // So that a new frame needs no `memcpy`.
pub(in crate::frame) struct Plan {
    stage: Stage,
    next_cell: u8,
    pub(super) survey: Survey,
    /// Where the search for an unused slot starts, so that the oldest glyph goes first.
    next_slot: u8,
    /// The slots that some display lacks.
    missing: SlotSet,
    /// The slots that a glyph has left because the application filled them. If another display
    /// gives one out again, no other slot was free, so the glyph stays.
    last_resort: SlotSet,
    /// How badly the glyph in each slot needs it.
    needs: [u8; SLOT_COUNT as usize],
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Survey {
    /// Some cell is to show them.
    wanted: SlotSet,
    /// A cell that does not change shows them.
    pinned: SlotSet,
    /// The screen shows them now.
    pub on_screen: SlotSet,
    lacks_a_slot: bool,
}

impl Plan {
    pub const NEW: Self = Self {
        stage: Stage::Over,
        next_cell: 0,
        survey: Survey {
            wanted: SlotSet::EMPTY,
            pinned: SlotSet::EMPTY,
            on_screen: SlotSet::EMPTY,
            lacks_a_slot: false,
        },
        next_slot: 0,
        missing: SlotSet::EMPTY,
        last_resort: SlotSet::EMPTY,
        needs: [0; SLOT_COUNT as usize],
    };

    pub fn is_under_way(&self) -> bool {
        self.stage != Stage::Over
    }

    /// Makes a plan that is under way start again.
    pub fn restart(&mut self) {
        if self.is_under_way() {
            self.begin();
        }
    }

    fn begin(&mut self) {
        (self.stage, self.next_cell, self.survey) = (Stage::Survey, 0, Self::NEW.survey);
    }

    /// Of two glyphs with the same need, the one in the higher slot gives way.
    fn least_needed(&self, among: SlotSet, mut below: u8) -> Option<u8> {
        let mut least = None;
        for (slot, &need) in self.needs.iter().enumerate().rev() {
            if need < below && among.contains(slot as u8) {
                (below, least) = (need, Some(slot as u8));
            }
        }
        least
    }
}

impl Flush<'_> {
    /// Goes on with the plan for as long as a poll may, or begins a new one if that is needed.
    pub(super) fn plan(&mut self, screen: &mut Screen, cgram: CgramLayout) -> Progress {
        // These sets outlast this plan, or two displays could take turns to undo each other's.
        let plan = &mut self.sent.plan;
        plan.missing = plan.missing | (SlotSet::below(SLOT_COUNT) - cgram.all_slots());
        let lost = self.sent.slots.on_demand() & (plan.missing | screen.application_slots());
        if let Some(slot) = lost.first_from(0) {
            if (plan.last_resort - plan.missing).contains(slot) {
                plan.last_resort.remove(slot);
                screen.take_from_application(slot);
            } else {
                plan.last_resort.insert(slot);
                self.give_up(slot);
            }
            return Progress::Working;
        }
        if self.is_all_sent() {
            return Progress::Done;
        }
        if !self.sent.plan.is_under_way() {
            if core::mem::take(&mut self.sent.slots.has_changed) {
                // A slot may have been given up, which no write shows in the digest.
                let loaded = self.sent.slots.loaded().bits();
                self.sent.digest = screen.note_change(LOADED_SLOTS, loaded);
            }
            self.sent.plan.begin();
        }
        while self.may_go_on() {
            match (self.next_custom_cell(), self.sent.plan.stage) {
                (Some((cell, shown)), Stage::Survey) => self.survey(cell, shown),
                (Some((cell, shown)), _) => self.assign(cell, shown, screen, cgram),
                (None, Stage::Survey) if self.may_assign(cgram) => {
                    (self.sent.plan.stage, self.sent.plan.next_cell) = (Stage::Assign, 0);
                }
                (None, _) => {
                    self.sent.plan.stage = Stage::Over;
                    return Progress::Done;
                }
            }
        }
        Progress::Working
    }

    /// The next cell that is not plain text or does not show plain text, with its shadow.
    #[inline(never)]
    fn next_custom_cell(&mut self) -> Option<(Cell, Cell)> {
        let first = usize::from(self.sent.plan.next_cell);
        let (cells, shadow) = (self.cells.get(first..)?, self.shadow.get(first..)?);
        let passed = cells.iter().zip(shadow).position(|(cell, shown)| !cell.are_codes(*shown));
        self.effort += passed.unwrap_or(cells.len()) * effort::SURVEYED_CELL + effort::SLOT_LOOKUP;
        self.sent.plan.next_cell += passed? as u8 + 1;
        Some((*cells.get(passed?)?, *shadow.get(passed?)?))
    }

    fn survey(&mut self, cell: Cell, shown: Cell) {
        let (survey, slots) = (&mut self.sent.plan.survey, &self.sent.slots);
        let slot = slots.slot_of(cell);
        if let Some(slot) = if cell == shown { slot } else { slots.slot_of(shown) } {
            survey.on_screen.insert(slot);
        }
        match slot {
            // A slot that the text names is the application's.
            Some(slot) if !cell.needs_slot() && slots.on_demand().contains(slot) => {
                self.give_up(slot);
            }
            Some(slot) => {
                survey.wanted.insert(slot);
                if cell == shown || !cell.needs_slot() {
                    survey.pinned.insert(slot);
                }
            }
            None => survey.lacks_a_slot |= cell.needs_slot(),
        }
    }

    fn give_up(&mut self, slot: u8) {
        self.sent.slots.free(slot, self.shadow);
        self.sent.plan.restart();
        self.effort += effort::PER_POLL;
    }

    /// Whether the survey has found a glyph with no slot, and a slot that it might get.
    fn may_assign(&self, cgram: CgramLayout) -> bool {
        let (survey, has_widgets) = (self.sent.plan.survey, self.sent.slots.has_widgets);
        let movable = cgram.all_slots() - self.sent.slots.claimed() - survey.pinned;
        survey.lacks_a_slot && (has_widgets || !movable.is_empty())
    }

    /// Gives the glyph of `cell` a slot, if one is unused or holds a glyph of less need.
    fn assign(&mut self, cell: Cell, shown: Cell, screen: &mut Screen, cgram: CgramLayout) {
        let (plan, slots) = (&mut self.sent.plan, &mut self.sent.slots);
        if !cell.needs_slot() || slots.slot_of(cell).is_some() {
            return;
        }
        self.effort += effort::FONT_LOOKUP;
        let (need, Survey { wanted, pinned, on_screen, .. }) =
            (self.characters.need(cell), plan.survey);
        let mut unused = cgram.all_slots() - plan.missing - slots.claimed() - wanted;
        if slots.has_widgets && cell == shown && need < u8::MAX {
            // The widget may need its slot again in a moment, and this letter would flicker.
            unused = unused - slots.of_widgets();
        }
        let slot = if unused.is_empty() {
            // Only for a block does a cell that has not changed lose its slot.
            let kept = if cell.is_block() { SlotSet::EMPTY } else { pinned };
            plan.least_needed((slots.on_demand() & wanted) - kept, need)
        } else {
            let ours = unused - screen.application_slots() - plan.last_resort;
            // From the least loss to the most. A slot on the screen waits for its cells to change.
            let choices = [
                ours - on_screen - slots.on_demand(),
                ours - on_screen,
                ours & slots.slot_of(shown).map_or(SlotSet::EMPTY, SlotSet::only),
                ours,
            ];
            let choice = choices.into_iter().find(|choice| !choice.is_empty()).unwrap_or(unused);
            choice.first_from(plan.next_slot).inspect(|slot| plan.next_slot = slot + 1)
        };
        let Some(slot) = slot else { return };
        self.effort += effort::PER_POLL;

        slots.assign(slot, cell, self.characters, self.shadow);
        if screen.application_slots().contains(slot) {
            plan.last_resort.remove(slot);
            screen.take_from_application(slot);
        }
        plan.survey.wanted.insert(slot);
        plan.needs[usize::from(slot % SLOT_COUNT)] = need;
    }
}
