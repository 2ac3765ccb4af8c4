//! Keeps track of the controller's address counter, and moves it to where it is needed.

use super::Driver;
use super::pending::Update;
use crate::bus::Enable;
use crate::controller::{Address, Controller, Ram};
use crate::{CursorStyle, Switch};

/// A read straight after a write gives an old value. So a change of direction needs a new address,
/// just as a change of place does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counter {
    Unknown,
    Writing(Address),
    Reading(Address),
}

impl Counter {
    pub fn address(self) -> Option<Address> {
        match self {
            Self::Unknown => None,
            Self::Writing(address) | Self::Reading(address) => Some(address),
        }
    }
}

impl<C: Controller> Driver<C> {
    /// Schedules the end of a call: the application's entry mode, the address counter in DDRAM,
    /// and the cursor. Only a visible cursor is worth a transfer to put it on the exact cell.
    pub fn return_to_cursor(&mut self) {
        let is_visible = self.has_visible_cursor();
        let is_in_ddram = self.counter.address().is_some_and(|address| address.ram == Ram::Ddram);
        let cursor = self.cursor_address();
        self.suspend_entry_mode(false);
        if is_visible || !is_in_ddram {
            self.move_counter(Counter::Writing(cursor));
        }
        if !self.modes.may_draw_cursor() {
            self.pending.add(Update::ShowCursor);
        } else if is_visible && self.modes.cursor_controller != cursor.holder() {
            self.modes.cursor_controller = cursor.holder();
            self.pending.add(Update::DisplayControl);
        }
    }

    /// Keeps a visible cursor from following the address counter, until `return_to_cursor`.
    pub(super) fn suspend_cursor(&mut self) {
        if self.has_visible_cursor() {
            self.pending.remove(Update::ShowCursor);
            if self.modes.may_draw_cursor() {
                self.modes.cursor_controller = Enable::LOW;
                self.pending.add(Update::DisplayControl);
            }
        }
    }

    /// Prepares an access that counts upwards with no shift, whatever the application's modes.
    pub(super) fn prepare_plain_access(&mut self, counter: Counter) {
        self.suspend_entry_mode(self.is_right_to_left() || self.modes.autoscroll == Switch::On);
        self.move_counter(counter);
    }

    #[inline]
    pub(super) fn suspend_entry_mode(&mut self, suspended: bool) {
        if self.modes.is_entry_mode_suspended != suspended {
            self.modes.is_entry_mode_suspended = suspended;
            self.pending.add(Update::EntryMode);
        }
    }

    #[inline]
    pub(super) fn move_counter(&mut self, counter: Counter) {
        if self.counter != counter {
            self.counter = counter;
            self.pending.add(Update::Address);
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
        Address::ddram(match self.place.cursor.overrun() {
            0 => address,
            overrun => self.along_line(address, overrun),
        })
    }

    pub(super) fn has_visible_cursor(&self) -> bool {
        self.modes.cursor != CursorStyle::Hidden || self.chip.has_own_cursor()
    }
}
