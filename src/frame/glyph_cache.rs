//! Which custom character is in which CGRAM slot.

use super::canvas::{Characters, UNKNOWN};
use super::cell::{Cell, Content};
use crate::Glyph;
use crate::controller::{CgramLayout, SlotSet};

pub const SLOT_COUNT: u8 = 8;

/// What a slot is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Free,
    /// The frame loads it for `cell`. It stays until the slot is needed, in case it comes back.
    OnDemand {
        cell: Cell,
        need: u8,
    },
    /// The application fills it through the display.
    Reserved,
    Defined(Glyph),
}

/// What the last survey of the frame found out about a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Usage {
    Unused,
    /// Only cells that change anyway show it, so it can give way to a needier glyph.
    Wanted,
    /// A cell that does not change shows it. To take it away would make that cell flicker.
    Pinned,
}

#[derive(Clone, Copy, Debug)]
struct Slot {
    purpose: Purpose,
    /// How many rows of its glyph the controller has.
    rows_sent: u8,
    usage: Usage,
}

impl Slot {
    const fn new(purpose: Purpose) -> Self {
        Self { purpose, rows_sent: 0, usage: Usage::Unused }
    }

    const fn is_on_demand(&self) -> bool {
        matches!(self.purpose, Purpose::OnDemand { .. })
    }

    fn holds(&self, cell: Cell) -> bool {
        matches!(self.purpose, Purpose::OnDemand { cell: held, .. } if held == cell)
    }
}

#[derive(Clone, Debug)]
pub struct GlyphCache {
    /// Where the search for a free slot starts, so that the oldest glyph goes first.
    next: u8,
    /// The slots that the screen showed in the last survey.
    on_screen: SlotSet,
    /// The last survey found a cell whose glyph has no slot.
    lacks_a_glyph: bool,
    slots: [Slot; SLOT_COUNT as usize],
}

impl GlyphCache {
    pub const EMPTY: Self = Self {
        next: 0,
        on_screen: SlotSet::EMPTY,
        lacks_a_glyph: false,
        slots: [Slot::new(Purpose::Free); SLOT_COUNT as usize],
    };

    /// Does what the application asks for a slot, and returns whether that changed anything.
    pub fn set_purpose(&mut self, slot: u8, purpose: Purpose) -> bool {
        let slot = self.slot_mut(slot);
        let is_already_released = purpose == Purpose::Free && slot.is_on_demand();
        let changes = slot.purpose != purpose && !is_already_released;
        if changes {
            *slot = Slot::new(purpose);
        }
        changes
    }

    /// Whether the application has claimed a slot that this controller lacks.
    pub fn exceeds(&self, cgram: CgramLayout) -> bool {
        (cgram.slots()..SLOT_COUNT)
            .any(|slot| matches!(self.slot(slot).purpose, Purpose::Reserved | Purpose::Defined(_)))
    }

    pub const fn forget_font(&mut self) {
        let mut slot = 0;
        while slot < self.slots.len() {
            if self.slots[slot].is_on_demand() {
                self.slots[slot] = Slot::new(Purpose::Free);
            }
            slot += 1;
        }
    }

    /// The glyphs keep their slots, so that sending them again changes nothing on a healthy screen.
    pub fn forget_uploads(&mut self) {
        self.slots.iter_mut().for_each(|slot| slot.rows_sent = 0);
    }

    /// The slot that `cell` names, or that holds its glyph.
    pub fn slot_of(&self, cell: Cell) -> Option<u8> {
        match cell.content() {
            Content::Slot(slot) => Some(slot),
            _ => self.slots.iter().position(|slot| slot.holds(cell)).map(|slot| slot as u8),
        }
    }

    pub fn rows_sent(&self, slot: u8) -> u8 {
        self.slot(slot).rows_sent
    }

    pub fn count_row(&mut self, slot: u8) {
        self.slot_mut(slot).rows_sent += 1;
    }

    /// Whether the frame has a glyph for `slot`, of which the controller lacks some rows.
    pub fn is_incomplete(&self, slot: u8, cgram: CgramLayout) -> bool {
        let Slot { purpose, rows_sent, .. } = self.slot(slot);
        matches!(purpose, Purpose::OnDemand { .. } | Purpose::Defined(_))
            && *rows_sent < cgram.rows()
    }

    pub fn needs_upload(&self, slot: u8, cgram: CgramLayout) -> bool {
        let is_idle = self.slot(slot).is_on_demand() && self.slot(slot).usage == Usage::Unused;
        self.is_incomplete(slot, cgram) && !is_idle
    }

    pub fn any_needs_upload(&self, cgram: CgramLayout) -> bool {
        (0..cgram.slots()).any(|slot| self.needs_upload(slot, cgram))
    }

    /// One row of what belongs in `slot`. A 5x10 slot is blank below the eighth row.
    pub fn glyph_row(&self, slot: u8, row: u8, characters: Characters) -> u8 {
        let glyph = match self.slot(slot).purpose {
            Purpose::Defined(glyph) => glyph,
            Purpose::OnDemand { cell, .. } => characters.glyph(cell),
            Purpose::Free | Purpose::Reserved => return 0,
        };
        glyph.rows().get(usize::from(row)).copied().unwrap_or(0)
    }

    /// Starts a survey, in which every cell goes through [`survey`](Self::survey).
    /// A glyph leaves a slot that the application has filled since, or that the controller lacks.
    pub fn begin_survey(&mut self, application_slots: SlotSet, cgram: CgramLayout) {
        (self.on_screen, self.lacks_a_glyph) = (SlotSet::EMPTY, false);
        for (slot, number) in self.slots.iter_mut().zip(0..SLOT_COUNT) {
            slot.usage = Usage::Unused;
            if slot.is_on_demand()
                && (application_slots.contains(number) || number >= cgram.slots())
            {
                *slot = Slot::new(Purpose::Free);
            }
        }
    }

    /// Notes what one cell is to show, and the code that it shows now.
    pub fn survey(&mut self, cell: Cell, shown: u8, cgram: CgramLayout) {
        let shown_slot = cgram.slot_of_code(shown);
        if let Some(slot) = shown_slot {
            self.on_screen.insert(slot);
        }
        if cell.as_code().is_some() {
            return;
        }
        let Some(number) = self.slot_of(cell) else {
            self.lacks_a_glyph = true;
            return;
        };
        let slot = self.slot_mut(number);
        if cell.needs_slot() && shown_slot != Some(number) && shown != UNKNOWN {
            if slot.usage == Usage::Unused {
                slot.usage = Usage::Wanted;
            }
            return;
        }
        slot.usage = Usage::Pinned;
        // A slot that the text names is the application's.
        if !cell.needs_slot() && slot.is_on_demand() {
            (slot.purpose, slot.rows_sent) = (Purpose::Free, 0);
            self.lacks_a_glyph = true;
        }
    }

    /// Whether it is worth offering slots to the cells, after a survey.
    pub fn can_assign(&self, cgram: CgramLayout) -> bool {
        let is_open = |slot: &Slot| {
            slot.usage != Usage::Pinned
                && matches!(slot.purpose, Purpose::Free | Purpose::OnDemand { .. })
        };
        self.lacks_a_glyph && (0..cgram.slots()).any(|slot| is_open(self.slot(slot)))
    }

    /// Gives `cell` the slot that is cheapest to take, if there is one. `shown` is its code now.
    pub fn assign(
        &mut self,
        cell: Cell,
        need: u8,
        shown: u8,
        application_slots: SlotSet,
        cgram: CgramLayout,
    ) {
        let mut best: Option<(Cost, u8)> = None;
        for turn in 0..SLOT_COUNT {
            let number = (self.next + turn) % SLOT_COUNT;
            let slot = self.slot(number);
            let cost = match (slot.usage, slot.purpose) {
                _ if number >= cgram.slots() => continue,
                (Usage::Unused, Purpose::Free | Purpose::OnDemand { .. }) => {
                    match (self.on_screen.contains(number), slot.is_on_demand()) {
                        _ if application_slots.contains(number) => Cost::FilledByApplication,
                        (false, false) => Cost::Free,
                        (false, true) => Cost::Cached,
                        (true, _) if cgram.code(number) == shown => Cost::ShownInThisCell,
                        (true, _) => Cost::ShownElsewhere,
                    }
                }
                (Usage::Wanted, Purpose::OnDemand { need: lesser, .. }) if lesser < need => {
                    Cost::Wanted(lesser)
                }
                _ => continue,
            };
            // Of two glyphs with the same need, the newer one gives way.
            let wins_a_tie = matches!(cost, Cost::Wanted(_));
            if best.is_none_or(|(least, _)| cost < least || (cost == least && wins_a_tie)) {
                best = Some((cost, number));
            }
        }
        if let Some((cost, number)) = best {
            let purpose = Purpose::OnDemand { cell, need };
            *self.slot_mut(number) = Slot { usage: Usage::Wanted, ..Slot::new(purpose) };
            if !matches!(cost, Cost::Wanted(_)) {
                self.next = number + 1;
            }
        }
    }

    /// The slot that a cell shows now, if that cell is to show something else. Such a slot must
    /// not be loaded yet, or the cell would show a glyph that was never drawn there.
    pub fn slot_blocked_by(&self, cell: Cell, shown: u8, cgram: CgramLayout) -> Option<u8> {
        cgram
            .slot_of_code(shown)
            .filter(|&slot| cell != Cell::slot(slot) && !self.slot(slot).holds(cell))
    }

    fn slot(&self, slot: u8) -> &Slot {
        &self.slots[usize::from(slot % SLOT_COUNT)]
    }

    fn slot_mut(&mut self, slot: u8) -> &mut Slot {
        &mut self.slots[usize::from(slot % SLOT_COUNT)]
    }
}

/// What is lost by taking a slot, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cost {
    Free,
    /// A glyph that might come back.
    Cached,
    ShownInThisCell,
    /// The upload has to wait until those cells have changed.
    ShownElsewhere,
    FilledByApplication,
    /// A glyph with this need, whose cells then show a stand-in.
    Wanted(u8),
}
