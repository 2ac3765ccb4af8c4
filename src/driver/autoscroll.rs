//! Text that is printed with autoscroll on.
//!
//! Under autoscroll the cursor stands still on the screen, so it never comes to the end of its
//! row. It goes on through the cells of the same DDRAM line that lie beyond the row, and round
//! that line again and again.

use super::pending::Update;
use super::request::Request;
use super::shift::wrapped;
use super::{Driver, NoAccess};
use crate::controller::{Address, Controller};
use crate::error::ensure;
use crate::{Direction, InputError, Switch};

impl<C: Controller> Driver<C> {
    pub fn set_autoscroll(&mut self, autoscroll: Switch) -> Result<NoAccess, InputError> {
        // Only the half that is written to would shift.
        ensure(
            !(autoscroll.is_on() && self.geometry.has_two_controllers()),
            InputError::Autoscroll,
        )?;
        if autoscroll.is_on() {
            self.place.cursor.stay_in_full_row(self.grid());
        }
        self.modes.autoscroll = autoscroll;
        self.advance_in_line = Some(Self::advance_after_character);
        self.pending.add(Update::EntryMode);
        Ok(NoAccess)
    }

    /// Moves a cursor that has overrun its row by one cell.
    pub(super) fn move_overrun_cursor(&mut self, direction: Direction) {
        if (direction == Direction::Right) != self.is_right_to_left() {
            self.step_forwards();
        } else {
            self.place.cursor.retreat_in_line();
        }
    }

    fn advance_after_character(&mut self) {
        self.step_forwards();
        if self.modes.autoscroll.is_on() {
            let direction =
                if self.is_right_to_left() { Direction::Right } else { Direction::Left };
            self.place.shift = self.shifted(self.place.shift, direction);
            self.shift_sent = self.place.shift;
            self.blank_old_text();
        }
    }

    fn step_forwards(&mut self) {
        self.place.cursor.advance_in_line(
            self.grid(),
            self.geometry.run_length(),
            self.line_length(),
        );
    }

    /// Once the text has been round the line, its own old characters would come into view ahead of
    /// the cursor. So the one that has just come into view is blanked.
    fn blank_old_text(&mut self) {
        let (overrun, length) = (self.place.cursor.overrun(), self.line_length());
        let width = self.geometry.run_length();
        let scrolled =
            if self.is_right_to_left() { length - self.place.shift } else { self.place.shift };
        let cells_to_edge = wrapped(2 * length + scrolled - overrun, length);
        let is_cursor_in_view = cells_to_edge < width.min(length - 1);
        if overrun > 0
            && is_cursor_in_view
            && overrun + cells_to_edge > length.saturating_sub(width)
        {
            let address =
                Address::ddram(self.along_line(self.cursor_address().offset, cells_to_edge));
            self.submit(Request::write(address, b' '));
        }
    }

    /// The address `cells` further on than `address`, in the direction of the text.
    #[inline(never)]
    pub(super) fn along_line(&self, address: u8, cells: u8) -> u8 {
        let line = self.chip.line_at(address);
        let cells = wrapped(cells, line.length);
        let forwards = if self.is_right_to_left() { line.length - cells } else { cells };
        line.start.wrapping_add(wrapped(address - line.start + forwards, line.length))
    }
}
