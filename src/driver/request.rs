//! The accesses to RAM that wait in the queue, and the transfers that carry them out.

use super::address_counter::Counter;
use super::{Digest, Driver, Progress};
use crate::bus::{Enable, Properties};
use crate::controller::{Address, Controller, Ram};
use crate::glyph::DOTS;
use crate::raw::Transfer;

/// The last address of the first line in two-line mode.
const LINE_END: Address = Address::ddram(0x27);
/// Set in the addresses of the second line.
const SECOND_LINE_BIT: u8 = 0x40;

/// One access, counting upwards and with no display shift.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that it is moved as one word.
pub struct Request {
    kind: Kind,
    address: Address,
    /// The byte to write, or the one that is expected.
    byte: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Write,
    Verify,
    // A loss of power ends two-line mode. That shows in where the address counter goes after the
    // last cell of the first line. There are two reads, because the counter lags behind by one.
    ReadLineEnd,
    ReadAfterLineEnd,
    VerifyCounter,
}

impl Request {
    pub const VERIFY_LINES: Self = Self { kind: Kind::ReadLineEnd, address: LINE_END, byte: 0 };

    pub fn write(address: Address, byte: u8) -> Self {
        Self { kind: Kind::Write, address, byte }
    }

    pub fn verify(address: Address, expected: u8) -> Self {
        Self { kind: Kind::Verify, address, byte: expected }
    }

    pub fn is_write(self) -> bool {
        self.kind == Kind::Write
    }
}

/// A blocking call has one request at a time. A polled flush and a polled check have one each.
///
/// A request stays here until it is sent, by whichever call comes next. So a poll that has only
/// set the address has not worked in vain, whatever the application does before the next poll.
#[derive(Debug)]
pub struct Queue {
    first: Option<Request>,
    second: Option<Request>,
}

impl Queue {
    pub const EMPTY: Self = Self { first: None, second: None };

    pub fn has(&self, matches: impl Fn(Request) -> bool) -> bool {
        self.first.is_some_and(&matches) || self.second.is_some_and(&matches)
    }

    fn remove_first(&mut self) {
        self.first = self.second.take();
    }
}

impl<C: Controller> Driver<C> {
    pub fn has_queued(&self) -> bool {
        self.queue.first.is_some()
    }

    pub fn has_unsent(&self) -> bool {
        !self.pending.is_empty() || self.has_queued()
    }

    #[inline]
    pub(super) fn submit(&mut self, request: Request) -> Progress {
        *if self.has_queued() { &mut self.queue.second } else { &mut self.queue.first } =
            Some(request);
        Progress::Working
    }

    /// The pending updates come first, and then the first request. `None` only means that this
    /// step had nothing to send. The byte of a read goes to [`take_answer`](Self::take_answer).
    #[inline]
    pub fn next_transfer(&mut self, bus: Properties) -> Option<Transfer> {
        if !self.pending.is_empty() {
            return self.next_of_pending(bus);
        }
        let request = self.queue.first?;
        if bus.can_read() && !request.is_write() {
            return self.next_to_verify(request).or_else(|| self.next_of_pending(bus));
        }
        self.prepare_plain_access(Counter::Writing(request.address));
        if !self.pending.is_empty() {
            return self.next_of_pending(bus);
        }
        self.queue.remove_first();
        Some(self.write_at(request.address, request.byte))
    }

    /// Ends the read of the first request.
    pub fn take_answer(&mut self, byte: u8) {
        let Some(Request { kind, address, byte: expected }) = self.queue.first else { return };
        let wrong_bits = match kind {
            Kind::ReadLineEnd => return self.go_on_with(Kind::ReadAfterLineEnd),
            Kind::ReadAfterLineEnd => return self.go_on_with(Kind::VerifyCounter),
            Kind::VerifyCounter => (byte ^ address.offset) & SECOND_LINE_BIT,
            _ if address.ram == Ram::Cgram => (byte ^ expected) & DOTS,
            _ => byte ^ expected,
        };
        if wrong_bits != 0 {
            self.contents = Digest::UNKNOWN;
            self.polling.note_difference();
        }
        self.queue.remove_first();
    }

    /// The read for `request`, or `None` if something has to be sent before it.
    fn next_to_verify(&mut self, mut request: Request) -> Option<Transfer> {
        if request.kind != Kind::Verify && self.counter != Counter::Reading(request.address) {
            // The test of the lines starts again if another call has moved the counter.
            request = Request::VERIFY_LINES;
            self.queue.first = Some(request);
        }
        self.suspend_cursor();
        self.prepare_plain_access(Counter::Reading(request.address));
        self.pending.is_empty().then(|| match request.kind {
            Kind::VerifyCounter => Transfer::read_status(Enable::FIRST),
            _ => self.read_at(request.address),
        })
    }

    fn go_on_with(&mut self, kind: Kind) {
        self.queue.first = self.counter.address().map(|address| Request { kind, address, byte: 0 });
    }

    /// The transfer for a write that has been prepared.
    #[inline]
    pub(super) fn write_at(&mut self, address: Address, byte: u8) -> Transfer {
        self.counter = Counter::Writing(self.address_after(address));
        self.chip.on_own_clock(Transfer::write_data(byte).to(address.write_targets()))
    }

    /// The transfer for a read that has been prepared.
    pub(super) fn read_at(&mut self, address: Address) -> Transfer {
        self.counter = Counter::Reading(self.address_after(address));
        self.chip.on_own_clock(Transfer::read_data(address.holder()))
    }
}
