//! The calls that only change the wanted state. Each checks its arguments first.

use super::{DriverState, NoAccess, Queue};
use crate::controller::{Controller, Counter, CounterEffect, Update};
use crate::text::cursor::Cursor;
use crate::{CursorStyle, Direction, InputError, Switch, TextDirection};

impl<C: Controller> DriverState<C> {
    pub fn clear(&mut self) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.ram.clear();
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
        self.cursor = Cursor::checked((column, row), self.grid())?;
        self.pending.note_counter(Counter::UNKNOWN);
        Ok(NoAccess)
    }

    pub fn move_cursor(&mut self, direction: Direction) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        let from = self.cursor_address();
        if self.cursor.overrun() > 0 {
            self.move_overrun_cursor(direction);
        } else {
            self.cursor = self.cursor.moved(direction, self.grid());
        }
        let to = self.cursor_address();
        let (distance, shift) = match direction {
            Direction::Left => (-1, Update::CursorLeft),
            Direction::Right => (1, Update::CursorRight),
        };
        let is_next_address = from.offset.checked_add_signed(distance) == Some(to.offset);
        if C::CAN_SHIFT && self.is_writing_at(from) && is_next_address {
            self.pending.note_counter(Counter::writing(to));
            self.pending.add(shift);
        } else {
            self.pending.note_counter(Counter::UNKNOWN);
        }
        Ok(NoAccess)
    }

    pub fn set_display(&mut self, display: Switch) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.pending.change_modes(Update::DisplayControl).display = display;
        Ok(NoAccess)
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        self.pending.change_modes(Update::DisplayControl).cursor = style;
        self.ram.note_frame_cursor(false);
        self.suspend_cursor_between_polls();
        Ok(NoAccess)
    }

    pub fn set_text_direction(&mut self, direction: TextDirection) -> Result<NoAccess, InputError> {
        self.ensure_awake()?;
        let reversed = self.cursor.reversed(self.grid());
        let modes = self.pending.change_modes(Update::EntryMode);
        if core::mem::replace(&mut modes.direction, direction) != direction {
            self.cursor = reversed;
        }
        Ok(NoAccess)
    }

    /// Changes one of the settings that only this controller has.
    pub fn configure(
        &mut self,
        change: impl FnOnce(&mut C) -> Result<CounterEffect, InputError>,
    ) -> Result<NoAccess, InputError> {
        if change(&mut self.chip)? == CounterEffect::Moved {
            self.pending.note_counter(Counter::UNKNOWN);
            // A start hides the cursor itself, and must not switch the display on before its clear.
            if !self.pending.has(Update::Start) && !self.pending.has(Update::Clear) {
                self.suspend_cursor_first();
            }
        }
        if self.chip.has_own_cursor() && !self.chip.is_asleep() {
            self.suspend_cursor_between_polls();
        }
        // A poll may have stopped in another instruction set. These two lead out of it, and they
        // carry the new setting too.
        let unfinished =
            [Update::Start, Update::Settings].into_iter().find(|&it| self.pending.has(it));
        self.pending.add(unfinished.unwrap_or(Update::ChangedSetting));
        #[cfg(feature = "hd66717")]
        if self.chip.is_asleep() {
            self.pending.add(Update::Sleep);
            // A request of an unfinished poll would come after the controller has gone to sleep.
            if self.has_queued() {
                self.queue = Queue::EMPTY;
                self.ram.spoil_all();
            }
        }
        Ok(NoAccess)
    }

    /// The address is set as well: some clones keep theirs, and cell (0, 0) need not be address 0.
    fn go_home(&mut self, update: Update) -> Result<NoAccess, InputError> {
        self.cursor = Cursor::at((0, 0), self.grid());
        self.pending.note_shift(0);
        self.pending.note_counter(Counter::UNKNOWN);
        self.pending.add(update);
        Ok(NoAccess)
    }
}
