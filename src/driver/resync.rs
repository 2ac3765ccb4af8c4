//! The start and the end of a call, and the resync after one that did not end.
//!
//! From its start to its end, a call counts as unfinished. So one that fails or is dropped needs
//! no cleaning up: the next call finds that mark, and sends the init sequence without its clear.

use super::address_counter::Counter;
use super::pending::{Pending, Update};
use super::request::Queue;
use super::{Digest, Driver, NoAccess, Place};
use crate::bus::{Enable, Properties};
use crate::controller::{Controller, Modes, Start};
use crate::error::ensure;
use crate::{Error, InputError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyncState {
    /// No call has been made yet.
    Unused,
    InSync,
    /// A call has begun. If it never ends, this much of the init sequence makes up for it.
    Unfinished(Start),
}

impl<C: Controller> Driver<C> {
    pub fn init(&mut self) -> Result<NoAccess, InputError> {
        self.start_with_defaults(if self.is_interrupted() { Start::InitAgain } else { Start::Init })
    }

    pub fn init_without_clearing(&mut self) -> Result<NoAccess, InputError> {
        self.start_with_defaults(Start::Recovery)
    }

    pub fn resync(&mut self) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.start_without_clearing();
        Ok(NoAccess)
    }

    pub(super) fn start_without_clearing(&mut self) {
        if self.sync == SyncState::Unused {
            // A new driver has an init pending, but the application has not asked for its clear.
            self.pending = Pending::only(Start::Recovery);
        }
        self.expect_power_loss();
    }

    pub fn begin_call<E>(&mut self, needs_reads: bool, bus: Properties) -> Result<(), Error<E>> {
        // A backpack's type can read even if its wiring has no R/W.
        ensure(bus.can_read() || !needs_reads, InputError::NotReadable)?;
        self.check_config()?;
        if bus.may_have_lost_power() {
            self.expect_power_loss();
        }
        if let SyncState::Unfinished(start) = self.sync {
            if !C::can_resync(bus) {
                return Err(Error::NeedsReset);
            }
            self.schedule_start(if start.clears() { Start::InitAgain } else { start });
        }
        self.sync = SyncState::Unfinished(match self.pending.has(Update::Clear) {
            true => Start::Init,
            false => self.pending.start().unwrap_or(Start::Resync),
        });
        Ok(())
    }

    /// A bus error or a timeout may mean that the module is unplugged. It may then come back at
    /// any moment, so the next call waits for its supply. A dropped future does not get here.
    pub fn end_call<T, E>(&mut self, result: Result<T, E>) -> Result<T, E> {
        match result {
            Ok(_) => self.sync = SyncState::InSync,
            Err(_) => self.expect_power_loss(),
        }
        result
    }

    /// Makes the next call start as if the module's supply had just come back.
    pub fn expect_power_loss(&mut self) {
        self.schedule_start(Start::Recovery);
    }

    pub fn is_interrupted(&self) -> bool {
        matches!(self.sync, SyncState::Unfinished(_))
    }

    fn start_with_defaults(&mut self, start: Start) -> Result<NoAccess, InputError> {
        self.modes = Modes::DEFAULT;
        self.place = Place::START;
        self.shows_frame_cursor = false;
        self.chip.restore_defaults(&self.geometry);
        self.sync = SyncState::InSync;
        self.pending = Pending::only(start);
        self.schedule_start(start);
        Ok(NoAccess)
    }

    fn schedule_start(&mut self, start: Start) {
        self.pending.add_start(start);
        self.queue = Queue::EMPTY;
        self.counter = Counter::Unknown;
        if self.pending.start().is_some_and(Start::clears) {
            self.contents = Digest::BLANK;
        } else {
            self.contents = Digest::UNKNOWN;
            if self.has_visible_cursor() {
                self.modes.cursor_controller = Enable::LOW;
                self.pending.remove(Update::ShowCursor);
            }
        }
        if self.chip.is_asleep() {
            self.pending.add(Update::Sleep);
        }
    }
}
