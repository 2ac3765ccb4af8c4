//! Which custom character is in which CGRAM slot.
//!
//! The application can define a slot or reserve it. The frame fills the other slots on demand, for
//! the cells that need one. A glyph stays in its slot until that is needed, in case it comes back.
//!
//! A glyph in the shadow copy stands for its slot, or for its stand-in if it has none. So whatever
//! gives or takes a slot rewrites the shadow copy, which then differs from the cells.

use super::cell::Cell;
use super::characters::Characters;
use crate::Glyph;
use crate::controller::{SLOT_COUNT, SlotSet};

const SLOTS: usize = SLOT_COUNT as usize;
/// In `Slots::cells`: the slot holds no glyph on demand.
const NONE: Cell = Cell::SPACE;

#[derive(Clone, Debug)]
#[repr(C, align(4))] // The large arrays come last, so that the other fields are cheap to reach.
pub(super) struct Slots {
    defined: SlotSet,
    reserved: SlotSet,
    on_demand: SlotSet,
    /// The last plan may be out of date, even if every cell equals its shadow.
    has_changed: bool,
    /// They were last given to the blocks of widgets.
    of_widgets: SlotSet,
    /// A sweep has begun to send their glyphs.
    loaded: SlotSet,
    /// A widget that is made of blocks has been drawn since the frame was cleared.
    has_widgets: bool,
    /// For each slot that is filled on demand: the cell that it is for.
    cells: [Cell; SLOTS],
    glyphs: Glyphs,
}

#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that they are moved without `memcpy`.
struct Glyphs([Glyph; SLOTS]);

impl Slots {
    pub const EMPTY: Self = Self {
        defined: SlotSet::EMPTY,
        reserved: SlotSet::EMPTY,
        on_demand: SlotSet::EMPTY,
        of_widgets: SlotSet::EMPTY,
        loaded: SlotSet::EMPTY,
        has_changed: false,
        has_widgets: false,
        cells: [NONE; SLOTS],
        glyphs: Glyphs([Glyph::new([0; 8]); SLOTS]),
    };

    pub fn define(&mut self, slot: u8, glyph: &Glyph, shadow: &mut [Cell]) {
        if !self.defined.contains(slot) {
            self.free(slot, shadow);
            self.defined.insert(slot);
        }
        if core::mem::replace(&mut self.glyphs.0[index(slot)], *glyph) != *glyph {
            self.loaded.remove(slot);
        }
    }

    pub fn reserve(&mut self, slot: u8, shadow: &mut [Cell]) {
        if !self.reserved.contains(slot) {
            self.free(slot, shadow);
            self.reserved.insert(slot);
        }
    }

    pub fn release(&mut self, slot: u8, shadow: &mut [Cell]) {
        if self.claimed().contains(slot) {
            self.free(slot, shadow);
        }
    }

    /// Gives `slot` to the glyph of `cell`, which has had none so far.
    pub fn assign(&mut self, slot: u8, cell: Cell, characters: Characters, shadow: &mut [Cell]) {
        let old = core::mem::replace(&mut self.cells[index(slot)], cell);
        let mut stand_in = None;
        for shown in shadow.iter_mut().filter(|shown| shown.needs_slot()) {
            if *shown == old {
                *shown = Cell::leftover(slot);
            } else if *shown == cell {
                *shown = Cell::code(*stand_in.get_or_insert_with(|| characters.stand_in(cell)));
            }
        }
        self.on_demand.insert(slot);
        if cell.is_block() {
            self.of_widgets.insert(slot)
        } else {
            self.of_widgets.remove(slot)
        }
        self.loaded.remove(slot);
    }

    pub fn free(&mut self, slot: u8, shadow: &mut [Cell]) {
        let old = core::mem::replace(&mut self.cells[index(slot)], NONE);
        shadow
            .iter_mut()
            .filter(|cell| cell.needs_slot() && **cell == old)
            .for_each(|cell| *cell = Cell::leftover(slot));
        self.defined.remove(slot);
        self.reserved.remove(slot);
        self.on_demand.remove(slot);
        self.loaded.remove(slot);
        self.has_changed = true;
    }

    /// How many cells of the `shadow` copy show a stand-in.
    pub fn stand_ins(&self, shadow: &[Cell]) -> usize {
        shadow.iter().filter(|&&cell| cell.needs_slot() && self.slot_of(cell).is_none()).count()
    }

    /// Notes that a sweep begins to send the glyph of `slot`, and returns its rows.
    pub fn load(&mut self, slot: u8, characters: Characters) -> [u8; 8] {
        if self.on_demand.contains(slot) {
            self.glyphs.0[index(slot)] = characters.glyph(self.cells[index(slot)]);
        }
        self.loaded.insert(slot);
        self.glyphs.0[index(slot)].rows()
    }

    /// What is left of the slots when the cells and their shadow copy are made blank.
    pub const fn only_claimed(mut self) -> Self {
        (self.on_demand, self.cells, self.loaded) = (SlotSet::EMPTY, [NONE; SLOTS], SlotSet::EMPTY);
        (self.has_changed, self.has_widgets) = (true, false);
        self
    }

    /// One row of the glyph that was last defined or loaded in `slot`.
    pub fn row(&self, slot: u8, row: u8) -> u8 {
        self.glyphs.0[index(slot)].row(row)
    }

    /// The slot that `cell` shows.
    #[inline]
    pub fn slot_of(&self, cell: Cell) -> Option<u8> {
        match cell.needs_slot() {
            true => self.cells.iter().position(|&held| held == cell).map(|slot| slot as u8),
            false => cell.as_slot(),
        }
    }

    /// Tells whether a cell shows `slot` and is not to keep it. To load the slot now would show a
    /// glyph that was never drawn there. Such a cell has to be written, whatever is drawn in it
    /// next. So it is marked as left over, as `assign` has done for a slot on demand.
    pub fn mark_leavers(&self, slot: u8, cells: &[Cell], shadow: &mut [Cell]) -> bool {
        let is_on_demand = self.on_demand.contains(slot);
        let keeper = if is_on_demand { self.cells[index(slot)] } else { Cell::slot(slot) };
        let mut has_leavers = false;
        for (&cell, shown) in cells.iter().zip(shadow) {
            if shown.as_slot() == Some(slot) && cell != keeper {
                has_leavers = true;
                if !is_on_demand {
                    *shown = Cell::leftover(slot);
                }
            }
        }
        has_leavers
    }

    /// Notes that the slots have to be shared out again, if a cell `differs` from its shadow.
    pub fn note_change(&mut self, differs: bool) {
        self.has_changed |= differs;
    }

    /// For a plan that begins. Tells whether anything has changed since the last one began.
    pub fn take_change(&mut self) -> bool {
        core::mem::take(&mut self.has_changed)
    }

    pub fn has_changed(&self) -> bool {
        self.has_changed
    }

    pub fn note_widget(&mut self) {
        self.has_widgets = true;
    }

    pub const fn forget_widgets(&mut self) {
        self.has_widgets = false;
    }

    pub fn has_widgets(&self) -> bool {
        self.has_widgets
    }

    pub fn defined(&self) -> SlotSet {
        self.defined
    }

    /// The slots that the application has defined or reserved.
    pub fn claimed(&self) -> SlotSet {
        self.defined | self.reserved
    }

    pub fn on_demand(&self) -> SlotSet {
        self.on_demand
    }

    pub fn of_widgets(&self) -> SlotSet {
        self.of_widgets & self.on_demand
    }

    pub fn unloaded(&self) -> SlotSet {
        (self.on_demand | self.defined) - self.loaded
    }

    pub fn loaded(&self) -> SlotSet {
        self.loaded
    }
}

fn index(slot: u8) -> usize {
    usize::from(slot % SLOT_COUNT)
}
