//! The reads of a check, and how far a check of this display has come.

use super::DriverState;
use super::queue::{Request, RequestKind};
use crate::bus::Enable;
use crate::controller::{Address, Controller, Counter, Ram, Update};
use crate::glyph::DOTS;
use crate::raw::Transfer;

/// It begins at the last address of the first line in two-line mode.
const VERIFY_LINES: Request =
    Request { kind: RequestKind::ReadLineEnd, address: Address::ddram(0x27), byte: 0 };
/// Set in the addresses of the second line.
const SECOND_LINE_BIT: u8 = 0x40;

/// What a check does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckStage {
    Lines,
    /// Compares the first byte of the frame that is at this address or above.
    At(Address),
    Passed,
    Failed,
}

impl<C: Controller> DriverState<C> {
    pub fn check_stage(&self) -> CheckStage {
        self.check
    }

    /// Returns the stage that the check has left.
    pub fn go_to_check_stage(&mut self, stage: CheckStage) -> CheckStage {
        core::mem::replace(&mut self.check, stage)
    }

    /// The first request of every check.
    pub fn verify_lines(&mut self) {
        self.serve = Some(Self::serve_any);
        self.queue.push(VERIFY_LINES);
    }

    pub fn verify(&mut self, address: Address, expected: u8) {
        self.queue.push(Request { kind: RequestKind::Verify, address, byte: expected });
    }

    /// Sends the modes and settings again, because they cannot be read back.
    pub fn refresh_modes(&mut self) {
        self.suspend_cursor_first();
        self.pending.add_modes();
        // Home undoes a stray display shift, but it would make a wanted one jump.
        if self.pending.shift() == 0 {
            self.pending.add(Update::Home);
        }
        self.pending.note_counter(Counter::UNKNOWN);
    }

    fn serve_any(&mut self, answer: Option<u8>) -> Option<Transfer> {
        match (self.queue.first?, answer) {
            (Request { kind: RequestKind::Write, .. }, _) => return self.serve_write(None),
            (request, None) => return self.next_to_verify(request),
            (request, Some(byte)) => self.compare(request, byte),
        }
        None
    }

    fn next_to_verify(&mut self, mut request: Request) -> Option<Transfer> {
        let is_prepared = self.pending.counter() == Counter::reading(request.address);
        if request.kind != RequestKind::Verify && !is_prepared {
            // The test of the lines starts again if another call has moved the counter.
            request = *self.queue.first.insert(VERIFY_LINES);
        }
        self.suspend_cursor();
        self.prepare_plain_access(Counter::reading(request.address));
        self.pending.is_empty().then(|| match request.kind {
            RequestKind::VerifyCounter => Transfer::read_status(Enable::FIRST),
            _ => self.read_at(request.address),
        })
    }

    fn compare(&mut self, Request { kind, address, byte: expected }: Request, byte: u8) {
        let wrong_bits = match kind {
            RequestKind::ReadLineEnd => return self.go_on_with(RequestKind::ReadAfterLineEnd),
            RequestKind::ReadAfterLineEnd => return self.go_on_with(RequestKind::VerifyCounter),
            RequestKind::VerifyCounter => (byte ^ address.offset) & SECOND_LINE_BIT,
            _ if address.ram == Ram::Cgram => (byte ^ expected) & DOTS,
            _ => byte ^ expected,
        };
        if wrong_bits != 0 {
            self.ram.spoil_all();
            self.check = CheckStage::Failed;
        }
        self.queue.remove_first();
    }

    fn go_on_with(&mut self, kind: RequestKind) {
        let address = self.pending.counter().offset_in(Ram::Ddram).map(Address::ddram);
        self.queue.first = address.map(|address| Request { kind, address, byte: 0 });
    }
}
