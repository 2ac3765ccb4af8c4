//! The start and the end of a call, and the resync after one that did not end.
//!
//! From its start to its end, a call counts as unfinished. So one that fails or is dropped needs
//! no cleaning up: the next call finds that mark, and sends the init sequence without its clear.

use super::{CheckStage, DriverState, NoAccess, Pending, Polls, Queue};
use crate::bus::Properties;
use crate::controller::{Controller, Start, Update};
use crate::error::ensure;
use crate::text::cursor::Cursor;
use crate::{Error, InputError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyncState {
    /// No call has been made yet.
    Unused,
    InSync,
    /// A call has begun. If it never ends, this much of the init sequence makes up for it.
    Unfinished(Start),
}

impl<C: Controller> DriverState<C> {
    pub fn init(&mut self) -> Result<NoAccess, InputError> {
        let may_show_cursor = self.has_visible_cursor() || self.polls.is_any_unfinished();
        self.chip.restore_defaults(&self.geometry);
        let is_again = self.is_interrupted() || self.chip.sends_icons_at_start() && may_show_cursor;
        self.start_with_defaults(if is_again { Start::InitAgain } else { Start::Init })
    }

    pub fn init_without_clearing(&mut self) -> Result<NoAccess, InputError> {
        self.chip.wake();
        self.start_with_defaults(Start::Recovery)
    }

    pub fn resync(&mut self) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.schedule_recovery();
        self.forget_screen();
        Ok(NoAccess)
    }

    pub fn begin_call<E>(&mut self, needs_reads: bool, bus: Properties) -> Result<(), Error<E>> {
        // A backpack's type can read even if its wiring has no R/W.
        let can_read_ram = bus.can_read() && !C::MAY_NEED_DUMMY_READ;
        ensure(can_read_ram || !needs_reads, InputError::NotReadable)?;
        self.check_config()?;
        if bus.may_have_lost_power() {
            self.expect_power_loss();
        }
        if let SyncState::Unfinished(start) = self.sync {
            if !C::can_resync(bus) {
                return Err(Error::NeedsReset);
            }
            self.start_again(if start.clears() { Start::InitAgain } else { start });
        }
        self.sync = SyncState::Unfinished(self.pending.start_after_interruption());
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
        self.start_again(Start::Recovery);
    }

    pub fn is_interrupted(&self) -> bool {
        matches!(self.sync, SyncState::Unfinished(_))
    }

    /// The start of a recovery that the application has asked for.
    pub(super) fn schedule_recovery(&mut self) {
        if self.sync == SyncState::Unused {
            self.pending.remove_all();
        }
        self.schedule_start(Start::Recovery);
    }

    fn start_with_defaults(&mut self, start: Start) -> Result<NoAccess, InputError> {
        self.pending = Pending::INIT;
        (self.cursor, self.sync) = (Cursor::START, SyncState::InSync);
        self.ram.note_frame_cursor(false);
        self.pending.remove_all();
        self.start_again(start);
        Ok(NoAccess)
    }

    fn start_again(&mut self, start: Start) {
        self.schedule_start(start);
        self.forget_screen();
    }

    fn schedule_start(&mut self, start: Start) {
        self.pending.add_start(start);
        self.suspend_cursor();
        #[cfg(feature = "hd66717")]
        if self.chip.is_asleep() {
            self.pending.add(Update::Sleep);
        }
    }

    /// Nothing that was sent, or that polls have begun, can be relied on.
    fn forget_screen(&mut self) {
        (self.queue, self.polls, self.check) = (Queue::EMPTY, Polls::ANSWERED, CheckStage::Lines);
        if self.pending.has(Update::Clear) { self.ram.clear() } else { self.ram.spoil_all() }
    }
}
