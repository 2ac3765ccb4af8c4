//! What the driver remembers between `nb` polls, and how the kinds of poll share the bus.

use super::address_counter::Counter;
use super::pending::Update;
use super::request::Request;
use super::{Driver, Job, Progress};
use crate::bus::Properties;
use crate::controller::Controller;
use crate::raw::Transfer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PollKind {
    Init,
    /// A flush or a recovery.
    Flush,
    Check,
}

impl PollKind {
    fn has_made(self, request: Request) -> bool {
        self == if request.is_write() { Self::Flush } else { Self::Check }
    }
}

#[derive(Debug)]
pub struct Polling {
    /// The kind of poll that made the last transfer.
    last_sender: PollKind,
    /// A polled recovery has begun, and has neither answered nor been interrupted.
    pub is_recovering: bool,
    /// A verified byte was wrong, and no check has been told yet.
    found_difference: bool,
}

impl Polling {
    pub const IDLE: Self =
        Self { last_sender: PollKind::Init, is_recovering: false, found_difference: false };

    pub fn note_difference(&mut self) {
        self.found_difference = true;
    }

    pub fn take_difference(&mut self) -> bool {
        core::mem::take(&mut self.found_difference)
    }
}

impl<C: Controller> Driver<C> {
    /// Lets `job` go on, unless it has to wait for the init sequence or for its last request.
    /// The answer is `Done` only when everything that it needs has been sent.
    pub fn poll_job(&mut self, kind: PollKind, job: &mut impl Job<C>) -> Progress {
        if self.pending.has(Update::Start)
            || self.has_request_of(kind)
            || job.advance(self) == Progress::Working
        {
            return Progress::Working;
        }
        // Otherwise the counter is left alone, because another kind of poll may be using it.
        if self.counter == Counter::Unknown {
            self.return_to_cursor();
        }
        if self.pending.is_empty() { Progress::Done } else { Progress::Working }
    }

    /// A poll sends the requests of another kind only to make way for its own.
    pub fn next_transfer_for(&mut self, kind: PollKind, bus: Properties) -> Option<Transfer> {
        let transfer = match self.has_request_of(kind) {
            true => self.next_transfer(bus),
            false => self.next_of_pending(bus),
        };
        transfer.inspect(|_| self.polling.last_sender = kind)
    }

    /// A poll that is done waits only for its own last transfer. Another kind of poll may keep the
    /// controller busy for ever.
    pub fn was_last_sender(&self, kind: PollKind) -> bool {
        self.polling.last_sender == kind
    }

    /// Whether the next transfer is the first of the init sequence.
    pub fn is_about_to_start(&self) -> bool {
        self.pending.has(Update::Start) && self.pending.transfers_sent() == 0
    }

    fn has_request_of(&self, kind: PollKind) -> bool {
        self.queue.has(|request| kind.has_made(request))
    }
}
