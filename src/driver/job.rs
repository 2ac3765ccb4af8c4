//! A job is the part of a call that makes requests.

use super::Driver;
use super::pending::Update;
use super::request::Request;
use crate::InputError;
use crate::bus::Properties;
use crate::controller::Controller;
use crate::error::ensure;
use crate::raw::BUSY_FLAG;

/// A source of requests, such as the characters of a text or the changed cells of a frame.
pub trait Job<C>: Send {
    /// Makes at most one request. It is called again once that request has been sent.
    fn advance(&mut self, driver: &mut Driver<C>) -> Progress;

    /// Takes the byte that its last request has read.
    fn take_answer(&mut self, _byte: u8) {}

    fn needs_reads(&self) -> bool {
        false
    }

    fn ending(&self) -> Ending {
        Ending::AtCursor
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Working,
    Done,
}

/// How a blocking or async call ends after its job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It puts the address counter back, and waits for the controller.
    AtCursor,
    /// It only waits, because a clone may now be in an extended instruction set.
    Wait,
    AtOnce,
}

/// The job of a command that only changes the wanted state.
pub struct NoRequests;

impl<C> Job<C> for NoRequests {
    fn advance(&mut self, _: &mut Driver<C>) -> Progress {
        Progress::Done
    }
}

/// One transfer that the driver does not interpret.
pub struct Single {
    request: Option<Request>,
    ending: Ending,
    answer: u8,
}

impl Single {
    /// The status that was read, as the address counter. That is valid only if the busy flag is clear.
    pub fn address_if_ready<E>(&self) -> nb::Result<u8, E> {
        if self.answer & BUSY_FLAG == 0 { Ok(self.answer) } else { Err(nb::Error::WouldBlock) }
    }
}

impl<C: Controller> Job<C> for Single {
    fn advance(&mut self, driver: &mut Driver<C>) -> Progress {
        let Some(request) = self.request.take() else { return Progress::Done };
        // The init sequence sets no address.
        if driver.pending.has(Update::Start) {
            driver.return_to_cursor();
        }
        driver.submit(request)
    }

    fn take_answer(&mut self, byte: u8) {
        self.answer = byte;
    }

    fn ending(&self) -> Ending {
        self.ending
    }
}

impl<C: Controller> Driver<C> {
    pub fn raw_instruction(&self, byte: u8) -> Result<Single, InputError> {
        self.single(Request::RawInstruction(byte), Ending::Wait)
    }

    pub fn raw_data(&self, byte: u8) -> Result<Single, InputError> {
        self.single(Request::RawData(byte), Ending::Wait)
    }

    pub fn status(&self, bus: Properties) -> Result<Single, InputError> {
        self.ensure_awake()?;
        ensure(bus.can_read(), InputError::NotReadable)?;
        self.single(Request::Status(self.cursor_address().holder()), Ending::AtOnce)
    }

    fn single(&self, request: Request, ending: Ending) -> Result<Single, InputError> {
        self.ensure_awake().map(|()| Single { request: Some(request), ending, answer: 0 })
    }

    #[inline]
    pub(super) fn submit(&mut self, request: Request) -> Progress {
        self.queue.push(request);
        Progress::Working
    }
}
