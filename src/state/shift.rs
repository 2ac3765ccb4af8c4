//! The display shift, which rotates each DDRAM line within itself, and text under autoscroll.
//!
//! Under autoscroll the cursor stands still on the screen, so it never comes to the end of its
//! row. It goes on through the cells of the same DDRAM line that lie beyond the row, and round
//! that line again and again.

use super::{DriverState, NoAccess};
use crate::controller::{Address, Controller, Update};
use crate::error::ensure;
use crate::{Direction, InputError, Switch};

impl<C: Controller> DriverState<C> {
    pub fn shift_display(&mut self, direction: Direction) -> Result<NoAccess, InputError> {
        let step = if direction == Direction::Left { 1 } else { -1 };
        self.note_shift_step(step);
        self.pending.add_shift(step);
        Ok(NoAccess)
    }

    pub fn set_autoscroll(&mut self, autoscroll: Switch) -> Result<NoAccess, InputError> {
        if autoscroll.is_on() {
            // Only the half that is written to would shift.
            ensure(!self.geometry.has_two_controllers(), InputError::Autoscroll)?;
            self.cursor.stay_in_full_row(self.grid());
        }
        self.pending.change_modes(Update::EntryMode).autoscroll = autoscroll;
        self.advance_in_line = Some(Self::advance_after_character);
        Ok(NoAccess)
    }

    /// Moves a cursor that has overrun its row by one cell.
    pub(super) fn move_overrun_cursor(&mut self, direction: Direction) {
        if (direction == Direction::Right) != self.is_right_to_left() {
            self.step_forwards();
        } else {
            self.cursor.retreat_in_line();
        }
    }

    fn advance_after_character(&mut self) {
        self.step_forwards();
        if self.pending.modes().autoscroll.is_on() {
            self.note_shift_step(if self.is_right_to_left() { -1 } else { 1 });
            self.blank_old_text();
        }
    }

    fn note_shift_step(&mut self, step: i8) {
        let (shift, length) = (self.pending.shift() + step, self.line_length() as i8);
        let is_past_half = shift.abs() > length / 2;
        self.pending.note_shift(if is_past_half { shift - step * length } else { shift });
    }

    fn line_length(&self) -> u8 {
        self.chip.line_at(0).length
    }

    fn step_forwards(&mut self) {
        self.cursor.advance_in_line(self.grid(), self.geometry.run_length(), self.line_length());
    }

    /// Once the text has been round the line, its own old characters would come into view ahead of
    /// the cursor. So the one that has just come into view is blanked.
    fn blank_old_text(&mut self) {
        let (overrun, length) = (self.cursor.overrun(), self.line_length());
        let width = self.geometry.run_length();
        let scrolled =
            if self.is_right_to_left() { -self.pending.shift() } else { self.pending.shift() };
        let start = wrapped(2 * length - overrun, length) + length;
        let cells_to_edge = wrapped(start.wrapping_add_signed(scrolled), length);
        let is_cursor_in_view = cells_to_edge < width.min(length - 1);
        if overrun > 0
            && is_cursor_in_view
            && overrun + cells_to_edge > length.saturating_sub(width)
        {
            let address =
                Address::ddram(self.along_line(self.cursor_address().offset, cells_to_edge));
            self.ram.spoil_text(address, address);
            self.request_write(address, b' ');
        }
    }

    /// The address `cells` further on than `address`, in the direction of the text. `cells` is
    /// less than two lines.
    pub(super) fn along_line(&self, address: u8, cells: u8) -> u8 {
        let line = self.chip.line_at(address);
        let forwards = if self.is_right_to_left() { 2 * line.length - cells } else { cells };
        line.start.wrapping_add(wrapped((address - line.start).wrapping_add(forwards), line.length))
    }
}

/// `cells % length`, for a number of a few lines at most. A Cortex-M0 has no division.
fn wrapped(mut cells: u8, length: u8) -> u8 {
    while cells >= length {
        cells -= length;
    }
    cells
}
