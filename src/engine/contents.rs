//! Whether a frame's record of the screen can still be believed.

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

    /// Hands the screen to a frame. Counting on from its old ticket too keeps a frame that is
    /// flushed to two displays from mistaking one for the other.
    pub fn claim(&mut self, ticket: &mut Self) {
        self.0 = (self.0.max(ticket.0) & !(HELD | BLANK)).wrapping_add(SERIAL_STEP) | HELD;
        *ticket = *self;
    }

    pub fn reset(&mut self, is_blank: bool) {
        self.0 = self.0 & !(HELD | BLANK) | if is_blank { BLANK } else { 0 };
    }

    pub fn changed(&mut self) {
        self.reset(false);
    }
}
