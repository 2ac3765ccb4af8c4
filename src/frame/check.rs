//! Reads the screen back and compares it with a frame's record of it.

use super::canvas::{Canvas, UNKNOWN};
use crate::Error;
use crate::bus::Enable;
use crate::config::SECOND_CONTROLLER;
use crate::engine::chores::Chores;
use crate::engine::contents::Contents;
use crate::engine::job::{Job, Request};
use crate::engine::ram::{Access, Location};
use crate::engine::state::State;
use crate::engine::step::{Action, Step, Wait};

/// The answer of [`Lcd::check`](crate::Lcd::check).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Health {
    /// The screen shows what was flushed.
    Good,
    /// It does not, or something else has written to it since.
    NeedsRecovery,
}

/// Reading on from here shows whether the controller is in two-line mode, which a power loss
/// ends: the counter's bit 6 is then set.
const LINE_END: u8 = 0x27;
const LINE_BIT: u8 = 0x40;

// `Book::checked` counts through these stages.
const FIRST_LINE_READ: u16 = 0;
const SECOND_LINE_READ: u16 = 1;
const LINE_STATUS: u16 = 2;
const TEXT: u16 = 3;
const GLYPHS: u16 = TEXT + 256;
const SETTINGS: u16 = GLYPHS + 256;
const GOOD: u16 = SETTINGS + 1;
const DAMAGED: u16 = u16::MAX;

pub struct Check<'a> {
    canvas: Canvas<'a>,
    /// The chores that send again what cannot be read.
    settings: Chores,
    expected: Expected,
}

#[derive(Clone, Copy, Default)]
struct Expected {
    bits: u8,
    mask: u8,
}

impl<'a> Check<'a> {
    pub fn new(canvas: Canvas<'a>, settings: Chores) -> Self {
        Self { canvas, settings, expected: Expected::default() }
    }

    pub fn has_found_damage(&self) -> bool {
        self.canvas.book.checked == DAMAGED
    }

    /// Turns the end of the call into the answer. Out of step, the busy flag is nonsense too.
    pub fn verdict<E>(self, end: Result<(), Error<E>>) -> Result<Health, Error<E>> {
        let is_good = core::mem::take(&mut self.canvas.book.checked) == GOOD;
        match end {
            Ok(()) if is_good => Ok(Health::Good),
            Ok(()) | Err(Error::Timeout) => Ok(Health::NeedsRecovery),
            Err(error) => Err(error),
        }
    }

    /// The read at this point of the check and its right answer, unless there is nothing to read.
    fn question(&self, point: u16, state: &State) -> Option<(Request, Expected)> {
        let read =
            |access, address| Request::Ram { location: Location { access, address }, byte: 0 };
        let counter = state.counter.address;
        match point {
            FIRST_LINE_READ => Some((read(Access::ReadText, LINE_END), Expected::default())),
            SECOND_LINE_READ => Some((read(Access::ReadText, counter), Expected::default())),
            LINE_STATUS => {
                let step = Step::new(Action::ReadAddress, 0, Wait::None).to(Enable::FIRST);
                Some((Request::Direct(step), Expected { bits: counter, mask: LINE_BIT }))
            }
            TEXT..GLYPHS => {
                let address = (point - TEXT) as u8;
                let bits = *self.canvas.shown.get(state.geometry.index_at(address)?)?;
                let expected = Expected { bits, mask: u8::MAX };
                (bits != UNKNOWN).then_some((read(Access::ReadText, address), expected))
            }
            _ => {
                let address = (point - GLYPHS) as u8;
                let exists = address < SECOND_CONTROLLER || state.geometry.has_two_controllers();
                let (slot, row) = state.glyph_ram.slot_and_row(address & !SECOND_CONTROLLER)?;
                (exists && row < self.canvas.book.slots.get(slot).rows_sent).then(|| {
                    let bits = self.canvas.book.glyph_row(slot, row);
                    (read(Access::ReadGlyph, address), Expected { bits, mask: 0b1_1111 })
                })
            }
        }
    }
}

impl Job for Check<'_> {
    fn reads(&self) -> bool {
        true
    }

    fn next(&mut self, state: &mut State) -> Option<Request> {
        // A frame that was never flushed expects the blank screen of an init.
        if state.contents.is_blank() && self.canvas.book.ticket == Contents::NEW {
            self.canvas.take_screen(state);
        }
        if !state.contents.is_held_by(self.canvas.book.ticket) {
            self.canvas.book.checked = DAMAGED;
        }
        if has_lost_its_way(self.canvas.book.checked, state.counter) {
            self.canvas.book.checked = FIRST_LINE_READ;
        }
        while self.canvas.book.checked < SETTINGS {
            if let Some((request, expected)) = self.question(self.canvas.book.checked, state) {
                self.expected = expected;
                return Some(request);
            }
            self.canvas.book.checked += 1;
        }
        if self.canvas.book.checked == SETTINGS {
            state.chores.add(self.settings);
            state.lose_counter();
            self.canvas.book.checked = GOOD;
        }
        None
    }

    fn served(&mut self, state: &mut State, read: u8) {
        self.canvas.book.checked += 1;
        if (read ^ self.expected.bits) & self.expected.mask != 0 {
            state.contents.changed();
            self.canvas.book.checked = DAMAGED;
        }
    }
}

/// Whether a call between two polls has moved the counter in the middle of the line test.
fn has_lost_its_way(point: u16, counter: Location) -> bool {
    if !matches!(point, SECOND_LINE_READ | LINE_STATUS) {
        return false;
    }
    // Each read has moved it on by one: into the second line, or along the first.
    let start = counter.address.wrapping_sub(point as u8);
    counter.access != Access::ReadText || (start != LINE_END && start != LINE_BIT - 1)
}
