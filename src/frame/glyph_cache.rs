//! Which custom character is in which CGRAM slot.
//!
//! The application can define a slot or reserve it. The frame loads the other slots on demand, for
//! the cells that need one. A glyph stays in its slot until that is needed, in case it comes back.

use super::canvas::{Characters, UNKNOWN};
use super::cell::Cell;
use crate::Glyph;
use crate::controller::{CgramLayout, SLOT_COUNT, SlotSet};

const SLOTS: usize = SLOT_COUNT as usize;
/// In `GlyphCache::cells`: the slot holds no glyph on demand.
const NONE: Cell = Cell::code(0);

#[derive(Clone, Debug)]
#[repr(C)] // The large arrays come last, so that the other fields are cheap to reach.
pub struct GlyphCache {
    defined: SlotSet,
    reserved: SlotSet,
    on_demand: SlotSet,
    /// The controller has the whole of their glyphs.
    loaded: SlotSet,
    /// Their upload has begun, and their glyph has not changed since.
    loading: SlotSet,
    /// Found by the last survey: some cell is to show them.
    wanted: SlotSet,
    /// Found by the last survey: a cell that does not change shows them. To take one of these away
    /// would make that cell flicker.
    pinned: SlotSet,
    /// The screen showed them when slots were last given out.
    on_screen: SlotSet,
    /// Where the search for a free slot starts, so that the oldest glyph goes first.
    next: u8,
    /// The last survey found a cell whose glyph has no slot.
    lacks_a_glyph: bool,
    /// For each slot that is loaded on demand: its cell, and how badly that needs the slot.
    cells: [Cell; SLOTS],
    needs: [u8; SLOTS],
    /// For each defined slot: its dots.
    glyphs: [Glyph; SLOTS],
}

impl GlyphCache {
    pub const EMPTY: Self = Self {
        defined: SlotSet::EMPTY,
        reserved: SlotSet::EMPTY,
        on_demand: SlotSet::EMPTY,
        loaded: SlotSet::EMPTY,
        loading: SlotSet::EMPTY,
        wanted: SlotSet::EMPTY,
        pinned: SlotSet::EMPTY,
        on_screen: SlotSet::EMPTY,
        next: 0,
        lacks_a_glyph: false,
        cells: [NONE; SLOTS],
        needs: [0; SLOTS],
        glyphs: [Glyph::new([0; 8]); SLOTS],
    };

    // These three return whether anything has changed.
    pub fn define(&mut self, slot: u8, glyph: &Glyph) -> bool {
        let is_same = self.defined.contains(slot) && self.glyphs[index(slot)] == *glyph;
        if !is_same {
            self.free(slot);
            self.defined.insert(slot);
            self.glyphs[index(slot)] = *glyph;
        }
        !is_same
    }

    pub fn reserve(&mut self, slot: u8) -> bool {
        let is_same = self.reserved.contains(slot);
        self.free(slot);
        self.reserved.insert(slot);
        !is_same
    }

    pub fn release(&mut self, slot: u8) -> bool {
        let is_claimed = self.claimed().contains(slot);
        if is_claimed {
            self.free(slot);
        }
        is_claimed
    }

    /// Whether the application has claimed a slot that this controller lacks.
    pub fn exceeds(&self, cgram: CgramLayout) -> bool {
        !(self.claimed() - cgram.all_slots()).is_empty()
    }

    pub const fn forget_font(&mut self) {
        (self.on_demand, self.cells, self.loaded) = (SlotSet::EMPTY, [NONE; SLOTS], SlotSet::EMPTY);
    }

    /// The glyphs keep their slots, so that sending them again changes nothing on a healthy screen.
    pub fn forget_uploads(&mut self) {
        self.loaded = SlotSet::EMPTY;
    }

    /// The slot that `cell` names, or that holds its glyph. The cell must not be plain text.
    #[inline]
    pub fn slot_of(&self, cell: Cell) -> Option<u8> {
        cell.as_slot()
            .or_else(|| self.cells.iter().position(|&held| held == cell).map(|slot| slot as u8))
    }

    pub fn glyph(&self, slot: u8, characters: Characters) -> Glyph {
        match self.defined.contains(slot) {
            true => self.glyphs[index(slot)],
            false => characters.glyph(self.cells[index(slot)]),
        }
    }

    pub fn loaded(&self) -> SlotSet {
        self.loaded
    }

    /// The slots that the frame has a glyph for, and that no cell may show yet.
    pub fn unloaded(&self) -> SlotSet {
        (self.on_demand | self.defined) - self.loaded
    }

    pub fn to_upload(&self) -> SlotSet {
        self.unloaded() & (self.wanted | self.defined)
    }

    pub fn begin_upload(&mut self, slot: u8) {
        self.loading = SlotSet::only(slot);
    }

    pub fn end_upload(&mut self) {
        self.loaded = self.loaded | self.loading;
    }

    /// Starts a survey, in which every cell that is not plain text goes through `survey`.
    /// A glyph leaves a slot that the application has filled since, or that the controller lacks.
    pub fn begin_survey(&mut self, application_slots: SlotSet, cgram: CgramLayout) {
        (self.wanted, self.pinned, self.lacks_a_glyph) = (SlotSet::EMPTY, SlotSet::EMPTY, false);
        let usable = cgram.all_slots() - application_slots;
        while !(self.on_demand - usable).is_empty() {
            self.free((self.on_demand - usable).first_from(0).unwrap_or(0));
        }
    }

    /// Notes a cell that is not plain text, and the code that it shows now.
    pub fn survey(&mut self, cell: Cell, shown: u8, cgram: CgramLayout) {
        let shown_slot = cgram.slot_of_code(shown);
        let Some(slot) = self.slot_of(cell) else {
            self.lacks_a_glyph = true;
            return;
        };
        // A slot that the text names is the application's.
        if !cell.needs_slot() && self.on_demand.contains(slot) {
            self.free(slot);
            self.lacks_a_glyph = true;
        }
        self.wanted.insert(slot);
        if shown_slot == Some(slot) || shown == UNKNOWN || !cell.needs_slot() {
            self.pinned.insert(slot);
        }
    }

    pub fn begin_assigning(&mut self, shadow: &[u8], cgram: CgramLayout) {
        let shown_slots = shadow.iter().filter_map(|&code| cgram.slot_of_code(code));
        self.on_screen = shown_slots.fold(SlotSet::EMPTY, |set, slot| set | SlotSet::only(slot));
    }

    /// Whether [`assign`](Self::assign) may find a slot for a glyph that has none.
    pub fn can_assign(&self, cgram: CgramLayout) -> bool {
        self.lacks_a_glyph && !(cgram.all_slots() - self.claimed() - self.pinned).is_empty()
    }

    /// Gives `cell` a slot, if one is unused or holds a glyph of less `need`.
    /// `shown` is the code that the cell shows now.
    pub fn assign(
        &mut self,
        cell: Cell,
        need: u8,
        shown: u8,
        application_slots: SlotSet,
        cgram: CgramLayout,
    ) {
        let unused = cgram.all_slots() - self.claimed() - self.wanted;
        let slot = if unused.is_empty() {
            self.least_needed_below(need)
        } else {
            self.take_unused(unused, application_slots, cgram.slot_of_code(shown))
        };
        if let Some(slot) = slot {
            self.free(slot);
            self.on_demand.insert(slot);
            self.wanted.insert(slot);
            (self.cells[index(slot)], self.needs[index(slot)]) = (cell, need);
        }
    }

    /// The slot that a cell shows now, if that cell is to show something else. Such a slot must
    /// not be loaded yet, or the cell would show a glyph that was never drawn there.
    pub fn slot_blocked_by(&self, cell: Cell, shown: u8, cgram: CgramLayout) -> Option<u8> {
        let keeps = |slot| {
            cell == Cell::slot(slot) || (cell.needs_slot() && cell == self.cells[index(slot)])
        };
        cgram.slot_of_code(shown).filter(|&slot| !keeps(slot))
    }

    fn take_unused(
        &mut self,
        unused: SlotSet,
        application_slots: SlotSet,
        shown_here: Option<u8>,
    ) -> Option<u8> {
        let ours = unused - application_slots;
        // From the least loss to the most. A slot on the screen must wait for its cells to change.
        let choices = [
            ours - self.on_screen - self.on_demand,
            ours - self.on_screen,
            ours & shown_here.map_or(SlotSet::EMPTY, SlotSet::only),
            ours,
            unused,
        ];
        let slot = choices.iter().find(|choice| !choice.is_empty())?.first_from(self.next)?;
        self.next = slot + 1;
        Some(slot)
    }

    /// Of two glyphs with the same need, the one in the higher slot gives way.
    fn least_needed_below(&self, mut need: u8) -> Option<u8> {
        let (movable, mut least) = (self.on_demand - self.pinned, None);
        for (slot, &its_need) in self.needs.iter().enumerate().rev() {
            if its_need < need && movable.contains(slot as u8) {
                (need, least) = (its_need, Some(slot as u8));
            }
        }
        least
    }

    fn claimed(&self) -> SlotSet {
        self.defined | self.reserved
    }

    fn free(&mut self, slot: u8) {
        self.defined.remove(slot);
        self.reserved.remove(slot);
        self.on_demand.remove(slot);
        self.loaded.remove(slot);
        self.loading.remove(slot);
        self.cells[index(slot)] = NONE;
    }
}

fn index(slot: u8) -> usize {
    usize::from(slot % SLOT_COUNT)
}
