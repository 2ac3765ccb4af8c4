//! The display shift, which rotates each DDRAM line within itself.

use super::pending::Update;
use super::{Driver, NoAccess};
use crate::controller::Controller;
use crate::{Direction, InputError};

impl<C: Controller> Driver<C> {
    pub fn shift_display(&mut self, direction: Direction) -> Result<NoAccess, InputError> {
        self.place.shift = self.shifted(self.place.shift, direction);
        self.pending.add(Update::DisplayShift);
        Ok(NoAccess)
    }

    /// Takes one step of the shorter way from the shift that was sent to the one that is wanted.
    pub(super) fn next_shift(&mut self) -> Option<Direction> {
        let length = self.line_length();
        let direction = match wrapped(length + self.place.shift - self.shift_sent, length) {
            0 => return None,
            to_the_left if to_the_left <= length / 2 => Direction::Left,
            _ => Direction::Right,
        };
        self.shift_sent = self.shifted(self.shift_sent, direction);
        Some(direction)
    }

    pub(super) fn shifted(&self, shift: u8, direction: Direction) -> u8 {
        let length = self.line_length();
        wrapped(shift + if direction == Direction::Left { 1 } else { length - 1 }, length)
    }

    pub(super) fn line_length(&self) -> u8 {
        self.chip.line_at(0).length
    }
}

/// `cells % length`, for a number of a few lines at most. A Cortex-M0 has no division.
pub(super) fn wrapped(mut cells: u8, length: u8) -> u8 {
    while cells >= length {
        cells -= length;
    }
    cells
}
