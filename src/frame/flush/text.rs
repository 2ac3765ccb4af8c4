//! The stage of a flush that writes DDRAM.

use core::ops::ControlFlow::Break;

use super::glyphs::{FONT_LOOKUP, SLOT_LOOKUP};
use super::{Flush, Next, Stage};
use crate::controller::geometry::Run;
use crate::controller::{Address, CgramLayout};
use crate::driver::Screen;
use crate::frame::canvas::UNKNOWN;
use crate::frame::cell::Cell;

/// One visit to every cell, in the order of their addresses. It starts where the address counter
/// is and goes round, which takes the fewest address instructions.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    /// The next cells. If it is empty, the sweep goes on at its address or above.
    run: Run,
    cells_left: u8,
    stand_ins: u8,
}

impl Sweep {
    fn pass(&mut self, cells: u8) {
        self.run.skip(cells);
        self.cells_left -= cells;
    }
}

/// What a cell is to show for now.
enum Code {
    Exact(u8),
    StandIn(u8),
}

impl Flush<'_> {
    pub(super) fn begin_text(&self, screen: &impl Screen) -> Stage {
        let run = Run::empty_at(screen.next_address().unwrap_or(0));
        Stage::WriteText(Sweep { run, cells_left: self.canvas.cells.len() as u8, stand_ins: 0 })
    }

    #[inline]
    pub(super) fn write_text(&mut self, mut sweep: Sweep, screen: &mut impl Screen) -> Next {
        while sweep.cells_left > 0 {
            if self.effort_left == 0 {
                return Break(Stage::WriteText(sweep));
            }
            if sweep.run.length == 0 {
                let geometry = screen.geometry();
                let Some(run) =
                    geometry.run_from(sweep.run.address).or_else(|| geometry.run_from(0))
                else {
                    break;
                };
                sweep.run = Run { length: run.length.min(sweep.cells_left), ..run };
                self.spend(SLOT_LOOKUP);
            }
            let Some((cell, shown)) = self.skip_unchanged(&mut sweep) else { continue };
            let wanted = self.code_for(cell, shown, screen.cgram());
            let (Code::Exact(code) | Code::StandIn(code)) = wanted;
            let Run { address, index, .. } = sweep.run;
            if code != shown && self.rewrite_gap_before(address, screen) {
                return Break(Stage::WriteText(sweep));
            }
            sweep.stand_ins += u8::from(matches!(wanted, Code::StandIn(_)));
            sweep.pass(1);
            if code != shown {
                if let Some(shown) = self.canvas.shadow.get_mut(usize::from(index)) {
                    *shown = code;
                }
                self.write(Address::ddram(address), code, screen);
                return Break(Stage::WriteText(sweep));
            }
        }
        self.canvas.state.flush.stand_ins = sweep.stand_ins;
        self.after_text(screen)
    }

    /// Passes the plain text that is on the screen already. If that stops before the end of the
    /// run, it returns the cell there and the code that it shows.
    #[inline]
    fn skip_unchanged(&mut self, sweep: &mut Sweep) -> Option<(Cell, u8)> {
        let (first, length) = (usize::from(sweep.run.index), sweep.run.length);
        let cells = self.canvas.cells.get(first..first + usize::from(length)).unwrap_or_default();
        let shadow = self.canvas.shadow.get(first..).unwrap_or_default();
        let mut pairs = cells.iter().zip(shadow).enumerate();
        let found = pairs.find(|&(_, (&cell, &shown))| cell != Cell::code(shown));
        let found = found.map(|(passed, (&cell, &shown))| (passed as u8, (cell, shown)));
        let passed = found.map_or(length, |(passed, _)| passed);
        sweep.pass(passed);
        self.spend(u16::from(passed) * 3 / 4);
        found.map(|(_, pair)| pair)
    }

    #[inline]
    fn code_for(&mut self, cell: Cell, shown: u8, cgram: CgramLayout) -> Code {
        if let Some(code) = cell.as_code() {
            return Code::Exact(code);
        }
        self.spend(SLOT_LOOKUP + 2);
        let state = &*self.canvas.state;
        let Some(slot) = state.glyphs.slot_of(cell) else {
            let stand_in = state.characters.stand_in(cell);
            self.spend(FONT_LOOKUP);
            return Code::StandIn(stand_in);
        };
        if !state.glyphs.is_incomplete(slot, cgram) {
            return Code::Exact(cgram.code_or(slot, state.characters.rom.replacement()));
        }
        // The cell has to wait for its glyph. But cells that swap slots would wait for each other
        // for ever, so those are blanked.
        let blocked = state.glyphs.slot_blocked_by(cell, shown, cgram);
        let is_deadlocked = state.flush.is_stuck
            && blocked.is_some_and(|slot| state.glyphs.needs_upload(slot, cgram));
        Code::Exact(if is_deadlocked { b' ' } else { shown })
    }

    /// Writes the cell before `address` again, where that is cheaper than an address instruction.
    #[inline]
    fn rewrite_gap_before(&mut self, address: u8, screen: &mut impl Screen) -> bool {
        let gap = screen.next_address().filter(|&gap| screen.is_cheaper_to_rewrite(gap, address));
        let code =
            gap.and_then(|gap| self.canvas.shadow.get(screen.geometry().index_at(gap)?).copied());
        let (Some(gap), Some(code)) = (gap, code.filter(|&code| code != UNKNOWN)) else {
            return false;
        };
        self.write(Address::ddram(gap), code, screen);
        true
    }
}
