//! Turns the queued requests into transfers.

use super::address_counter::Counter;
use super::request::{LineTest, Request};
use super::{Digest, Driver, Job};
use crate::bus::Properties;
use crate::controller::{Address, Controller, Ram};
use crate::raw::Transfer;
use crate::{Switch, TextDirection};

/// The last address of the first line in two-line mode.
const LINE_END: u8 = 0x27;
/// Set in the addresses of the second line.
const SECOND_LINE_BIT: u8 = 0x40;
/// The bits of a CGRAM byte that are dots.
const DOTS: u8 = 0b1_1111;

impl<C: Controller> Driver<C> {
    pub fn has_unsent(&self) -> bool {
        !self.pending.is_empty() || self.has_queued()
    }

    pub fn has_queued(&self) -> bool {
        self.queue.first().is_some()
    }

    /// The pending updates come first, and then the first request. `None` only means that this
    /// step had nothing to send. The byte of a read goes to [`take_answer`](Self::take_answer).
    #[inline]
    pub fn next_transfer(&mut self, bus: Properties) -> Option<Transfer> {
        if self.pending.is_empty() {
            let request = self.queue.first()?;
            self.prepare(request);
            if self.pending.is_empty() {
                let transfer = self.carry_out(request);
                return Some(self.chip.on_own_clock(transfer));
            }
        }
        self.next_of_pending(bus)
    }

    /// Ends the read that is first in the queue. The byte is compared here, or handed to `job`.
    pub fn take_answer(&mut self, byte: u8, job: &mut dyn Job<C>) {
        let Some(request) = self.queue.first() else { return };
        let next_address = self.counter.address().map_or(0, |address| address.offset);
        let wrong_bits = match request {
            Request::Verify { address, expected } => {
                (byte ^ expected) & if address.ram == Ram::Cgram { DOTS } else { u8::MAX }
            }
            Request::VerifyLines(LineTest::LineEnd) => {
                return self.go_on_with(LineTest::NextCell { address: next_address });
            }
            Request::VerifyLines(LineTest::NextCell { .. }) => {
                return self.go_on_with(LineTest::Counter { address: next_address });
            }
            Request::VerifyLines(LineTest::Counter { address }) => {
                (byte ^ address) & SECOND_LINE_BIT
            }
            _ => {
                job.take_answer(byte);
                0
            }
        };
        if wrong_bits != 0 {
            self.contents = Digest::UNKNOWN;
            self.polling.note_difference();
        }
        self.queue.remove_first();
    }

    fn go_on_with(&mut self, test: LineTest) {
        self.queue.replace_first(Request::VerifyLines(test));
    }

    /// Schedules the address and the modes that `request` needs.
    #[inline]
    fn prepare(&mut self, request: Request) {
        match request {
            Request::Print { address, .. } => {
                self.suspend_entry_mode(false);
                self.move_counter(Counter::Writing(Address::ddram(address)));
            }
            Request::Write { address, .. } => self.prepare_plain_access(Counter::Writing(address)),
            Request::Read { address } => self.prepare_plain_access(Counter::Reading(address)),
            Request::Verify { address, .. } => self.prepare_to_verify(address),
            Request::VerifyLines(
                LineTest::NextCell { address } | LineTest::Counter { address },
            ) if self.counter == Counter::Reading(Address::ddram(address)) => {}
            // This is also where the test starts again, if another call has moved the counter.
            Request::VerifyLines(_) => {
                self.queue.replace_first(Request::VerifyLines(LineTest::LineEnd));
                self.prepare_to_verify(Address::ddram(LINE_END));
            }
            Request::RawInstruction(_) | Request::RawData(_) | Request::Status(_) => {}
        }
    }

    fn prepare_to_verify(&mut self, address: Address) {
        self.suspend_cursor();
        self.prepare_plain_access(Counter::Reading(address));
    }

    /// The transfer for a request that has been prepared. A read stays in the queue.
    #[inline]
    fn carry_out(&mut self, request: Request) -> Transfer {
        match request {
            Request::Print { address, code } => {
                self.queue.remove_first();
                let address = Address::ddram(address);
                self.counter = Counter::Writing(match self.modes.direction {
                    TextDirection::LeftToRight => self.address_after(address),
                    TextDirection::RightToLeft => Address::ddram(address.offset.wrapping_sub(1)),
                });
                if self.modes.autoscroll == Switch::On {
                    self.follow_autoscroll();
                }
                Transfer::write_data(code).to(address.holder())
            }
            Request::Write { address, byte } => {
                self.queue.remove_first();
                self.counter = Counter::Writing(self.address_after(address));
                Transfer::write_data(byte).to(address.write_targets())
            }
            Request::Read { address } | Request::Verify { address, .. } => self.read_at(address),
            Request::VerifyLines(LineTest::LineEnd) => self.read_at(Address::ddram(LINE_END)),
            Request::VerifyLines(LineTest::NextCell { address }) => {
                self.read_at(Address::ddram(address))
            }
            Request::VerifyLines(LineTest::Counter { .. }) => Transfer::read_address(),
            Request::RawInstruction(byte) => self.uninterpreted(Transfer::any_instruction(byte)),
            Request::RawData(byte) => self.uninterpreted(Transfer::write_data(byte)),
            Request::Status(enable) => Transfer::read_status(enable),
        }
    }

    fn read_at(&mut self, address: Address) -> Transfer {
        self.counter = Counter::Reading(self.address_after(address));
        Transfer::read_data().to(address.holder())
    }

    fn uninterpreted(&mut self, transfer: Transfer) -> Transfer {
        self.queue.remove_first();
        self.counter = Counter::Unknown;
        self.contents = Digest::UNKNOWN;
        transfer
    }
}
