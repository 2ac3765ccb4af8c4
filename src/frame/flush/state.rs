//! What a frame remembers between two flushes, and between two polls of one.

use super::Stage;
use super::polled::Recovery;
use super::text::Sweep;
use crate::controller::SlotSet;
use crate::driver::{Digest, Screen};

#[derive(Clone, Debug)]
pub(in crate::frame) struct FlushState {
    /// The display's contents after the frame's last write to it.
    pub(super) screen_digest: Digest,
    /// The cells, as the last poll saw them.
    pub(super) cells_digest: Digest,
    pub(super) stage: Stage,
    /// The cell that the stage goes on with, or in [`Stage::Load`] the dot row.
    pub(super) next: u8,
    pub(super) to_load: SlotSet,
    pub(super) sweep: Sweep,
    /// Something has been drawn since the last look.
    pub(super) is_dirty: bool,
    /// The frame has changed since this round began.
    pub(super) needs_another_round: bool,
    pub(super) has_written: bool,
    /// The text has been written, and no glyph could be loaded since.
    pub(super) has_blocked_glyphs: bool,
    pub(super) stand_ins: u8,
    pub(super) recovery: Recovery,
    /// How much longer the polls of other displays wait for a polled flush that is under way.
    pub(super) patience: u8,
}

impl FlushState {
    pub const NEW: Self = Self {
        screen_digest: Digest::NEW,
        cells_digest: Digest::UNKNOWN,
        stage: Stage::Begin,
        next: 0,
        to_load: SlotSet::EMPTY,
        sweep: Sweep::NONE,
        is_dirty: false,
        needs_another_round: false,
        has_written: false,
        has_blocked_glyphs: false,
        stand_ins: 0,
        recovery: Recovery::None,
        patience: 0,
    };

    pub const fn note_drawing(&mut self) {
        self.is_dirty = true;
    }

    /// For a change that is not in the cells, such as a new glyph in a slot.
    pub const fn note_change(&mut self) {
        self.needs_another_round = true;
    }

    pub fn stand_ins(&self) -> u8 {
        self.stand_ins
    }

    /// Whether the shadow copy says what `screen` holds.
    pub fn describes(&self, screen: &impl Screen) -> bool {
        self.screen_digest == screen.contents()
    }

    pub fn knows_nothing(&self) -> bool {
        matches!(self.screen_digest, Digest::NEW | Digest::UNKNOWN)
    }
}
