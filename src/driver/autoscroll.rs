//! The display shift, and text that is printed with autoscroll on.
//!
//! Under autoscroll the cursor stands still on the screen, so it never comes to the end of its
//! row. It goes on through the cells of the same DDRAM line that lie beyond the row, and round
//! that line again and again.

use super::pending::Update;
use super::request::Request;
use super::{Driver, NoRequests};
use crate::controller::{Address, Controller};
use crate::error::ensure;
use crate::{Direction, InputError, Switch};

impl<C: Controller> Driver<C> {
    pub fn shift_display(&mut self, direction: Direction) -> Result<NoRequests, InputError> {
        self.place.shift = self.shifted(self.place.shift, direction);
        self.pending.add(Update::DisplayShift);
        Ok(NoRequests)
    }

    pub fn set_autoscroll(&mut self, autoscroll: Switch) -> Result<NoRequests, InputError> {
        // Only the half that is written to would shift.
        ensure(
            !(autoscroll.is_on() && self.geometry.has_two_controllers()),
            InputError::Autoscroll,
        )?;
        if autoscroll.is_on() {
            self.place.cursor.stay_in_full_row(self.grid());
        }
        self.modes.autoscroll = autoscroll;
        self.pending.add(Update::EntryMode);
        Ok(NoRequests)
    }

    /// Takes the cursor's cell for a character, and returns its address.
    pub(super) fn advance_in_line(&mut self) -> u8 {
        let address = self.cursor_address().offset;
        self.place.cursor.advance_in_line(
            self.grid(),
            self.geometry.run_length(),
            self.line_length(),
        );
        address
    }

    /// The address of a cursor that has overrun the cell at `row_end`.
    pub(super) fn beyond_row_end(&self, row_end: u8) -> u8 {
        self.along_line(row_end, self.place.cursor.overrun())
    }

    /// Notes the shift that a character has caused. Once the text has been round the line, its own
    /// old characters would come into view ahead of the cursor, so each of them is blanked.
    pub(super) fn follow_autoscroll(&mut self) {
        let is_backwards = self.is_right_to_left();
        let shift = self.shifted(
            self.place.shift,
            if is_backwards { Direction::Right } else { Direction::Left },
        );
        (self.place.shift, self.shift_sent) = (shift, shift);

        let (overrun, length, width) =
            (self.place.cursor.overrun(), self.line_length(), self.geometry.run_length());
        let scrolled = if is_backwards { length - shift } else { shift };
        // The number of cells from the cursor to the one that has just come into view.
        let ahead = wrapped(2 * length + scrolled - overrun, length);
        let is_cursor_in_view = ahead < width.min(length - 1);
        if overrun > 0 && is_cursor_in_view && overrun + ahead > length.saturating_sub(width) {
            let address = Address::ddram(self.along_line(self.cursor_address().offset, ahead));
            self.queue.push(Request::Write { address, byte: b' ' });
        }
    }

    /// The shorter way from the display shift that was sent to the one that is wanted.
    pub(super) fn shift_to_send(&self) -> Option<Direction> {
        let length = self.line_length();
        match wrapped(length + self.place.shift - self.shift_sent, length) {
            0 => None,
            to_the_left if to_the_left <= length / 2 => Some(Direction::Left),
            _ => Some(Direction::Right),
        }
    }

    pub(super) fn shifted(&self, shift: u8, direction: Direction) -> u8 {
        let length = self.line_length();
        wrapped(shift + if direction == Direction::Left { 1 } else { length - 1 }, length)
    }

    /// The address `cells` further on than `address`, in the direction of the text.
    fn along_line(&self, address: u8, cells: u8) -> u8 {
        if cells == 0 {
            return address;
        }
        let line = self.chip.line_at(address);
        let cells = wrapped(cells, line.length);
        let forwards = if self.is_right_to_left() { line.length - cells } else { cells };
        line.start.wrapping_add(wrapped(address - line.start + forwards, line.length))
    }

    fn line_length(&self) -> u8 {
        self.chip.line_at(0).length
    }
}

/// `cells % length`, for a number of a few lines at most. A Cortex-M0 has no division.
fn wrapped(mut cells: u8, length: u8) -> u8 {
    while cells >= length.max(1) {
        cells -= length.max(1);
    }
    cells
}
