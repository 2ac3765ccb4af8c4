//! A job is the part of a call that reads or writes RAM.

use super::DriverState;
use crate::InputError;
use crate::bus::Properties;
use crate::controller::{Controller, Counter, Update};
use crate::error::ensure;
use crate::raw::Transfer;

/// A series of accesses, such as the characters of a text or the changed cells of a frame.
///
/// A runner calls `advance`, sends everything that is pending or queued, makes the job's own
/// transfers until it has no more, and starts again.
pub trait Job<C>: Send {
    /// Whether it relies on what it reads from RAM.
    const NEEDS_READS: bool = false;
    /// Whether the call ends by putting the address counter back at the cursor.
    const RETURNS_TO_CURSOR: bool = true;
    /// Whether it can do its work again after a resync. One that uses its bytes up cannot.
    const CAN_START_OVER: bool = false;

    /// Prepares the next access, or puts a request for it in the queue.
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress;

    /// The transfer of the access that was prepared, and then those to the addresses after it.
    /// Polls do not call this.
    fn direct_transfer(&mut self, _state: &mut DriverState<C>) -> Option<Transfer> {
        None
    }

    /// Takes the byte that this transfer has read.
    fn take_answer(&mut self, _byte: u8) {}
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Working,
    Done,
}

/// The job of a call that only changes the wanted state.
pub struct NoAccess;

impl<C> Job<C> for NoAccess {
    const CAN_START_OVER: bool = true;

    fn advance(&mut self, _: &mut DriverState<C>) -> Progress {
        Progress::Done
    }
}

/// One byte that the driver does not interpret.
pub struct Uninterpreted(Option<Transfer>);

impl<C: Controller> Job<C> for Uninterpreted {
    // A clone may now be in an extended instruction set, so nothing may follow.
    const RETURNS_TO_CURSOR: bool = false;

    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        // A start sets no address, and a poll may have left the counter anywhere.
        if state.pending.has(Update::Start) || state.pending.counter() != Counter::UNKNOWN {
            state.return_to_cursor();
        }
        if self.0.is_some() { Progress::Working } else { Progress::Done }
    }

    fn direct_transfer(&mut self, state: &mut DriverState<C>) -> Option<Transfer> {
        state.pending.note_counter(Counter::UNKNOWN);
        state.ram.spoil_all();
        self.0.take().map(|transfer| state.chip.on_own_clock(transfer))
    }
}

impl<C: Controller> DriverState<C> {
    pub fn raw_instruction(&self, byte: u8) -> Result<Uninterpreted, InputError> {
        self.ensure_awake().map(|()| Uninterpreted(Some(Transfer::any_instruction(byte))))
    }

    pub fn raw_data(&mut self, byte: u8) -> Result<Uninterpreted, InputError> {
        self.ensure_awake()?;
        // The data may go to any slot.
        self.ram.return_slots(self.cgram().all_slots());
        Ok(Uninterpreted(Some(Transfer::write_data(byte))))
    }

    /// The transfer that reads the status of the controller that holds the cursor.
    pub fn status_read(&self, bus: Properties) -> Result<Transfer, InputError> {
        self.ensure_awake()?;
        ensure(bus.can_read(), InputError::NotReadable)?;
        Ok(self.chip.on_own_clock(Transfer::read_status(self.cursor_address().holder())))
    }
}
