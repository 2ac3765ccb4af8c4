//! Sends the difference between a frame and the screen.
//!
//! A flush makes sweeps through CGRAM and DDRAM. A sweep writes each byte that differs from the
//! shadow copy, and each that is stale on this display. It can stop anywhere and go on later. The
//! flush ends when, between two sweeps, every cell equals its shadow and nothing is stale.
//!
//! `text` has all that a frame of plain text needs. `glyphs` adds the custom characters, and `plan`
//! decides which of them gets which slot.

mod glyphs;
mod plan;
mod text;

use super::cell::Cell;
use super::characters::Characters;
use super::slots::Slots;
use crate::controller::geometry::Run;
use crate::controller::{Address, Controller, Ram};
use crate::driver::{Digest, DriverState, Job, Progress, Sweep};
use crate::error::ensure;
use crate::raw::Transfer;
use crate::text::cursor::Position;
use crate::{CursorStyle, InputError};
use glyphs::{GLYPH_STEPS, GlyphSteps};
use plan::Plan;

/// An address, and the byte for it.
type Write = (Address, u8);

/// What each kind of work costs a poll. One unit is about ten instructions of a Cortex-M0.
mod effort {
    pub const SURVEYED_CELL: usize = 1;
    pub const SWEPT_CELL: usize = 2;
    pub const CGRAM_ROW: usize = 8;
    pub const NEXT_RUN: usize = 14;
    pub const SLOT_LOOKUP: usize = 12;
    pub const FONT_LOOKUP: usize = 20;
    /// A poll takes no further step once it has spent this much.
    pub const PER_POLL: usize = 40;
}

/// What a frame knows about its flushes, besides the shadow copy of its cells.
#[derive(Clone, Debug)]
pub(super) struct Sent {
    digest: Digest,
    glyph_steps: Option<&'static GlyphSteps>,
    pub plan: Plan,
    pub slots: Slots,
}

impl Sent {
    pub const NOTHING: Self =
        Self { digest: Digest::BLANK, glyph_steps: None, plan: Plan::NEW, slots: Slots::EMPTY };

    /// Links the code for custom characters.
    pub const fn use_slots(&mut self) {
        self.glyph_steps = Some(&GLYPH_STEPS);
    }

    /// For a shadow copy that has been made blank.
    pub const fn forget(&mut self) {
        self.digest = Digest::BLANK;
        self.slots.forget_loads();
    }
}

/// A frame without its size in its type, as the job of one call.
pub struct Flush<'a> {
    pub(super) size: (u8, u8),
    /// What was drawn, in reading order.
    pub(super) cells: &'a [Cell],
    pub(super) shadow: &'a mut [Cell],
    pub(super) characters: Characters,
    pub(super) cursor: Option<(Position, CursorStyle)>,
    pub(super) sent: &'a mut Sent,
    /// The cells that the sweep comes to next. If it is empty, they have to be looked up.
    pub(super) run: Run,
    /// The work that this poll has done.
    pub(super) effort: usize,
    pub(super) is_polled: bool,
}

impl Flush<'_> {
    /// Refuses a frame that does not suit the display.
    #[inline]
    pub fn check_fit<C: Controller>(&self, state: &DriverState<C>) -> Result<(), InputError> {
        state.check_frame(self.size, self.characters.rom)?;
        let missing_slots = self.sent.slots.claimed() - state.cgram().all_slots();
        ensure(missing_slots.is_empty(), InputError::Slot)
    }

    /// Makes it a flush that runs from its start to its end in one call.
    #[inline]
    pub fn begin<C: Controller>(&mut self, state: &mut DriverState<C>) -> Result<(), InputError> {
        self.check_fit(state)?;
        self.is_polled = false;
        self.sent.plan.restart();
        state.screen.abandon_sweep();
        Ok(())
    }

    /// Like `begin`, but the display is set up again first, and the whole frame is sent.
    #[inline]
    pub fn begin_recovery<C: Controller>(
        &mut self,
        state: &mut DriverState<C>,
    ) -> Result<(), InputError> {
        self.begin(state)?;
        state.resync().map(drop)
    }

    pub fn digest(&self) -> Digest {
        self.sent.digest
    }

    /// Ends the flush with no sweep, if the frame has not changed since it was last sent there.
    pub fn end_if_unchanged<C: Controller>(&self, state: &mut DriverState<C>) -> Progress {
        match state.screen.follows(self.digest()) && self.is_all_sent() {
            true => state.show_frame_cursor(self.cursor),
            false => Progress::Working,
        }
    }

    fn may_go_on(&self) -> bool {
        !self.is_polled || self.effort < effort::PER_POLL
    }

    fn is_all_sent(&self) -> bool {
        let Sent { glyph_steps, plan, slots, .. } = &*self.sent;
        let has_slot_work =
            plan.is_under_way() || slots.has_changed || !slots.unloaded().is_empty();
        !(glyph_steps.is_some() && has_slot_work)
            && self.cells.iter().zip(&*self.shadow).all(|(cell, shown)| cell == shown)
    }

    fn begin_sweep<C: Controller>(&mut self, state: &mut DriverState<C>) {
        let cgram = state.cgram();
        if let Some(steps) = self.sent.glyph_steps {
            if (steps.prepare)(self, &mut state.screen, cgram) == Progress::Working {
                return;
            }
        }
        // To go on from the address counter saves an address. The next sweep does the cells before.
        let is_first = state.screen.sweep == Sweep::Idle && !state.screen.is_stale();
        let first = state.next_address().filter(|_| is_first).unwrap_or(0);
        state.screen.begin_sweep(Address::ddram(first));
    }
}

impl<C: Controller> Job<C> for Flush<'_> {
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        state.screen.follow(self.digest(), self.sent.slots.loaded());
        while self.may_go_on() {
            let cgram = state.cgram();
            let write = match (state.screen.sweep, self.sent.glyph_steps) {
                (Sweep::At(at), Some(steps)) if at.ram == Ram::Cgram => {
                    (steps.next_in_cgram)(self, at.offset, &mut state.screen, cgram)
                }
                (Sweep::At(at), _) => {
                    self.next_in_ddram(if at.ram == Ram::Ddram { at.offset } else { 0 }, state)
                }
                _ if !state.screen.is_stale() && self.is_all_sent() => {
                    state.screen.sweep = Sweep::Idle;
                    return state.show_frame_cursor(self.cursor);
                }
                _ => {
                    self.begin_sweep(state);
                    None
                }
            };
            if let Some((address, byte)) = write {
                state.suspend_cursor();
                return state.request_write(address, byte);
            }
        }
        Progress::Working
    }

    /// The quick path of a blocking flush: the bytes that follow a write need no request.
    #[inline]
    fn direct_transfer(&mut self, state: &mut DriverState<C>) -> Option<Transfer> {
        let Sweep::At(at) = state.screen.sweep else { return None };
        if !state.is_writing_at(at) {
            None
        } else if at.ram == Ram::Ddram {
            self.take_plain_cell(at, state).map(|code| state.write_at(at, code))
        } else {
            let (next_in_cgram, cgram) = (self.sent.glyph_steps?.next_in_cgram, state.cgram());
            let (_, dots) = next_in_cgram(self, at.offset, &mut state.screen, cgram)?;
            Some(state.write_at(at, dots))
        }
    }
}
