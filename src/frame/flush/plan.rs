//! Shares out the slots before a sweep.
//!
//! A plan goes over the cells twice: a survey finds the slots that are in use, and then the glyphs
//! that have no slot get one. All the displays of a frame work on the same plan.

use super::Flush;
use crate::controller::{Address, CgramLayout, SLOT_COUNT, SlotSet};
use crate::frame::cell::Cell;
use crate::state::{RamState, Sweep};

/// No RAM is here. In the digest, it stands for the set of slots that are loaded.
const LOADED_SLOTS: Address = Address::cgram(u8::MAX);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Over,
    SlotSurvey,
    Assign,
}

#[derive(Clone, Debug)]
#[repr(align(4))] // So that a new frame needs no `memcpy`.
pub(super) struct Plan {
    /// By this a slow display sees that its plan has ended, even if a quick one has begun the next.
    number: u8,
    stage: Stage,
    next_cell: u8,
    survey: SlotSurvey,
    /// Where the search for an unused slot starts, so that the oldest glyph goes first.
    next_slot: u8,
    /// The slots that some display lacks.
    missing: SlotSet,
    /// The slots that a glyph has left because the application had filled them on some display.
    left: SlotSet,
    /// How badly the glyph in each slot needs it.
    needs: [u8; SLOT_COUNT as usize],
}

#[derive(Clone, Copy, Debug)]
struct SlotSurvey {
    /// Some cell is to show them.
    wanted: SlotSet,
    /// A cell that does not change shows them.
    pinned: SlotSet,
    /// The screen shows them now.
    on_screen: SlotSet,
    lacks_a_slot: bool,
}

impl Plan {
    pub const NEW: Self = {
        let none = SlotSet::EMPTY;
        let survey =
            SlotSurvey { wanted: none, pinned: none, on_screen: none, lacks_a_slot: false };
        let (stage, needs, missing, left) = (Stage::Over, [0; SLOT_COUNT as usize], none, none);
        Self { number: 0, stage, next_cell: 0, survey, next_slot: 0, missing, left, needs }
    };

    pub fn is_under_way(&self) -> bool {
        self.stage != Stage::Over
    }

    pub fn is_making(&self, number: u8) -> bool {
        self.is_under_way() && self.number == number
    }

    pub fn is_on_screen(&self, slot: u8) -> bool {
        self.survey.on_screen.contains(slot)
    }

    /// Makes a plan that is under way start again.
    pub fn restart(&mut self) {
        if self.is_under_way() {
            self.begin();
        }
    }

    fn begin(&mut self) {
        (self.stage, self.next_cell, self.survey) = (Stage::SlotSurvey, 0, Self::NEW.survey);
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

/// Goes on to the next cell that is not plain text, or does not show plain text.
pub(super) fn next_cell(flush: &mut Flush<'_>, ram: &RamState, cgram: CgramLayout) {
    let (plan, slots) = (&mut flush.sent.plan, &mut flush.sent.slots);
    let mut index = usize::from(plan.next_cell);
    while let (Some(&cell), Some(&shown)) = (flush.cells.get(index), flush.shadow.get(index)) {
        index += 1;
        if !cell.are_codes(shown) {
            plan.next_cell = index as u8;
            // It may be drawn as it was again, and then this plan has not seen what stays.
            slots.note_change(cell != shown);
            return match plan.stage {
                Stage::SlotSurvey => flush.survey(cell, shown),
                _ => flush.assign(cell, shown, ram, cgram),
            };
        }
    }
    let movable = cgram.all_slots() - slots.claimed() - plan.survey.pinned;
    let may_assign = plan.survey.lacks_a_slot && (slots.has_widgets() || !movable.is_empty());
    let goes_on = plan.stage == Stage::SlotSurvey && may_assign;
    (plan.stage, plan.next_cell) = (if goes_on { Stage::Assign } else { Stage::Over }, 0);
}

impl Flush<'_> {
    /// Makes the display wait for a plan. It is a new one, unless one is under way.
    pub(super) fn join_plan(&mut self, ram: &mut RamState, cgram: CgramLayout) {
        let (plan, slots) = (&mut self.sent.plan, &mut self.sent.slots);
        plan.missing = plan.missing | (SlotSet::below(SLOT_COUNT) - cgram.all_slots());
        if !plan.is_under_way() {
            if slots.take_change() {
                // A slot may have been given up, which no write shows in the digest.
                self.sent.digest = ram.note_change(LOADED_SLOTS, slots.loaded().bits());
            }
            (plan.number, plan.left) = (plan.number.wrapping_add(1), plan.left - slots.claimed());
            plan.begin();
        }
        ram.sweep_on(Sweep::AfterPlan(plan.number));
    }

    /// Returns a slot that a glyph has to leave, because this display lacks it or the application has
    /// filled it. If no other slot is free, the glyph stays, and the application loses the slot.
    pub(super) fn settle_slots(&mut self, ram: &mut RamState, cgram: CgramLayout) -> Option<u8> {
        let (plan, slots) = (&mut self.sent.plan, &self.sent.slots);
        let mut leaving = slots.on_demand() - cgram.all_slots();
        if !plan.is_under_way() {
            let (wanted, filled) = (plan.survey.wanted, ram.application_slots());
            let free = cgram.all_slots() - plan.missing - slots.claimed() - wanted - filled;
            let mut staying = slots.on_demand() & filled & wanted;
            if !free.is_empty() {
                // Two displays must not send a glyph to and fro between slots that it has left.
                let has_tried_all = (free - (plan.left - slots.on_demand())).is_empty();
                staying = if has_tried_all { staying & plan.left } else { SlotSet::EMPTY };
            }
            leaving = leaving | ((slots.on_demand() & filled) - staying);
            if leaving.is_empty() {
                plan.left = plan.left - staying;
                ram.take_from_application(staying);
            }
        }
        leaving.first_from(0)
    }

    pub(super) fn give_way(&mut self, slot: u8) {
        self.sent.plan.left.insert(slot);
        self.sent.slots.free(slot, self.shadow);
    }

    fn survey(&mut self, cell: Cell, shown: Cell) {
        let (survey, slots) = (&mut self.sent.plan.survey, &mut self.sent.slots);
        let slot = slots.slot_of(cell);
        if let Some(slot) = if cell == shown { slot } else { slots.slot_of(shown) } {
            survey.on_screen.insert(slot);
        }
        let Some(slot) = slot else { return survey.lacks_a_slot |= cell.needs_slot() };
        survey.wanted.insert(slot);
        if cell == shown || !cell.needs_slot() {
            survey.pinned.insert(slot);
        }
        // A slot that the text names is the application's.
        if !cell.needs_slot() && slots.on_demand().contains(slot) {
            slots.free(slot, self.shadow);
            survey.lacks_a_slot = true;
        }
    }

    /// Gives the glyph of `cell` a slot, if one is unused or holds a glyph of less need.
    fn assign(&mut self, cell: Cell, shown: Cell, ram: &RamState, cgram: CgramLayout) {
        let (plan, slots) = (&mut self.sent.plan, &mut self.sent.slots);
        if !cell.needs_slot() || slots.slot_of(cell).is_some() {
            return;
        }
        let (need, SlotSurvey { wanted, pinned, on_screen, .. }) =
            (self.characters.need(cell), plan.survey);
        let mut unused = cgram.all_slots() - plan.missing - slots.claimed() - wanted;
        if slots.has_widgets() && cell == shown && need < u8::MAX {
            // The widget may need its slot again in a moment, and this letter would flicker.
            unused = unused - slots.of_widgets();
        }
        let slot = if unused.is_empty() {
            // Only for a block does a cell that has not changed lose its slot.
            let kept = if cell.is_block() { SlotSet::EMPTY } else { pinned };
            plan.least_needed((slots.on_demand() & wanted) - kept, need)
        } else {
            let untried = unused - (plan.left - slots.on_demand());
            let ours = untried - ram.application_slots();
            // From the least loss to the most. A slot on the screen waits for its cells to change.
            let choices = [
                ours - on_screen - slots.on_demand(),
                ours - on_screen,
                ours & slots.slot_of(shown).map_or(SlotSet::EMPTY, SlotSet::only),
                ours,
                untried,
                unused - ram.application_slots(),
            ];
            let choice = choices.into_iter().find(|choice| !choice.is_empty()).unwrap_or(unused);
            choice.first_from(plan.next_slot).inspect(|slot| plan.next_slot = slot + 1)
        };
        let Some(slot) = slot else { return };
        slots.assign(slot, cell, self.characters, self.shadow);
        plan.survey.wanted.insert(slot);
        plan.needs[usize::from(slot % SLOT_COUNT)] = need;
    }
}
