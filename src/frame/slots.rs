//! Which glyph lives in which slot.

use super::cell::{Cell, Content};
use crate::Glyph;
use crate::engine::ram::GlyphRam;

pub const SLOT_COUNT: u8 = 8;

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

#[derive(Clone, Debug)]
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

    pub fn holding(&self, cell: Cell) -> Option<u8> {
        (0..SLOT_COUNT).find(|&slot| self.get(slot).tenant == Tenant::Cell(cell))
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
        // A slot that the text names is the application's.
        for cell in cells {
            if let Content::Slot(slot) = cell.content() {
                let slot = self.get_mut(slot);
                if slot.is_free() {
                    *slot = Slot::of(Tenant::Nobody);
                }
                slot.in_use = true;
            }
        }
        for &cell in cells.iter().filter(|cell| cell.needs_slot()) {
            if let Some(slot) = self.holding(cell) {
                self.get_mut(slot).in_use = true;
            }
        }
        let mut homeless = 0;
        for (&cell, &shown_here) in cells.iter().zip(shown) {
            if cell.needs_slot() && self.holding(cell).is_none() {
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

    fn cheapest_free(&self, shown_here: u8, shown: &[u8], ram: GlyphRam) -> Option<u8> {
        let in_turn = (0..SLOT_COUNT).map(|turn| (self.next + turn) % SLOT_COUNT);
        let free = in_turn.filter(|&slot| slot < ram.slots() && self.get(slot).is_free());
        free.min_by_key(|&slot| {
            let code = ram.code(slot);
            let is_on_screen = shown.contains(&code);
            // A slot on screen must wait for its cells to change, unless this very cell has it.
            (is_on_screen, code != shown_here, self.get(slot).tenant != Tenant::Nobody)
        })
    }
}
