//! The accesses to RAM that wait in the queue, and the transfers that carry them out.

use super::{DriverState, Progress};
use crate::bus::Properties;
use crate::controller::{Address, Controller, Counter};
use crate::raw::Transfer;

/// One access, counting upwards and with no display shift.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that it is moved as one word.
pub struct Request {
    pub kind: RequestKind,
    pub address: Address,
    /// The byte to write, or the one that is expected.
    pub byte: u8,
}

/// All but `Write` are the reads of a check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RequestKind {
    Write,
    Verify,
    // A loss of power ends two-line mode. That shows in where the address counter goes after the
    // last cell of the first line. There are two reads, because the counter lags behind by one.
    ReadLineEnd,
    ReadAfterLineEnd,
    VerifyCounter,
}

/// It has room for one write and one read, so a polled flush and a polled check take turns.
///
/// A request stays here until it is sent, by whichever call comes next. So a poll that has only
/// set the address has not worked in vain, whatever the application does before the next poll.
#[derive(Debug)]
pub struct Queue {
    pub first: Option<Request>,
    second: Option<Request>,
}

impl Queue {
    pub const EMPTY: Self = Self { first: None, second: None };

    pub fn has_write(&self) -> bool {
        self.second.is_some()
            || self.first.is_some_and(|request| request.kind == RequestKind::Write)
    }

    pub fn has_read(&self) -> bool {
        self.second.is_some()
            || self.first.is_some_and(|request| request.kind != RequestKind::Write)
    }

    #[inline]
    pub fn push(&mut self, request: Request) {
        *if self.first.is_some() { &mut self.second } else { &mut self.first } = Some(request);
    }

    pub fn remove_first(&mut self) {
        self.first = self.second.take();
    }
}

/// Carries the first request one step on. It gets the byte that the last step has read, if any, and
/// returns the next transfer, unless an update has to be sent before that.
pub type Serve<C> = fn(&mut DriverState<C>, Option<u8>) -> Option<Transfer>;

impl<C: Controller> DriverState<C> {
    pub fn has_queued(&self) -> bool {
        self.queue.first.is_some()
    }

    pub fn has_unsent(&self) -> bool {
        !self.pending.is_empty() || self.has_queued()
    }

    #[inline]
    pub fn request_write(&mut self, address: Address, byte: u8) -> Progress {
        self.serve.get_or_insert(Self::serve_write);
        self.queue.push(Request { kind: RequestKind::Write, address, byte });
        Progress::Working
    }

    /// The pending updates come first, and then the requests. The byte of a read goes to
    /// [`take_answer`](Self::take_answer).
    #[inline]
    pub fn next_transfer(&mut self, bus: Properties) -> Option<Transfer> {
        loop {
            let transfer = match self.pending.first() {
                Some(update) => self.pending.next_transfer(update, &self.chip, bus),
                None => self.serve.filter(|_| self.has_queued())?(self, None),
            };
            if transfer.is_some() {
                return transfer;
            }
        }
    }

    pub fn take_answer(&mut self, byte: u8) {
        if let Some(serve) = self.serve {
            serve(self, Some(byte));
        }
    }

    pub(super) fn serve_write(&mut self, _: Option<u8>) -> Option<Transfer> {
        let Request { address, byte, .. } = self.queue.first?;
        self.prepare_plain_access(Counter::writing(address));
        self.pending.is_empty().then(|| {
            self.queue.remove_first();
            self.write_at(address, byte)
        })
    }

    /// The transfer for a write that has been prepared.
    #[inline]
    fn write_at(&mut self, address: Address, byte: u8) -> Transfer {
        self.pending.note_counter(Counter::writing(self.address_after(address)));
        self.chip.on_own_clock(Transfer::write_data(byte).to(address.write_targets()))
    }

    /// The transfer for a read that has been prepared.
    pub(super) fn read_at(&mut self, address: Address) -> Transfer {
        self.pending.note_counter(Counter::reading(self.address_after(address)));
        self.chip.on_own_clock(Transfer::read_data(address.holder()))
    }
}
