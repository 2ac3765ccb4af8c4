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

    /// Hands the screen to a frame, with a serial that no other frame or display has.
    pub fn claim(&mut self, ticket: &mut Self) {
        // Small cores have no atomic add. With `max`, a race cannot repeat a serial on one display.
        static LATEST: AtomicU16 = AtomicU16::new(0);
        let latest = LATEST.load(Relaxed).max(self.0);
        self.0 = (latest & !(HELD | BLANK)).wrapping_add(SERIAL_STEP) | HELD;
        LATEST.store(self.0, Relaxed);
        *ticket = *self;
    }

    pub fn reset(&mut self, is_blank: bool) {
        self.0 = self.0 & !(HELD | BLANK) | if is_blank { BLANK } else { 0 };
    }

    pub fn changed(&mut self) {
        self.reset(false);
    }
}
