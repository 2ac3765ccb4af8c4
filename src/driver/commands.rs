//! The commands that only change the wanted state. Each checks its arguments first.

use super::address_counter::Counter;
use super::pending::Update;
use super::request::Queue;
use super::{Digest, Driver, NoAccess, Place};
use crate::controller::Controller;
use crate::text::cursor::Cursor;
use crate::{CursorStyle, Direction, InputError, Switch, TextDirection};

impl<C: Controller> Driver<C> {
    pub fn clear(&mut self) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.contents = Digest::BLANK;
        self.queue = Queue::EMPTY;
        if self.is_right_to_left() {
            // A clear makes the address counter count upwards.
            self.pending.add(Update::EntryMode);
        }
        self.go_home(Update::Clear)
    }

    pub fn home(&mut self) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.go_home(Update::Home)
    }

    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.place.cursor = Cursor::checked((column, row), self.grid())?;
        self.counter = Counter::Unknown;
        Ok(NoAccess)
    }

    pub fn move_cursor(&mut self, direction: Direction) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        let from = self.cursor_address();
        if self.place.cursor.overrun() > 0 {
            self.move_overrun_cursor(direction);
        } else {
            self.place.cursor = self.place.cursor.moved(direction, self.grid());
        }
        let to = self.cursor_address();
        let (distance, shift) = match direction {
            Direction::Left => (-1, Update::CursorLeft),
            Direction::Right => (1, Update::CursorRight),
        };
        let is_next_address = from.offset.checked_add_signed(distance) == Some(to.offset);
        if C::CAN_SHIFT_CURSOR && self.counter == Counter::Writing(from) && is_next_address {
            self.counter = Counter::Writing(to);
            self.pending.add(shift);
        } else {
            self.counter = Counter::Unknown;
        }
        Ok(NoAccess)
    }

    pub fn set_display(&mut self, display: Switch) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.modes.display = display;
        self.pending.add(Update::DisplayControl);
        Ok(NoAccess)
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.modes.cursor = style;
        self.shows_frame_cursor = false;
        self.pending.add(Update::DisplayControl);
        Ok(NoAccess)
    }

    pub fn set_text_direction(&mut self, direction: TextDirection) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        if self.modes.direction != direction {
            self.place.cursor = self.place.cursor.reversed(self.grid());
            self.modes.direction = direction;
        }
        self.pending.add(Update::EntryMode);
        Ok(NoAccess)
    }

    /// Changes one of the settings that only this controller has.
    #[cfg(any(feature = "hd66717", feature = "st7032"))]
    pub fn configure(
        &mut self,
        change: impl FnOnce(&mut C) -> Result<crate::controller::CounterEffect, InputError>,
    ) -> Result<NoAccess, InputError> {
        if change(&mut self.chip)? == crate::controller::CounterEffect::Moved {
            self.counter = Counter::Unknown;
        }
        self.pending.add(Update::ChangedSetting);
        if self.chip.is_asleep() {
            self.pending.add(Update::Sleep);
            // A request of an unfinished poll would come after the controller has gone to sleep.
            if self.has_queued() {
                (self.queue, self.contents) = (Queue::EMPTY, Digest::UNKNOWN);
            }
        }
        Ok(NoAccess)
    }

    /// The address is set as well: some clones keep theirs, and cell (0, 0) need not be address 0.
    fn go_home(&mut self, update: Update) -> Result<NoAccess, InputError> {
        self.place = Place { cursor: Cursor::at((0, 0), self.grid()), shift: 0 };
        self.counter = Counter::Unknown;
        self.pending.add(update);
        Ok(NoAccess)
    }
}
