//! Whether a frame's record of the screen can still be believed.

use core::sync::atomic::{AtomicU16, Ordering::Relaxed};

/// Who last wrote to the controller's RAM. A frame keeps a copy as its ticket: as long as the two
/// are equal, nothing else has touched the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contents(u16);

const HELD: u16 = 0b01;
const BLANK: u16 = 0b10;
/// The other bits count changes of holder.
const SERIAL_STEP: u16 = 0b100;

impl Contents {
    pub const NEW: Self = Self(0);

    pub fn is_blank(self) -> bool {
        self.0 & BLANK != 0
    }

    pub fn is_held_by(self, ticket: Self) -> bool {
        self.0 & HELD != 0 && self == ticket
    }

    /// Whether no other frame has held the screen since the one with `ticket`.
    pub fn was_last_held_by(self, ticket: Self) -> bool {
        ticket.0 & HELD != 0 && self.serial() == ticket.serial()
    }

    /// Hands the screen to a frame. A new holder gets the next of 16,384 serials, which all
    /// displays share so that a frame cannot mistake one display for another.
    pub fn claim(&mut self, ticket: &mut Self) {
        static LATEST: AtomicU16 = AtomicU16::new(0);
        if !self.was_last_held_by(*ticket) {
            // Small cores have no atomic add. With `max`, a race cannot repeat our own serial.
            self.0 = LATEST.load(Relaxed).max(self.serial()).wrapping_add(SERIAL_STEP);
            LATEST.store(self.0, Relaxed);
        }
        self.0 = self.serial() | HELD;
        *ticket = *self;
    }

    pub fn reset(&mut self, is_blank: bool) {
        self.0 = self.serial() | if is_blank { BLANK } else { 0 };
    }

    pub fn changed(&mut self) {
        self.reset(false);
    }

    fn serial(self) -> u16 {
        self.0 & !(HELD | BLANK)
    }
}
