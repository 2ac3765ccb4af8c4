//! What the driver knows and wants, whichever controller it drives.

use super::chores::Chores;
use super::contents::Contents;
use super::cursor::{Cursor, Grid};
use super::ram::{Access, GlyphRam, Location};
use crate::flags::Flags;
use crate::{Direction, Geometry};

/// The flags in [`State::modes`].
pub mod mode {
    pub const BLINK: u8 = 1 << 0;
    pub const UNDERLINE: u8 = 1 << 1;
    pub const DISPLAY_ON: u8 = 1 << 2;
    pub const AUTOSCROLL: u8 = 1 << 3;
    pub const RIGHT_TO_LEFT: u8 = 1 << 4;
    /// The two flags above are suspended, while glyphs or a frame are written.
    pub const PLAIN_ENTRY: u8 = 1 << 5;
    /// On a 40x4 panel, the lower controller shows the cursor.
    pub const CURSOR_BELOW: u8 = 1 << 6;
    pub const CLIP: u8 = 1 << 7;
}

#[derive(Debug)]
pub struct State {
    pub geometry: Geometry,
    pub glyph_ram: GlyphRam,
    pub modes: Flags,
    pub place: Place,
    /// Where the address counter is once the chores are done.
    pub counter: Location,
    pub contents: Contents,
    pub chores: Chores,
}

/// What writing text changes. A call that fails puts it back, so it can simply be repeated.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub cursor: Cursor,
    /// Columns that the picture is shifted to the left, below [`SHIFT_PERIOD`].
    pub shift: u8,
}

/// Both line lengths, 40 and 80, divide it.
const SHIFT_PERIOD: u8 = 80;

impl Place {
    pub const START: Self = Self { cursor: Cursor::START, shift: 0 };

    pub fn shift_picture(&mut self, direction: Direction) {
        let shift = self.shift + if direction == Direction::Left { 1 } else { SHIFT_PERIOD - 1 };
        self.shift = shift.checked_sub(SHIFT_PERIOD).unwrap_or(shift);
    }
}

impl State {
    pub fn grid(&self) -> Grid {
        Grid {
            columns: self.geometry.columns(),
            rows: self.geometry.rows(),
            clip: self.modes.has(mode::CLIP),
            right_to_left: self.modes.has(mode::RIGHT_TO_LEFT),
        }
    }

    #[inline(never)]
    pub fn cursor_location(&self) -> Location {
        Location::text(self.geometry.locate(self.place.cursor.position(self.grid())))
    }

    /// Forgets where the address counter is, so that the call under way sets it.
    pub fn lose_counter(&mut self) {
        self.counter.access = Access::Unknown;
    }

    pub fn has_lost_counter(&self) -> bool {
        self.counter.access == Access::Unknown
    }

    /// Whether an entry mode flag is in force in the controller.
    pub fn enters(&self, flag: u8) -> bool {
        self.modes.has(flag) && !self.modes.has(mode::PLAIN_ENTRY)
    }
}
