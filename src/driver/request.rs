//! The traffic to and from RAM that is waiting for its turn.

use crate::bus::Enable;
use crate::controller::Address;

/// One access. The driver first sends the address and the entry mode that it needs.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that it is moved as one word.
pub enum Request {
    /// A character code, in the application's entry mode.
    Print {
        address: u8,
        code: u8,
    },
    /// A byte, counting upwards and with no display shift.
    Write {
        address: Address,
        byte: u8,
    },
    Read {
        address: Address,
    },
    /// A read whose answer the driver compares by itself.
    Verify {
        address: Address,
        expected: u8,
    },
    /// Finds out whether the controller is still in the line mode that it was given.
    VerifyLines(LineTest),
    RawInstruction(u8),
    RawData(u8),
    Status(Enable),
}

/// A loss of power ends two-line mode. It shows in where the address counter goes after the last
/// cell of the first line. There are two reads, because the counter lags behind by one.
#[derive(Clone, Copy, Debug)]
pub enum LineTest {
    LineEnd,
    NextCell { address: u8 },
    Counter { address: u8 },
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

    pub fn first(&self) -> Option<Request> {
        self.first
    }

    pub fn has(&self, matches: impl Fn(Request) -> bool) -> bool {
        self.first.is_some_and(&matches) || self.second.is_some_and(&matches)
    }

    #[inline]
    pub fn push(&mut self, request: Request) {
        let free = if self.first.is_none() { &mut self.first } else { &mut self.second };
        *free = Some(request);
    }

    #[inline]
    pub fn remove_first(&mut self) {
        self.first = self.second.take();
    }

    pub fn replace_first(&mut self, request: Request) {
        self.first = Some(request);
    }
}
