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
use crate::controller::{Address, Controller};
use crate::error::ensure;
use crate::state::{Digest, DriverState, Job, Progress, Sweep};
use crate::text::cursor::Position;
use crate::{CursorStyle, InputError};
use glyphs::{GLYPH_STEPS, GlyphSteps};
use plan::Plan;

/// An address, and the byte for it.
type RamWrite = (Address, u8);

/// What a frame knows about its flushes, besides the shadow copy of its cells.
#[derive(Clone, Debug)]
pub(super) struct Sent {
    digest: Digest,
    glyph_steps: Option<&'static GlyphSteps>,
    plan: Plan,
    pub slots: Slots,
}

impl Sent {
    pub const NOTHING: Self =
        Self { digest: Digest::BLANK, glyph_steps: None, plan: Plan::NEW, slots: Slots::EMPTY };

    /// Links the code for custom characters.
    pub const fn use_slots(&mut self) {
        self.glyph_steps = Some(&GLYPH_STEPS);
    }

    /// For a frame that is blank again. Only the slots that the application has claimed are kept.
    pub const fn for_new_font(self) -> Self {
        Self { glyph_steps: Some(&GLYPH_STEPS), slots: self.slots.only_claimed(), ..Self::NOTHING }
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
        self.sent.plan.restart();
        state.ram.abandon_sweep();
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
        let is_loaded = self.sent.slots.unloaded().is_empty();
        match state.ram.follows(self.digest()) && is_loaded && !self.has_changed() {
            true => state.show_frame_cursor(self.cursor),
            false => Progress::Working,
        }
    }

    /// Whether a cell or the use of a slot has changed. New dots in a slot do not count.
    fn has_changed(&self) -> bool {
        let Sent { glyph_steps, plan, slots, .. } = &*self.sent;
        (glyph_steps.is_some() && (plan.is_under_way() || slots.has_changed()))
            || self.cells.iter().zip(&*self.shadow).any(|(cell, shown)| cell != shown)
    }

    /// Ends the flush, or begins a plan or a sweep.
    fn between_sweeps<C: Controller>(&mut self, state: &mut DriverState<C>) -> Progress {
        let (has_changed, cgram) = (self.has_changed(), state.cgram());
        if !has_changed && !state.ram.is_stale() && self.sent.slots.unloaded().is_empty() {
            state.ram.end_flush();
            return state.show_frame_cursor(self.cursor);
        }
        match self.sent.glyph_steps {
            Some(steps) => (steps.prepare)(self, has_changed, &mut state.ram, cgram),
            None => state.ram.begin_sweep(Sweep::Ddram(0)),
        }
        Progress::Working
    }
}

impl<C: Controller> Job<C> for Flush<'_> {
    const CAN_START_OVER: bool = true;

    /// Takes one step: one cell of the plan, one row of dots, or one run of cells up to its first
    /// write. So no poll is long.
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        state.ram.follow(self.digest(), self.sent.slots.loaded());
        if !state.ram.overwritten_slots().is_empty() {
            self.return_slots(state.ram.overwritten_slots(), &mut state.ram);
        }
        let cgram = state.cgram();
        let write = match (state.ram.sweep(), self.sent.glyph_steps) {
            (Sweep::Cgram(offset), Some(steps)) => {
                (steps.next_in_cgram)(self, offset, &mut state.ram, cgram)
            }
            (Sweep::Ddram(address), _) => self.next_in_ddram(address, state),
            (Sweep::AfterPlan(number), Some(steps)) if self.sent.plan.is_making(number) => {
                (steps.plan_next_cell)(self, &state.ram, cgram);
                None
            }
            _ => return self.between_sweeps(state),
        };
        let Some((address, byte)) = write else { return Progress::Working };
        state.suspend_cursor();
        state.request_write(address, byte)
    }
}
