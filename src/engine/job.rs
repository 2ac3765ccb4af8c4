//! The RAM traffic of a call.

use super::cursor::Position;
use super::ram::Location;
use super::state::{Place, State};
use super::step::{Action, Step};
use super::typesetter::{Mark, Typesetter};
use crate::Rom;
use crate::text::Tokens;

/// One transfer that a job wants. The engine adds the addresses and modes that it needs.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    /// Text at the cursor, in the application's entry mode.
    Type { address: u8, code: u8 },
    /// A write of `byte`, or a read, counting upwards with no shift.
    Ram { location: Location, byte: u8 },
    /// Sent as it is.
    Direct(Step),
}

/// A source of requests. It is asked only when no chores are left.
pub trait Job: Send {
    /// The next request. Once it has returned `None`, it must go on doing so.
    ///
    /// An `nb` poll may end before the request is served, and the next poll asks again.
    fn next(&mut self, state: &mut State, place: &mut Place) -> Option<Request>;

    /// The last request was served; `read` is its answer, if it has one.
    fn served(&mut self, _state: &mut State, _read: u8) {}

    fn reads(&self) -> bool {
        false
    }

    /// Whether the call ends by putting the address counter back in DDRAM.
    fn parks(&self) -> bool {
        true
    }

    /// Nothing is left to send.
    fn finished(&mut self) {}
}

fn typed(state: &State, position: Position, code: u8) -> Request {
    Request::Type { address: state.geometry.locate(position), code }
}

/// Character codes at the cursor.
pub struct Bytes<'a>(pub &'a [u8]);

/// A job of chores alone.
pub const IDLE: Bytes<'static> = Bytes(&[]);

impl Job for Bytes<'_> {
    fn next(&mut self, state: &mut State, place: &mut Place) -> Option<Request> {
        let (&code, rest) = self.0.split_first()?;
        self.0 = rest;
        Some(typed(state, place.cursor.advance(state.grid())?, code))
    }
}

/// Text at the cursor.
pub struct Print<'a> {
    text: Typesetter<'a>,
    rom: &'a Rom,
}

impl<'a> Print<'a> {
    pub fn new(text: &'a str, rom: &'a Rom) -> Self {
        Self { text: Typesetter::new(text, rom), rom }
    }
}

impl Job for Print<'_> {
    fn next(&mut self, state: &mut State, place: &mut Place) -> Option<Request> {
        let (position, mark) =
            self.text.next(&mut place.cursor, state.grid(), Tokens::next_plain)?;
        let code = match mark {
            Mark::Code(code) => code,
            Mark::Slot(slot) => state.glyph_ram.code_or(slot, self.rom.replacement()),
            Mark::Glyph(_) => self.rom.replacement(),
        };
        Some(typed(state, position, code))
    }
}

/// Bytes to consecutive addresses.
pub struct Store<I> {
    pub location: Location,
    pub bytes: I,
}

impl<I: Iterator<Item = u8> + Send> Job for Store<I> {
    fn next(&mut self, _: &mut State, _: &mut Place) -> Option<Request> {
        Some(Request::Ram { location: self.location, byte: self.bytes.next()? })
    }

    fn served(&mut self, _: &mut State, _: u8) {
        self.location.address = self.location.address.wrapping_add(1);
    }
}

/// Bytes from consecutive addresses.
pub struct Fetch<'a> {
    pub location: Location,
    pub buffer: &'a mut [u8],
}

impl Job for Fetch<'_> {
    fn reads(&self) -> bool {
        true
    }

    fn next(&mut self, _: &mut State, _: &mut Place) -> Option<Request> {
        (!self.buffer.is_empty()).then_some(Request::Ram { location: self.location, byte: 0 })
    }

    fn served(&mut self, _: &mut State, read: u8) {
        if let Some((first, rest)) = core::mem::take(&mut self.buffer).split_first_mut() {
            *first = read;
            self.buffer = rest;
        }
        self.location.address = self.location.address.wrapping_add(1);
    }
}

/// One step that the engine does not interpret.
pub struct Direct {
    step: Option<Step>,
    pub read: u8,
}

impl Direct {
    pub const fn new(step: Step) -> Self {
        Self { step: Some(step), read: 0 }
    }
}

impl Job for Direct {
    fn reads(&self) -> bool {
        self.step.is_some_and(|step| step.action == Action::ReadStatus)
    }

    fn next(&mut self, _: &mut State, _: &mut Place) -> Option<Request> {
        self.step.take().map(Request::Direct)
    }

    fn served(&mut self, _: &mut State, read: u8) {
        self.read = read;
    }

    /// A clone may now be in an extended instruction set.
    fn parks(&self) -> bool {
        false
    }
}
