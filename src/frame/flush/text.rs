//! The stage of a flush that writes DDRAM.

use super::{Flush, Stage, Step, effort};
use crate::controller::geometry::Run;
use crate::controller::{Address, CgramLayout};
use crate::driver::Screen;
use crate::frame::canvas::UNKNOWN;
use crate::frame::cell::Cell;

/// One visit to every cell, in the order of their addresses. It starts where the address counter
/// is and goes round, which takes the fewest address instructions.
#[derive(Clone, Debug)]
pub(super) struct Sweep {
    /// The next cells. If it is empty, the sweep goes on at its address or above.
    run: Run,
    /// How many cells come after that run.
    cells_after: u8,
    stand_ins: u8,
}

impl Sweep {
    pub const NONE: Self = Self { run: Run::empty_at(0), cells_after: 0, stand_ins: 0 };
}

impl Flush<'_> {
    pub(super) fn begin_text(&mut self, screen: &impl Screen) -> Step {
        let sweep = &mut self.state.flush.sweep;
        sweep.run = Run::empty_at(screen.next_address().unwrap_or(0));
        (sweep.cells_after, sweep.stand_ins) = (self.cells.len() as u8, 0);
        self.enter(Stage::WriteText)
    }

    /// Goes on to the next cell that may differ, and writes it if it does.
    #[inline]
    pub(super) fn write_text(&mut self, screen: &mut impl Screen) -> Step {
        let Run { address, index, length } = self.state.flush.sweep.run;
        let (first, end) = (usize::from(index), usize::from(index + length));
        let Some((index, cell, _)) = self.find(first, end, |cell, shown| cell != Cell::code(shown))
        else {
            return self.next_run(address + length, screen);
        };
        self.state.flush.sweep.run.skip((index - first) as u8);
        let address = self.state.flush.sweep.run.address;
        if let (Some(_), Some((gap, code))) = (cell.as_code(), self.gap_to_rewrite(address, screen))
        {
            return self.write(Address::ddram(gap), code, screen);
        }
        match self.take_cell(screen.cgram()) {
            Some(code) => self.write(Address::ddram(address), code, screen),
            None => self.spend(effort::SLOT_LOOKUP),
        }
    }

    /// The code for the cell that the address counter points at, if the sweep is there too and
    /// that cell has changed.
    #[inline]
    pub(super) fn take_next_change(&mut self, screen: &impl Screen) -> Option<u8> {
        let run = &self.state.flush.sweep.run;
        let is_next = run.length > 0 && screen.next_address() == Some(run.address);
        if is_next { self.take_cell(screen.cgram()) } else { None }
    }

    /// Passes the next cell. If it is to change, this notes its new code as sent, and returns it.
    fn take_cell(&mut self, cgram: CgramLayout) -> Option<u8> {
        let index = usize::from(self.state.flush.sweep.run.index);
        self.state.flush.sweep.run.skip(1);
        let (cell, shown) = (*self.cells.get(index)?, *self.shadow.get(index)?);
        let code = cell.as_code().unwrap_or_else(|| self.code_of_custom(cell, shown, cgram));
        *self.shadow.get_mut(index)? = code;
        (code != shown).then_some(code)
    }

    fn next_run(&mut self, from: u8, screen: &mut impl Screen) -> Step {
        let flush = &mut self.state.flush;
        if flush.sweep.cells_after == 0 {
            flush.stand_ins = flush.sweep.stand_ins;
            return self.end_round(screen);
        }
        // After the last run, an empty one takes the sweep round to address 0.
        let run = screen.geometry().run_from(from).unwrap_or(Run::empty_at(0));
        flush.sweep.run = Run { length: run.length.min(flush.sweep.cells_after), ..run };
        flush.sweep.cells_after -= flush.sweep.run.length;
        self.spend(effort::NEXT_RUN)
    }

    /// What a cell that is not plain text is to show for now.
    fn code_of_custom(&mut self, cell: Cell, shown: u8, cgram: CgramLayout) -> u8 {
        let glyphs = &self.state.glyphs;
        let Some(slot) = glyphs.slot_of(cell) else {
            self.effort += effort::FONT_LOOKUP;
            self.state.flush.sweep.stand_ins += 1;
            return self.state.characters.stand_in(cell);
        };
        if !glyphs.unloaded().contains(slot) {
            return cgram.code_or(slot, self.state.characters.rom.replacement());
        }
        // The cell has to wait for its glyph. But cells that swap slots would wait for each other
        // for ever, so those are blanked.
        let blocked = glyphs.slot_blocked_by(cell, shown, cgram);
        let is_deadlocked = self.state.flush.has_blocked_glyphs
            && blocked.is_some_and(|slot| glyphs.to_upload().contains(slot));
        if is_deadlocked { b' ' } else { shown }
    }

    /// The cell before `address` and its code, if to write that again costs less than an address.
    #[inline]
    fn gap_to_rewrite(&self, address: u8, screen: &impl Screen) -> Option<(u8, u8)> {
        let gap =
            screen.next_address().filter(|&gap| screen.is_cheaper_to_rewrite(gap, address))?;
        let code = *self.shadow.get(screen.geometry().index_at(gap)?)?;
        (code != UNKNOWN).then_some((gap, code))
    }
}
