//! The steps of a sweep that only a frame with custom characters needs.
//!
//! A slot is loaded only when every cell that shows it is to keep it, and a cell is written only
//! when its slot is ready. So no cell shows a glyph that was not drawn there, unless it is stale.

use super::{Flush, RamWrite, plan};
use crate::controller::{Address, CgramLayout, SlotSet};
use crate::frame::cell::Cell;
use crate::frame::slots::Slots;
use crate::state::{RamState, Sweep};

/// They are called through this table, so that a frame of plain text does not link them.
#[derive(Debug)]
pub(super) struct GlyphSteps {
    pub prepare: fn(&mut Flush<'_>, bool, &mut RamState, CgramLayout),
    pub plan_next_cell: fn(&mut Flush<'_>, &RamState, CgramLayout),
    pub next_in_cgram: fn(&mut Flush<'_>, u8, &mut RamState, CgramLayout) -> Option<RamWrite>,
    pub cell_for_now: fn(&mut Flush<'_>, Cell, Cell, &RamState) -> Cell,
    pub code_of: fn(&Flush<'_>, Cell, CgramLayout) -> u8,
}

pub(super) const GLYPH_STEPS: GlyphSteps =
    GlyphSteps { prepare, plan_next_cell: plan::next_cell, next_in_cgram, cell_for_now, code_of };

/// Waits for one plan if the frame has changed, and then begins a sweep. The glyphs go first, so
/// that the text has no gaps to come back to.
fn prepare(flush: &mut Flush<'_>, has_changed: bool, ram: &mut RamState, cgram: CgramLayout) {
    if has_changed && !matches!(ram.sweep(), Sweep::AfterPlan(_)) {
        flush.join_plan(ram, cgram);
    } else if let Some(slot) = flush.settle_slots(ram, cgram) {
        flush.give_way(slot);
        ram.end_sweep();
    } else {
        ram.begin_sweep(from_slot(0, &flush.sent.slots, ram, cgram));
    }
}

/// The slots whose glyphs this display does not have.
fn due(slots: &Slots, ram: &RamState) -> SlotSet {
    slots.unloaded() | ram.stale_slots()
}

/// The start of the first slot from `first` on that is due, or else of the text.
fn from_slot(first: u8, slots: &Slots, ram: &RamState, cgram: CgramLayout) -> Sweep {
    let later = (due(slots, ram) & cgram.all_slots()) - SlotSet::below(first);
    later.first_from(first).map_or(Sweep::Ddram(0), |slot| Sweep::Cgram(cgram.address(slot)))
}

/// The slots that a cell can be given now. A glyph that the application defines anew stays ready
/// for the rest of a sweep that writes it. Otherwise, a moving picture would never be complete.
fn ready(slots: &Slots, ram: &RamState) -> SlotSet {
    slots.loaded() | (slots.defined() & (ram.slots_in_sweep() - ram.borrowed_slots()))
}

/// Writes the row of dots at `offset`, or else goes on to the next slot.
fn next_in_cgram(
    flush: &mut Flush<'_>,
    offset: u8,
    ram: &mut RamState,
    cgram: CgramLayout,
) -> Option<RamWrite> {
    let ((slot, row), address) = (cgram.slot_and_row(offset), Address::cgram(offset));
    if row == 0 {
        begin_slot(flush, slot, ram, cgram);
    }
    let slots = &flush.sent.slots;
    let is_written = (ready(slots, ram) & ram.slots_in_sweep()).contains(slot);
    ram.sweep_on(match is_written && row + 1 < cgram.rows() {
        true => Sweep::Cgram(offset + 1),
        false => from_slot(slot + 1, slots, ram, cgram),
    });
    let dots = is_written.then(|| slots.row(slot, row))?;
    if !slots.loaded().contains(slot) {
        // This row is newer than the glyph that the digest has.
        flush.sent.digest = ram.note_change(address, dots);
    }
    Some((address, dots))
}

/// Decides whether this sweep writes `slot`.
fn begin_slot(flush: &mut Flush<'_>, slot: u8, ram: &mut RamState, cgram: CgramLayout) {
    if (flush.sent.slots.defined() & ram.borrowed_slots()).contains(slot) {
        flush.return_slots(SlotSet::only(slot), ram);
    }
    let slots = &mut flush.sent.slots;
    if (slots.on_demand() & ram.application_slots()).contains(slot) {
        return flush.give_way(slot);
    } else if slots.unloaded().contains(slot) {
        if flush.sent.plan.is_on_screen(slot) && slots.mark_leavers(slot, flush.cells, flush.shadow)
        {
            return;
        }
        let rows = slots.load(slot, flush.characters);
        for (dots, offset) in rows.into_iter().zip(cgram.address(slot)..u8::MAX) {
            flush.sent.digest = ram.note_change(Address::cgram(offset), dots);
        }
    } else if !ram.stale_slots().contains(slot) {
        return;
    }
    ram.begin_slot(slot);
    if slots.on_demand().contains(slot) {
        ram.borrow_slot(slot);
    }
}

/// What a cell that has `shown` is to have now, on its way to `cell`.
fn cell_for_now(flush: &mut Flush<'_>, cell: Cell, shown: Cell, ram: &RamState) -> Cell {
    let slots = &mut flush.sent.slots;
    // It may have been drawn between two polls, after the plan had passed it.
    slots.note_change(cell != shown);
    let awaited = slots.unloaded() - ready(slots, ram);
    let is_awaited = |slot| awaited.contains(slot);
    if awaited.is_empty() || !slots.slot_of(cell).is_some_and(is_awaited) {
        return cell;
    }
    // The cell has to wait for its glyph. If it could hold up one meanwhile, it is blanked.
    if cell != shown && shown.as_slot().is_some_and(is_awaited) { Cell::SPACE } else { shown }
}

fn code_of(flush: &Flush<'_>, cell: Cell, cgram: CgramLayout) -> u8 {
    let slot = flush.sent.slots.slot_of(cell);
    slot.map_or_else(|| flush.characters.stand_in(cell), |slot| cgram.code(slot))
}
