//! The jobs that write at the cursor.

use super::{DriverState, Job, Progress};
use crate::controller::{Address, Controller, Counter};
use crate::raw::Transfer;
use crate::text::Token;
use crate::text::cursor::{Cursor, Grid};
use crate::text::layout::Layout;
use crate::{Font, InputError};

impl<C: Controller> DriverState<C> {
    pub fn print<'a>(
        &self,
        text: &'a str,
        font: &'a Font,
    ) -> Result<Print<'a, Layout<'a>>, InputError> {
        let layout = Layout::new(text, self.rom, font, self.cursor);
        self.ensure_awake().map(|()| Print::new(layout))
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
}

/// Something that gives character codes for the cells from the cursor on.
pub trait Codes<'a>: Send {
    fn next_code<C: Controller>(&mut self, state: &mut DriverState<C>) -> Option<u8>;

    /// Takes up to `limit` more codes that need no thought.
    fn take_plain(&mut self, limit: u8) -> &'a [u8];
}

impl<'a> Codes<'a> for Layout<'a> {
    fn next_code<C: Controller>(&mut self, state: &mut DriverState<C>) -> Option<u8> {
        let grid = state.grid();
        Some(match self.next(&mut state.cursor, grid)? {
            Token::Code(code) => code,
            Token::Slot(slot) => state.code_of_slot(slot),
            _ => b' ',
        })
    }

    fn take_plain(&mut self, limit: u8) -> &'a [u8] {
        self.take_ascii(limit)
    }
}

impl<'a> Codes<'a> for &'a [u8] {
    fn next_code<C: Controller>(&mut self, state: &mut DriverState<C>) -> Option<u8> {
        self.take_plain(1).first().copied().filter(|_| !state.cursor.is_clipped(state.grid()))
    }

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
    address: Address,
    rest: core::slice::Iter<'a, u8>,
}

impl<'a, S: Codes<'a>> Print<'a, S> {
    fn new(source: S) -> Self {
        Self { source, first: None, address: Address::ddram(0), rest: [].iter() }
    }

    /// Takes the rest of the burst, and notes what sending it does.
    fn begin_burst<C: Controller>(&mut self, state: &mut DriverState<C>) {
        let (mut last, cursor) = (self.address, state.cursor);
        match state.advance_in_line {
            Some(advance) if state.pending.modes().autoscroll.is_on() || cursor.overrun() > 0 => {
                advance(state)
            }
            _ => {
                let grid = state.grid();
                state.cursor.advance(grid);
                let room = state.cursor.room_in_run(grid, state.geometry.run_length());
                let rest = self.source.take_plain(if grid.right_to_left { 0 } else { room });
                state.cursor.skip(rest.len() as u8);
                last.offset += rest.len() as u8;
                self.rest = rest.iter();
            }
        }
        state.screen.spoil_text(self.address, last);
        state.pending.note_counter(Counter::writing(match state.is_right_to_left() {
            false => state.address_after(last),
            true => Address::ddram(last.offset.wrapping_sub(1)),
        }));
    }
}

impl<'a, C: Controller, S: Codes<'a>> Job<C> for Print<'a, S> {
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        // Autoscroll may have queued a write that follows the last character.
        if state.has_queued() {
            return Progress::Working;
        }
        let Some(code) = self.source.next_code(state) else { return Progress::Done };
        (self.first, self.address) = (Some(code), state.cursor_address());
        state.suspend_entry_mode(false);
        state.pending.move_counter(Counter::writing(self.address));
        Progress::Working
    }

    #[inline]
    fn direct_transfer(&mut self, state: &mut DriverState<C>) -> Option<Transfer> {
        let code = match self.rest.next() {
            Some(&code) => code,
            None => self.first.take().inspect(|_| self.begin_burst(state))?,
        };
        Some(state.chip.on_own_clock(Transfer::write_data(code).to(self.address.holder())))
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
