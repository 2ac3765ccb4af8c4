//! The RAM traffic of a call.

use super::ram::Location;
use super::state::State;
use super::step::{Action, Step};
use super::typesetter::Typesetter;
use crate::text::{Token, Tokens};

/// One transfer that a job wants. The engine adds the addresses and modes that it needs.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    /// A character code at the cursor, in the application's entry mode.
    Type(u8),
    /// A write of `byte`, or a read, counting upwards with no shift.
    Ram { location: Location, byte: u8 },
    /// Sent as it is.
    Direct(Step),
}

/// A source of requests.
pub trait Job: Send {
    /// The next request. Once it has returned `None`, it must go on doing so.
    ///
    /// An `nb` poll may end before the request is served, and the next poll asks again.
    fn next(&mut self, state: &mut State) -> Option<Request>;

    /// The last request was served; `read` is its answer, if it has one.
    fn served(&mut self, _state: &mut State, _read: u8) {}

    fn reads(&self) -> bool {
        false
    }

    /// Whether the call ends by putting the address counter back in DDRAM.
    fn parks(&self) -> bool {
        true
    }

    /// Whether it ran out of requests just now. A poll that had nothing to do does not park,
    /// because another kind of poll may be using the counter.
    fn has_just_ended(&self) -> bool {
        false
    }

    /// Whether the call returns only when the controller has finished.
    fn waits(&self) -> bool {
        true
    }
}

/// A job of chores alone.
pub struct Idle;

impl Job for Idle {
    fn next(&mut self, _: &mut State) -> Option<Request> {
        None
    }
}

/// Character codes at the cursor.
pub struct Bytes<'a>(pub core::slice::Iter<'a, u8>);

impl Job for Bytes<'_> {
    #[inline]
    fn next(&mut self, state: &mut State) -> Option<Request> {
        let code = self.0.next().filter(|_| !state.place.cursor.is_clipped(state.grid()))?;
        Some(Request::Type(*code))
    }
}

/// Text at the cursor.
pub struct Print<'a>(pub Typesetter<'a>);

impl Job for Print<'_> {
    #[inline]
    fn next(&mut self, state: &mut State) -> Option<Request> {
        let grid = state.grid();
        let replacement = self.0.rom().replacement();
        Some(Request::Type(
            match self.0.next(&mut state.place.cursor, grid, Tokens::next_plain)? {
                Token::Code(code) => code,
                Token::Slot(slot) => state.glyph_ram.code_or(slot, replacement),
                _ => b' ',
            },
        ))
    }
}

/// Bytes to consecutive addresses.
pub struct Store<I> {
    pub location: Location,
    pub bytes: I,
}

impl<I: Iterator<Item = u8> + Send> Job for Store<I> {
    fn next(&mut self, _: &mut State) -> Option<Request> {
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

    fn next(&mut self, _: &mut State) -> Option<Request> {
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
    step: Step,
    /// What the step read, once it is done.
    pub read: Option<u8>,
}

impl Direct {
    pub const fn new(step: Step) -> Self {
        Self { step, read: None }
    }
}

impl Job for Direct {
    fn next(&mut self, _: &mut State) -> Option<Request> {
        self.read.is_none().then_some(Request::Direct(self.step))
    }

    fn served(&mut self, _: &mut State, read: u8) {
        self.read = Some(read);
    }

    fn reads(&self) -> bool {
        self.step.action == Action::ReadStatus
    }

    /// A clone may now be in an extended instruction set.
    fn parks(&self) -> bool {
        false
    }

    fn waits(&self) -> bool {
        !self.reads()
    }
}
