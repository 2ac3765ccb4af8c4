//! The accesses to RAM that wait in the queue, and the transfers that carry them out.

use super::{CheckStage, DriverState, Progress};
use crate::bus::{Enable, Properties};
use crate::controller::{Address, Controller, Counter, Ram, Update};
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

    fn is_read(self) -> bool {
        self.kind != Kind::Write
    }
}

/// It has room for one write and one read, so a polled flush and a polled check take turns.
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

    pub fn is_empty(&self) -> bool {
        self.first.is_none()
    }

    /// Whether it holds a read, or else whether it holds a write.
    pub fn has(&self, read: bool) -> bool {
        self.second.is_some() || self.first.is_some_and(|request| request.is_read() == read)
    }

    fn remove_first(&mut self) {
        self.first = self.second.take();
    }
}

impl<C: Controller> DriverState<C> {
    pub fn has_queued(&self) -> bool {
        !self.queue.is_empty()
    }

    pub fn has_unsent(&self) -> bool {
        !self.pending.is_empty() || self.has_queued()
    }

    #[inline]
    pub fn submit(&mut self, request: Request) -> Progress {
        *if self.has_queued() { &mut self.queue.second } else { &mut self.queue.first } =
            Some(request);
        Progress::Working
    }

    /// The pending updates come first, and then the requests. The byte of a read goes to
    /// [`take_answer`](Self::take_answer).
    #[inline]
    pub fn next_transfer(&mut self, bus: Properties) -> Option<Transfer> {
        loop {
            while let Some(update) = self.pending.first() {
                let transfer = self.pending.next_transfer(update, &self.chip, bus);
                if transfer.is_some() {
                    return transfer;
                }
            }
            let request = self.queue.first?;
            if bus.can_read() && request.is_read() {
                if let Some(read) = self.next_to_verify(request) {
                    return Some(read);
                }
            } else {
                self.prepare_plain_access(Counter::writing(request.address));
                if self.pending.is_empty() {
                    self.queue.remove_first();
                    return Some(self.write_at(request.address, request.byte));
                }
            }
        }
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
            self.screen.spoil_all();
            self.polling.check = CheckStage::Failed;
        }
        self.queue.remove_first();
    }

    /// Sends the modes and settings again, because they cannot be read back.
    pub fn refresh_modes(&mut self) {
        self.suspend_cursor();
        self.pending.add_modes();
        // Home undoes a stray display shift, but it would make a wanted one jump.
        if self.pending.shift() == 0 {
            self.pending.add(Update::Home);
        }
        self.pending.note_counter(Counter::UNKNOWN);
    }

    /// The read for `request`, or `None` if something has to be sent before it.
    fn next_to_verify(&mut self, mut request: Request) -> Option<Transfer> {
        let is_prepared = self.pending.counter() == Counter::reading(request.address);
        if request.kind != Kind::Verify && !is_prepared {
            // The test of the lines starts again if another call has moved the counter.
            request = Request::VERIFY_LINES;
            self.queue.first = Some(request);
        }
        self.suspend_cursor();
        self.prepare_plain_access(Counter::reading(request.address));
        self.pending.is_empty().then(|| match request.kind {
            Kind::VerifyCounter => Transfer::read_status(Enable::FIRST),
            _ => self.read_at(request.address),
        })
    }

    fn go_on_with(&mut self, kind: Kind) {
        let address = self.pending.counter().offset_in(Ram::Ddram).map(Address::ddram);
        self.queue.first = address.map(|address| Request { kind, address, byte: 0 });
    }

    /// The transfer for a write that has been prepared.
    #[inline]
    pub fn write_at(&mut self, address: Address, byte: u8) -> Transfer {
        self.pending.note_counter(Counter::writing(self.address_after(address)));
        self.chip.on_own_clock(Transfer::write_data(byte).to(address.write_targets()))
    }

    /// The transfer for a read that has been prepared.
    pub(super) fn read_at(&mut self, address: Address) -> Transfer {
        self.pending.note_counter(Counter::reading(self.address_after(address)));
        self.chip.on_own_clock(Transfer::read_data(address.holder()))
    }
}
