//! Which glyph lives in which slot.

use super::cell::{Cell, Content};
use crate::Glyph;
use crate::engine::ram::GlyphRam;

pub const SLOT_COUNT: u8 = 8;

/// A set of the character codes that show slots.
#[derive(Clone, Copy)]
pub struct SlotCodes(u8);

impl SlotCodes {
    fn among(codes: impl Iterator<Item = u8>) -> Self {
        Self(codes.filter(|&code| code < SLOT_COUNT).fold(0, |set, code| set | 1 << code))
    }

    pub fn has(self, code: u8) -> bool {
        code < SLOT_COUNT && self.0 & 1 << code != 0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tenant {
    Nobody,
    /// Loaded on demand. It stays until the slot is needed, in case it comes back.
    Cell(Cell),
    /// The application loads it through the display.
    Reserved,
    Defined(Glyph),
}

#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub tenant: Tenant,
    /// How many of the tenant's rows the controller has.
    pub rows_sent: u8,
    /// Some cell of the frame shows it.
    in_use: bool,
}

impl Slot {
    pub const fn of(tenant: Tenant) -> Self {
        Self { tenant, rows_sent: 0, in_use: false }
    }

    pub fn awaits_upload(&self, ram: GlyphRam) -> bool {
        let wanted = match self.tenant {
            Tenant::Cell(_) => self.in_use,
            Tenant::Defined(_) => true,
            Tenant::Nobody | Tenant::Reserved => false,
        };
        wanted && self.rows_sent < ram.rows()
    }

    fn is_free(&self) -> bool {
        !self.in_use && matches!(self.tenant, Tenant::Nobody | Tenant::Cell(_))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Slots {
    slots: [Slot; SLOT_COUNT as usize],
    /// Where the search for a free slot starts, so that the oldest glyph goes first.
    next: u8,
}

impl Slots {
    pub const NEW: Self = Self { slots: [Slot::of(Tenant::Nobody); SLOT_COUNT as usize], next: 0 };

    pub fn get(&self, slot: u8) -> &Slot {
        &self.slots[usize::from(slot % SLOT_COUNT)]
    }

    pub fn get_mut(&mut self, slot: u8) -> &mut Slot {
        &mut self.slots[usize::from(slot % SLOT_COUNT)]
    }

    /// The slot that `cell` names, or that was allotted to it.
    pub fn showing(&self, cell: Cell) -> Option<u8> {
        let holds_it = |slot: &Slot| matches!(slot.tenant, Tenant::Cell(held) if held == cell);
        match cell.content() {
            Content::Slot(slot) => Some(slot),
            _ => self.slots.iter().position(holds_it).map(|slot| slot as u8),
        }
    }

    /// The codes that no cell may be given yet.
    pub fn unloaded(&self, ram: GlyphRam) -> SlotCodes {
        let waiting = (0..ram.slots()).filter(|&slot| self.get(slot).awaits_upload(ram));
        SlotCodes::among(waiting.map(|slot| ram.code(slot)))
    }

    /// Whether the application has claimed a slot that this controller lacks.
    pub fn exceed(&self, ram: GlyphRam) -> bool {
        (ram.slots()..SLOT_COUNT)
            .any(|slot| matches!(self.get(slot).tenant, Tenant::Reserved | Tenant::Defined(_)))
    }

    pub const fn evict_font(&mut self) {
        let mut slot = 0;
        while slot < self.slots.len() {
            if let Tenant::Cell(_) = self.slots[slot].tenant {
                self.slots[slot] = Slot::of(Tenant::Nobody);
            }
            slot += 1;
        }
    }

    /// The tenants stay, so that sending them again changes nothing on a healthy screen.
    pub fn forget_uploads(&mut self, ram: GlyphRam) {
        for (slot, number) in self.slots.iter_mut().zip(0..) {
            slot.rows_sent = 0;
            if number >= ram.slots() {
                slot.tenant = Tenant::Nobody;
            }
        }
    }

    /// Finds slots for `cells`, and returns how many cells got none. Glyphs that have a slot keep
    /// it; the others are served in reading order.
    pub fn allot(&mut self, cells: &[Cell], shown: &[u8], ram: GlyphRam) -> u8 {
        self.slots.iter_mut().for_each(|slot| slot.in_use = false);
        for &cell in cells {
            self.keep_for(cell);
        }
        let mut homeless = 0;
        for (&cell, &shown_here) in cells.iter().zip(shown) {
            if cell.needs_slot() && self.showing(cell).is_none() {
                match self.cheapest_free(shown_here, shown, ram) {
                    Some(slot) => {
                        *self.get_mut(slot) = Slot { in_use: true, ..Slot::of(Tenant::Cell(cell)) };
                        self.next = slot + 1;
                    }
                    None => homeless += 1,
                }
            }
        }
        homeless
    }

    fn keep_for(&mut self, cell: Cell) {
        if cell.as_code().is_some() {
            return;
        }
        let Some(slot) = self.showing(cell) else { return };
        let slot = self.get_mut(slot);
        // A slot that the text names is the application's.
        if !cell.needs_slot() && matches!(slot.tenant, Tenant::Cell(_)) {
            *slot = Slot::of(Tenant::Nobody);
        }
        slot.in_use = true;
    }

    fn cheapest_free(&self, shown_here: u8, shown: &[u8], ram: GlyphRam) -> Option<u8> {
        let in_turn = (0..SLOT_COUNT).map(|turn| (self.next + turn) % SLOT_COUNT);
        let mut free = in_turn.filter(|&slot| slot < ram.slots() && self.get(slot).is_free());
        let first = free.next()?;
        let on_screen = SlotCodes::among(shown.iter().copied());
        let cost = |slot| {
            let code = ram.code(slot);
            // A slot on screen must wait for its cells to change, unless this very cell has it.
            match (on_screen.has(code), self.get(slot).tenant) {
                (false, Tenant::Nobody) => 0,
                (false, _) => 1,
                (true, _) if code == shown_here => 2,
                (true, _) => 3,
            }
        };
        Some(free.fold(first, |best, slot| if cost(slot) < cost(best) { slot } else { best }))
    }
}
