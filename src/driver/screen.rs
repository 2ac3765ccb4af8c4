//! All that a frame may know about a display, and do to it.

use super::address_counter::Counter;
use super::pending::Update;
use super::request::Request;
use super::{Digest, Driver};
use crate::controller::{Address, CgramLayout, Controller, Ram, SlotSet};
use crate::error::ensure;
use crate::raw::Transfer;
use crate::text::cursor::{Cursor, Position};
use crate::{CursorStyle, Geometry, InputError, Rom};

/// A display, as a frame sees it. Nothing is sent here: the runner does that afterwards.
pub trait Screen {
    /// Refuses a frame that was made for another size or another ROM.
    fn accept_frame(&self, size: (u8, u8), rom: &Rom) -> Result<(), InputError>;

    fn geometry(&self) -> &Geometry;

    fn cgram(&self) -> CgramLayout;

    /// What the RAM holds. While this equals a frame's own copy, that frame's shadow copy is true.
    fn contents(&self) -> Digest;

    /// The slots that the application has filled, and that no frame has overwritten since.
    fn application_slots(&self) -> SlotSet;

    /// The DDRAM address that the next write reaches with no address instruction.
    fn next_address(&self) -> Option<u8>;

    /// Whether writing the cell at `from` again reaches `to` in fewer transfers than an address.
    fn is_cheaper_to_rewrite(&self, from: u8, to: u8) -> bool;

    fn write(&mut self, address: Address, byte: u8);

    /// The transfer for a `byte` that follows the last write, once that has been sent.
    fn write_next(&mut self, byte: u8) -> Option<Transfer>;

    /// Hides a visible cursor until [`finish`](Self::finish).
    fn hide_cursor(&mut self);

    /// Shows a frame's cursor. With `None`, it takes away a cursor that came from a frame.
    fn show_frame_cursor(&mut self, cursor: Option<(Position, CursorStyle)>);

    /// Puts the address counter and the cursor back after a run of requests.
    fn finish(&mut self);

    /// Schedules a resync that also waits for the supply, and forgets what the RAM holds.
    fn schedule_recovery(&mut self);

    /// Whether a polled recovery has begun, and has neither answered nor been interrupted.
    fn is_recovering(&self) -> bool;

    fn set_recovering(&mut self, is_recovering: bool);

    /// Reads a byte back. [`take_difference`](Self::take_difference) tells if it was wrong.
    fn verify(&mut self, address: Address, expected: u8);

    /// Likewise for the number of lines.
    fn verify_lines(&mut self);

    fn take_difference(&mut self) -> bool;

    /// Sends the modes and settings again, because they cannot be read back.
    fn refresh_modes(&mut self);
}

impl<C: Controller> Screen for Driver<C> {
    fn accept_frame(&self, size: (u8, u8), rom: &Rom) -> Result<(), InputError> {
        self.ensure_awake()?;
        ensure(size == (self.geometry.columns(), self.geometry.rows()), InputError::FrameSize)?;
        ensure(rom.resembles(self.rom), InputError::FrameRom)
    }

    fn geometry(&self) -> &Geometry {
        &self.geometry
    }

    fn cgram(&self) -> CgramLayout {
        self.chip.cgram()
    }

    fn contents(&self) -> Digest {
        self.contents
    }

    fn application_slots(&self) -> SlotSet {
        self.application_slots
    }

    fn next_address(&self) -> Option<u8> {
        match self.counter {
            Counter::Writing(Address { ram: Ram::Ddram, offset }) => Some(offset),
            _ => None,
        }
    }

    fn is_cheaper_to_rewrite(&self, from: u8, to: u8) -> bool {
        C::is_cheaper_to_rewrite(from, to)
    }

    #[inline]
    fn write(&mut self, address: Address, byte: u8) {
        self.contents = self.contents.after_write(address, byte);
        if let Some(slot) = self.chip.cgram().slot_at(address) {
            self.application_slots.remove(slot);
        }
        self.submit(Request::write(address, byte));
    }

    #[inline]
    fn write_next(&mut self, byte: u8) -> Option<Transfer> {
        let address = self.counter.address()?;
        self.contents = self.contents.after_write(address, byte);
        Some(self.write_at(address, byte))
    }

    fn hide_cursor(&mut self) {
        self.suspend_cursor();
    }

    fn show_frame_cursor(&mut self, cursor: Option<(Position, CursorStyle)>) {
        let (place, style) = match cursor {
            Some((position, style)) => (Cursor::at(position, self.grid()), style),
            None if self.shows_frame_cursor => (self.place.cursor, CursorStyle::Hidden),
            None => return,
        };
        self.shows_frame_cursor = cursor.is_some();
        if (place, style) != (self.place.cursor, self.modes.cursor) {
            if style != self.modes.cursor {
                // It is hidden first, so that the new style does not appear at the old place.
                self.modes.cursor = style;
                self.suspend_cursor();
                self.pending.add(Update::DisplayControl);
            }
            self.place.cursor = place;
            self.return_to_cursor();
        }
    }

    fn finish(&mut self) {
        self.return_to_cursor();
    }

    fn schedule_recovery(&mut self) {
        self.start_without_clearing();
    }

    fn is_recovering(&self) -> bool {
        self.polling.is_recovering
    }

    fn set_recovering(&mut self, is_recovering: bool) {
        self.polling.is_recovering = is_recovering;
    }

    fn verify(&mut self, address: Address, expected: u8) {
        self.submit(Request::verify(address, expected));
    }

    fn verify_lines(&mut self) {
        self.submit(Request::VERIFY_LINES);
    }

    fn take_difference(&mut self) -> bool {
        self.polling.take_difference()
    }

    fn refresh_modes(&mut self) {
        self.suspend_cursor();
        self.pending.add(Update::RefreshSettings);
        self.pending.add(Update::EntryMode);
        self.pending.add(Update::DisplayControl);
        // Home undoes a stray display shift, but it would make a wanted one jump.
        if self.place.shift == 0 {
            self.pending.add(Update::Home);
        }
        self.counter = Counter::Unknown;
    }
}
