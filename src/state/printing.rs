//! The jobs that write at the cursor.

use super::{DriverState, Job, Progress};
use crate::controller::{Address, Controller, Counter};
use crate::raw::Transfer;
use crate::text::cursor::{Cursor, Grid};
use crate::text::layout::Layout;
use crate::{Font, InputError};

impl<C: Controller> DriverState<C> {
    pub fn print<'a>(
        &self,
        text: &'a str,
        font: &'a Font,
    ) -> Result<Print<'a, Layout<'a>>, InputError> {
        self.ensure_awake()?;
        Ok(Print::new(Layout::new(text, self.rom, font, self.cursor)))
    }

    pub fn write_bytes<'a>(&self, codes: &'a [u8]) -> Result<Print<'a, &'a [u8]>, InputError> {
        self.ensure_awake().map(|()| Print::new(codes))
    }

    pub fn clear_row(&mut self, row: u8) -> Result<RestOfRow, InputError> {
        let first_column = if self.is_right_to_left() { self.geometry.columns() - 1 } else { 0 };
        self.set_cursor(first_column, row)?;
        self.clear_to_end_of_row()
    }

    pub fn clear_to_end_of_row(&self) -> Result<RestOfRow, InputError> {
        self.ensure_awake().map(|()| RestOfRow(self.cursor))
    }

    /// Notes what a burst does: one code at `address`, and `later` more after it.
    fn note_burst(&mut self, address: u8, later: u8) {
        match self.advance_in_line {
            Some(advance) if self.cursor.follows_line(self.grid()) => advance(self),
            _ => {
                self.cursor.advance(self.grid());
                self.cursor.skip(later);
            }
        }
        let last = address + later;
        self.ram.spoil_text(Address::ddram(address), Address::ddram(last));
        self.pending.note_counter(Counter::writing(match self.is_right_to_left() {
            false => self.address_after(Address::ddram(last)),
            true => Address::ddram(last.wrapping_sub(1)),
        }));
    }
}

/// Something that gives character codes for the cells from the cursor on.
pub trait Codes<'a>: Send {
    /// Takes up to `limit` codes that need no thought.
    fn take_plain(&mut self, limit: u8) -> &'a [u8];

    /// Takes one code of any kind. It is called when `take_plain` has given none.
    fn take_other<C: Controller>(&mut self, _: &mut DriverState<C>) -> Option<u8> {
        None
    }
}

impl<'a> Codes<'a> for Layout<'a> {
    fn take_plain(&mut self, limit: u8) -> &'a [u8] {
        self.take_ascii(limit)
    }

    fn take_other<C: Controller>(&mut self, state: &mut DriverState<C>) -> Option<u8> {
        let grid = state.grid();
        let token = self.next(&mut state.cursor, grid)?;
        Some(token.code_with(|slot| state.code_of_slot(slot)))
    }
}

impl<'a> Codes<'a> for &'a [u8] {
    fn take_plain(&mut self, limit: u8) -> &'a [u8] {
        let (taken, rest) = self.split_at(self.len().min(limit.into()));
        *self = rest;
        taken
    }
}

/// Character codes at the cursor, in the application's entry mode. They go in bursts to
/// consecutive addresses, so that the cursor is worked out only once for each burst.
pub struct Print<'a, S> {
    source: S,
    /// The first code of the next burst, and its address.
    first: Option<u8>,
    address: u8,
    rest: core::slice::Iter<'a, u8>,
}

impl<'a, S: Codes<'a>> Print<'a, S> {
    fn new(source: S) -> Self {
        Self { source, first: None, address: 0, rest: [].iter() }
    }
}

impl<'a, C: Controller, S: Codes<'a>> Job<C> for Print<'a, S> {
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        // Autoscroll may have queued a write that follows the last character.
        if state.has_queued() {
            return Progress::Working;
        }
        let room = state.cursor.room_in_burst(state.grid(), state.geometry.run_length());
        self.rest = self.source.take_plain(room).iter();
        let first = self.rest.next().copied().or_else(|| self.source.take_other(state));
        let Some(code) = first else { return Progress::Done };
        (self.first, self.address) = (Some(code), state.cursor_address().offset);
        state.suspend_entry_mode(false);
        state.pending.move_counter(Counter::writing(Address::ddram(self.address)));
        Progress::Working
    }

    #[inline]
    fn direct_transfer(&mut self, state: &mut DriverState<C>) -> Option<Transfer> {
        let code = match self.first {
            Some(code) => {
                self.first = None;
                state.note_burst(self.address, self.rest.len() as u8);
                code
            }
            None => *self.rest.next()?,
        };
        let holder = Address::ddram(self.address).holder();
        Some(state.chip.on_own_clock(Transfer::write_data(code).to(holder)))
    }
}

/// Spaces from a copy of the cursor to the end of its row.
pub struct RestOfRow(Cursor);

impl<C: Controller> Job<C> for RestOfRow {
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        let grid = Grid { clip: true, ..state.grid() };
        if self.0.is_clipped(grid) || self.0.overrun() > 0 {
            return Progress::Done;
        }
        let address = Address::ddram(state.geometry.locate(self.0.advance(grid)));
        state.write_for_application(address, b' ')
    }
}
