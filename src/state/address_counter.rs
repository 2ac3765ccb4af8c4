//! The address counter serves every access to RAM, and it is also where the cursor is drawn.

use super::{DriverState, Progress};
use crate::CursorStyle;
use crate::bus::Enable;
use crate::controller::{Address, Controller, Counter, Ram, Update};
use crate::text::cursor::{Cursor, Position};

impl<C: Controller> DriverState<C> {
    /// Schedules the end of a call: the application's entry mode, the address counter in DDRAM,
    /// and the cursor. Only a visible cursor is worth a transfer to put it on the exact cell.
    pub fn return_to_cursor(&mut self) {
        let (is_visible, cursor) = (self.has_visible_cursor(), self.cursor_address());
        self.suspend_entry_mode(false);
        if is_visible || self.pending.counter().offset_in(Ram::Ddram).is_none() {
            self.pending.move_counter(Counter::writing(cursor));
        }
        let drawn_by = self.pending.modes().cursor_controller;
        if drawn_by == Enable::LOW {
            self.pending.add(Update::ShowCursor);
        } else if is_visible && drawn_by != cursor.holder() {
            self.pending.change_modes(Update::DisplayControl).cursor_controller = cursor.holder();
        }
    }

    /// Keeps a visible cursor from following the address counter, until `return_to_cursor`.
    pub fn suspend_cursor(&mut self) {
        if self.has_visible_cursor() {
            self.pending.remove(Update::ShowCursor);
            if self.pending.modes().may_draw_cursor() {
                self.pending.change_modes(Update::DisplayControl).cursor_controller = Enable::LOW;
            }
        }
    }

    /// The same, for the updates that come before `DisplayControl`.
    pub(super) fn suspend_cursor_first(&mut self) {
        self.suspend_cursor();
        if self.pending.has(Update::DisplayControl) {
            self.pending.add(Update::HideCursor);
        }
    }

    /// A cursor is drawn even while the counter is in another RAM, in a cell that has no meaning.
    /// A direct call to CGRAM leaves it on all the same, because users' mocks fix that traffic.
    pub(super) fn suspend_cursor_in_icon_ram(&mut self, address: Address) {
        if !matches!(address.ram, Ram::Ddram | Ram::Cgram) {
            self.suspend_cursor();
        }
    }

    /// For a cursor that has just been switched on. An unfinished poll may have left the counter in
    /// another RAM.
    pub(super) fn suspend_cursor_between_polls(&mut self) {
        if self.polls.is_any_unfinished() {
            self.suspend_cursor();
        }
    }

    /// Takes over a frame's cursor. With `None`, it takes away a cursor that came from a frame.
    /// The answer is `Done` if nothing had to change.
    pub fn show_frame_cursor(&mut self, cursor: Option<(Position, CursorStyle)>) -> Progress {
        let (place, style) = match cursor {
            Some((position, style)) => (Cursor::at(position, self.grid()), style),
            None if self.ram.shows_frame_cursor() => (self.cursor, CursorStyle::Hidden),
            None => return Progress::Done,
        };
        self.ram.note_frame_cursor(cursor.is_some());
        if (place, style) == (self.cursor, self.pending.modes().cursor) {
            return Progress::Done;
        }
        self.pending.change_modes(Update::DisplayControl).cursor = style;
        self.cursor = place;
        // It is hidden first, so that it does not appear anywhere on its way.
        self.suspend_cursor();
        Progress::Working
    }

    #[inline]
    pub(super) fn is_writing_at(&self, address: Address) -> bool {
        self.pending.counter() == Counter::writing(address)
    }

    /// Prepares an access that counts upwards with no shift, whatever the application's modes.
    pub(super) fn prepare_plain_access(&mut self, counter: Counter) {
        self.suspend_entry_mode(!self.has_plain_entry_mode());
        self.pending.move_counter(counter);
    }

    #[inline]
    pub(super) fn suspend_entry_mode(&mut self, suspended: bool) {
        if self.pending.modes().is_entry_mode_suspended != suspended {
            self.pending.change_modes(Update::EntryMode).is_entry_mode_suspended = suspended;
        }
    }

    /// Where the counter stands after a plain access to `address`.
    #[inline]
    pub(super) fn address_after(&self, address: Address) -> Address {
        Address { offset: self.chip.address_after(address), ..address }
    }

    /// The address that the next character takes.
    pub(super) fn cursor_address(&self) -> Address {
        let address = self.geometry.locate(self.cursor());
        Address::ddram(match self.cursor.overrun() {
            0 => address,
            overrun => self.along_line(address, overrun),
        })
    }

    /// Whether an access away from the cursor has to hide the cursor or change the entry mode.
    pub(super) fn access_suspends_modes(&self) -> bool {
        self.has_visible_cursor() || !self.has_plain_entry_mode()
    }

    fn has_plain_entry_mode(&self) -> bool {
        !self.is_right_to_left() && !self.pending.modes().autoscroll.is_on()
    }

    pub(super) fn has_visible_cursor(&self) -> bool {
        self.pending.modes().cursor != CursorStyle::Hidden || self.chip.has_own_cursor()
    }
}
