//! What a flush needs beyond the stages, so that every loop of `nb` polls comes to an end.

use super::{Flush, FlushState};
use crate::InputError;
use crate::driver::{Digest, Screen};
use crate::frame::canvas::Canvas;
use crate::frame::cell::Cell;

/// For how many polls one call gives way to another. That one may have been abandoned.
const PATIENCE: u8 = 32;

/// How far a polled recovery has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Recovery {
    None,
    Running {
        delays_a_flush: bool,
    },
    /// The next recovery waits until the flush that this one has delayed has had its answer.
    GivingWay {
        polls_left: u8,
    },
}

impl<'a> Flush<'a> {
    /// One poll's share of a flush or a recovery.
    #[inline]
    pub fn polled(canvas: Canvas<'a>, screen: &impl Screen) -> Result<Self, InputError> {
        canvas.check_against(screen)?;
        let state = &mut canvas.state.flush;
        // A loop may clear the frame and draw the same again before every poll. That must not
        // count as a change, or a flush that takes several polls would never end.
        if core::mem::take(&mut state.is_dirty) {
            let digest = digest_of(canvas.cells);
            state.needs_another_round |=
                digest != core::mem::replace(&mut state.cells_digest, digest);
        }
        if state.describes(screen) {
            state.patience = PATIENCE;
        }
        Ok(Self::new(canvas, true))
    }

    /// Begins a recovery unless one is running, and returns whether one is running now.
    pub fn keep_recovering(&mut self, screen: &mut impl Screen) -> bool {
        match &mut self.state.flush.recovery {
            Recovery::Running { .. } => {}
            Recovery::GivingWay { polls_left: polls_left @ 1.. } => {
                *polls_left -= 1;
                return false;
            }
            recovery => *recovery = Recovery::Running { delays_a_flush: false },
        }
        if !screen.is_recovering() {
            screen.schedule_recovery();
            screen.set_recovering(true);
        }
        true
    }

    /// Notes that a poll of a recovery has given its answer.
    pub fn end_recovery(self, screen: &mut impl Screen) {
        screen.set_recovering(false);
        let state = &mut self.state.flush;
        state.patience = 0;
        state.recovery = match state.recovery {
            Recovery::Running { delays_a_flush: true } => {
                Recovery::GivingWay { polls_left: PATIENCE }
            }
            _ => Recovery::None,
        };
    }

    /// Notes whether a poll of a flush has given its answer.
    pub fn end_poll(self, has_answered: bool, screen: &mut impl Screen) {
        let state = &mut self.state.flush;
        state.interrupt_other_recovery(screen);
        if has_answered {
            state.patience = 0;
        }
        state.recovery = match state.recovery {
            Recovery::Running { .. } => Recovery::Running { delays_a_flush: !has_answered },
            giving_way if !has_answered => giving_way,
            _ => Recovery::None,
        };
    }

    /// One frame may be polled onto two displays in turn. If each poll started the shadow copy
    /// anew, neither flush would ever end. So the one that is under way may finish first.
    pub(super) fn yields_to_another_display(&mut self, screen: &impl Screen) -> bool {
        let patience = &mut self.state.flush.patience;
        // A direct write or a clear is no sign of another display.
        let yields = *patience > 0 && !matches!(screen.contents(), Digest::UNKNOWN | Digest::BLANK);
        *patience = if yields { *patience - 1 } else { PATIENCE };
        yields
    }
}

impl FlushState {
    /// When this frame is flushed, the polled recovery of another frame has to start again.
    pub(super) fn interrupt_other_recovery(&self, screen: &mut impl Screen) {
        if !matches!(self.recovery, Recovery::Running { .. }) {
            screen.set_recovering(false);
        }
    }
}

/// Two cells at a time, because this runs in every poll that follows some drawing.
fn digest_of(mut cells: &[Cell]) -> Digest {
    let mut digest = Digest::BLANK;
    while let [first, second, rest @ ..] = cells {
        digest = digest.with(u32::from(first.bits()) << 16 | u32::from(second.bits()));
        cells = rest;
    }
    cells.first().map_or(digest, |last| digest.with(last.bits().into()))
}
