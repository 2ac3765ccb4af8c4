//! What the driver remembers between `nb` polls, and when each kind of poll has its answer.
//!
//! Every poll sends the next transfer that is due, whichever kind of poll has asked for it. A poll
//! whose own work is done is *finishing*: it answers when nothing is left to send. Polls of another
//! kind may use up every such moment, or never leave one. Then the poll is *overtaken*, and it
//! answers at its next turn.

use super::{Digest, DriverState, Job, Progress, Sweep};
use crate::controller::{Controller, Update};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PollKind {
    Init,
    Flush,
    Recover,
    Check,
}

/// How the last poll of one kind has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum PollState {
    Answered,
    Working,
    Finishing,
    Overtaken,
}

/// Two bits for each kind of poll, which hold its [`PollState`].
#[derive(Debug)]
pub struct Polls(u8);

impl Polls {
    pub const ANSWERED: Self = Self(0);

    pub fn is_any_unfinished(&self) -> bool {
        self.0 != Self::ANSWERED.0
    }

    fn is(&self, kind: PollKind, state: PollState) -> bool {
        self.0 >> (2 * kind as u8) & 0b11 == state as u8
    }

    fn set(&mut self, kind: PollKind, state: PollState) {
        self.0 = self.0 & !(0b11 << (2 * kind as u8)) | (state as u8) << (2 * kind as u8);
    }

    fn overtake_all(&mut self) {
        for kind in [PollKind::Init, PollKind::Flush, PollKind::Recover, PollKind::Check] {
            if self.is(kind, PollState::Finishing) {
                self.set(kind, PollState::Overtaken);
            }
        }
    }
}

impl<C: Controller> DriverState<C> {
    /// Lets `job` go on, unless its last request is still in the queue. The answer is `Done` if
    /// the poll need not wait for what is left to send.
    pub fn poll_job(&mut self, kind: PollKind, job: &mut impl Job<C>) -> Progress {
        let was_overtaken = self.polls.is(kind, PollState::Overtaken);
        self.polls.set(kind, PollState::Working);
        let has_request = match kind {
            PollKind::Init => false,
            PollKind::Flush | PollKind::Recover => self.queue.has_write(),
            PollKind::Check => self.queue.has_read(),
        };
        if has_request {
            return Progress::Working;
        }
        let is_started = !self.pending.has(Update::EndOfStart);
        if job.advance(self) == Progress::Working {
            // A check comes to an end by itself, so the cursor that it hides is worth waiting for.
            if is_started && !(kind == PollKind::Check && self.access_suspends_modes()) {
                self.polls.overtake_all();
            }
            return Progress::Working;
        }
        if was_overtaken || (kind == PollKind::Init && is_started) {
            return Progress::Done;
        }
        self.polls.set(kind, PollState::Finishing);
        if !self.has_queued() {
            self.return_to_cursor();
        }
        Progress::Working
    }

    /// Notes that a poll has found nothing left to send. The answer is `Done` if it was finishing.
    pub fn note_all_sent(&mut self, kind: PollKind) -> Progress {
        if !self.polls.is(kind, PollState::Finishing) {
            return Progress::Working;
        }
        self.polls.overtake_all();
        Progress::Done
    }

    pub fn note_answer(&mut self, kind: PollKind) {
        self.polls.set(kind, PollState::Answered);
        if matches!(kind, PollKind::Flush | PollKind::Recover) {
            self.ram.note_answer(!self.polls.is(PollKind::Flush, PollState::Answered));
        }
    }

    /// Begins a recovery, unless one is under way for the frame that has `digest`.
    pub fn keep_recovering(&mut self, digest: Digest) {
        let another_frame_took_over = self.ram.sweep() == Sweep::Idle && !self.ram.follows(digest);
        if self.polls.is(PollKind::Recover, PollState::Answered) || another_frame_took_over {
            self.schedule_recovery();
            self.ram.mark_all_stale();
        }
    }

    /// One recovery may follow another with no poll of a flush in between. Then the end of the
    /// first is the answer for a flush that was under way.
    pub fn has_recovery_done_the_flush(&self) -> bool {
        self.ram.is_repaired() && !self.polls.is(PollKind::Recover, PollState::Answered)
    }

    pub fn is_about_to_start(&self) -> bool {
        self.pending.is_about_to_start()
    }
}
