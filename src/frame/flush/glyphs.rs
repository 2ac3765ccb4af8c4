//! The steps of a sweep that only a frame with custom characters needs.
//!
//! A slot is loaded only when every cell that shows it is to keep it, and a cell is written only
//! when its slot is loaded. So no cell shows a glyph that was not drawn there, unless it is stale.

use super::{Flush, Write, effort};
use crate::controller::{Address, CgramLayout};
use crate::driver::{Progress, Screen, Sweep};
use crate::frame::cell::Cell;

/// They are called through this table, so that a frame of plain text does not link them.
#[derive(Debug)]
pub(super) struct GlyphSteps {
    pub prepare: fn(&mut Flush<'_>, &mut Screen, CgramLayout) -> Progress,
    pub next_in_cgram: fn(&mut Flush<'_>, u8, &mut Screen, CgramLayout) -> Option<Write>,
    pub cell_for_now: fn(&mut Flush<'_>, Cell, Cell) -> Cell,
    pub code_of: fn(&Flush<'_>, Cell, CgramLayout) -> u8,
}

pub(super) const GLYPH_STEPS: GlyphSteps =
    GlyphSteps { prepare, next_in_cgram, cell_for_now, code_of };

/// Shares out the slots, and begins a sweep in CGRAM if any may need loading. The glyphs go first,
/// so that the text has no gaps to come back to. `Done` means that the sweep can leave CGRAM out.
fn prepare(flush: &mut Flush<'_>, screen: &mut Screen, cgram: CgramLayout) -> Progress {
    if flush.plan(screen, cgram) == Progress::Working {
        return Progress::Working;
    }
    let slots = &mut flush.sent.slots;
    slots.is_deadlocked = screen.sweep == Sweep::Between;
    if !screen.is_stale() && slots.unloaded().is_empty() {
        return Progress::Done;
    }
    screen.begin_sweep(Address::cgram(0));
    Progress::Working
}

/// Writes the row of dots at `offset`, or else goes on to the next slot.
fn next_in_cgram(
    flush: &mut Flush<'_>,
    offset: u8,
    screen: &mut Screen,
    cgram: CgramLayout,
) -> Option<Write> {
    let (slot, row) = cgram.slot_and_row(offset);
    if row == 0 {
        begin_slot(flush, slot, screen, cgram);
    }
    let dots = flush.sent.slots.loaded_row(slot, row, cgram);
    let dots = dots.filter(|_| screen.is_rewriting_slot(slot));
    let next = if dots.is_some() { offset + 1 } else { cgram.address(slot + 1) };
    screen.sweep =
        Sweep::At(if next < cgram.size() { Address::cgram(next) } else { Address::ddram(0) });
    flush.effort += effort::CGRAM_ROW;
    dots.map(|dots| (Address::cgram(offset), dots))
}

/// Decides whether this sweep writes `slot`.
fn begin_slot(flush: &mut Flush<'_>, slot: u8, screen: &mut Screen, cgram: CgramLayout) {
    let slots = &mut flush.sent.slots;
    let is_on_demand = slots.on_demand().contains(slot);
    if is_on_demand && screen.application_slots().contains(slot) {
        flush.effort += effort::PER_POLL;
        return slots.free(slot, flush.shadow);
    }
    if slots.unloaded().contains(slot) {
        flush.effort += effort::PER_POLL;
        let mut cells = flush.cells.iter().zip(&*flush.shadow);
        let blocks = |(&cell, &shown)| slots.blocked_by(cell, shown) == Some(slot);
        if flush.sent.plan.survey.on_screen.contains(slot) && cells.any(blocks) {
            return;
        }
        for (dots, offset) in
            slots.load(slot, flush.characters).into_iter().zip(cgram.address(slot)..u8::MAX)
        {
            flush.sent.digest = screen.note_change(Address::cgram(offset), dots);
        }
    } else if !(screen.is_rewriting_slot(slot) && slots.loaded().contains(slot)) {
        return;
    }
    if is_on_demand { screen.borrow_slot(slot) } else { screen.define_slot(slot) }
}

/// What a cell that has `shown` is to have now, on its way to `cell`.
fn cell_for_now(flush: &mut Flush<'_>, cell: Cell, shown: Cell) -> Cell {
    let slots = &mut flush.sent.slots;
    flush.effort += effort::SLOT_LOOKUP + effort::FONT_LOOKUP;
    // This cell may have been drawn between two polls, after the plan had passed it.
    slots.has_changed |= flush.is_polled && cell != shown;
    let is_unloaded = |slot| slots.unloaded().contains(slot);
    if !slots.slot_of(cell).is_some_and(is_unloaded) {
        return cell;
    }
    // The cell has to wait for its glyph. But cells that swap slots would wait for each other for
    // ever, so those are blanked.
    let is_in_the_way = slots.blocked_by(cell, shown).is_some_and(is_unloaded);
    if slots.is_deadlocked && is_in_the_way { Cell::SPACE } else { shown }
}

fn code_of(flush: &Flush<'_>, cell: Cell, cgram: CgramLayout) -> u8 {
    match flush.sent.slots.slot_of(cell) {
        Some(slot) => cgram.code(slot),
        None => flush.characters.stand_in(cell),
    }
}
