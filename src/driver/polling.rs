//! What the driver remembers between `nb` polls, and when each kind of poll has its answer.
//!
//! Every poll sends the next transfer that is due, whichever kind of poll has asked for it. A poll
//! whose own work is done answers when nothing is left to send. If another kind goes on making new
//! work, that moment may never come, so then it answers at once.

use super::{Digest, DriverState, Job, Progress, Sweep};
use crate::controller::{Address, Controller, Update};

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
    /// Its own work is done, and it waits until nothing is left to send.
    Finishing,
    /// It was finishing, and then another kind of poll made new work.
    Overtaken,
}

/// What a check does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckStage {
    Lines,
    /// Compares the first byte of the frame that is at this address or above.
    At(Address),
    Passed,
    Failed,
}

#[derive(Debug)]
pub struct Polling {
    /// In the order of [`PollKind`].
    states: [PollState; 4],
    pub check: CheckStage,
}

impl Polling {
    pub const IDLE: Self = Self { states: [PollState::Answered; 4], check: CheckStage::Lines };

    fn is_under_way(&self, kind: PollKind) -> bool {
        self.states[kind as usize] != PollState::Answered
    }
}

impl<C: Controller> DriverState<C> {
    /// Lets `job` go on, unless its last request is still in the queue. The answer is `Done` if
    /// the poll need not wait for what is left to send.
    pub fn poll_job(&mut self, kind: PollKind, job: &mut impl Job<C>) -> Progress {
        let last = core::mem::replace(&mut self.polling.states[kind as usize], PollState::Working);
        if kind != PollKind::Init && self.queue.has(kind == PollKind::Check) {
            return Progress::Working;
        }
        let is_started = !self.pending.has(Update::EndOfStart);
        if job.advance(self) == Progress::Working {
            for state in &mut self.polling.states {
                if is_started && *state == PollState::Finishing {
                    *state = PollState::Overtaken;
                }
            }
            return Progress::Working;
        }
        self.polling.states[kind as usize] = PollState::Finishing;
        if last == PollState::Overtaken || (kind == PollKind::Init && is_started) {
            return Progress::Done;
        }
        if self.queue.is_empty() {
            self.return_to_cursor();
        }
        Progress::Working
    }

    /// Whether this kind of poll has its answer once nothing is left to send.
    pub fn is_finishing(&self, kind: PollKind) -> bool {
        self.polling.states[kind as usize] == PollState::Finishing
    }

    pub fn note_answer(&mut self, kind: PollKind) {
        self.polling.states[kind as usize] = PollState::Answered;
        if matches!(kind, PollKind::Flush | PollKind::Recover) {
            self.screen.is_repaired = self.polling.is_under_way(PollKind::Flush);
        }
    }

    /// Begins a recovery, unless one is under way for the frame that has `digest`.
    pub fn keep_recovering(&mut self, digest: Digest) {
        let another_frame_took_over =
            self.screen.sweep == Sweep::Idle && !self.screen.follows(digest);
        if !self.polling.is_under_way(PollKind::Recover) || another_frame_took_over {
            self.schedule_recovery();
            self.screen.begin_recovery();
        }
    }

    /// One recovery may follow another with no poll of a flush in between. Then the end of the
    /// first is the answer for a flush that was under way.
    pub fn has_recovery_done_the_flush(&self) -> bool {
        self.screen.is_repaired && self.polling.is_under_way(PollKind::Recover)
    }

    pub fn check_stage(&mut self) -> &mut CheckStage {
        &mut self.polling.check
    }

    pub fn is_about_to_start(&self) -> bool {
        self.pending.is_about_to_start()
    }
}
