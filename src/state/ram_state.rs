//! What the RAM of one display holds, and how far it has been brought towards a frame.
//!
//! A frame has a shadow copy of what it has sent, and a digest names that copy. The display holds
//! the copy that has its own digest, except where it is stale. Other writes only make parts of it
//! stale, and never move the sweep of a flush back. So no progress is lost.

use crate::controller::{Address, SLOT_COUNT, SlotSet};

/// A 32-bit hash of all the changes that have led to a shadow copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digest(u32);

impl Digest {
    /// A copy that has only spaces, and no glyphs.
    pub const BLANK: Self = Self(0);

    fn after_write(self, address: Address, byte: u8) -> Self {
        const GOLDEN_RATIO: u32 = 0x9E37_79B1;
        let write = u32::from_le_bytes([byte, address.offset, 1 + address.ram as u8, 0]);
        Self((self.0.rotate_left(15) ^ write).wrapping_mul(GOLDEN_RATIO))
    }
}

/// One bit for each eight addresses of DDRAM. The two halves of a 40x4 panel share their bits.
type Blocks = u16;

#[inline]
fn block_at(address: Address) -> Blocks {
    1 << (address.local() / 8)
}

/// Where a flush is on its way through CGRAM and then DDRAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sweep {
    /// The sweep goes on at this offset.
    Cgram(u8),
    Ddram(u8),
    /// The last flush has ended. As the first variant, it would make a new driver link `memclr`.
    Idle,
    /// A sweep has ended, and another may be needed.
    Between,
    /// A sweep begins when the frame has made the plan with this number.
    AfterPlan(u8),
}

#[derive(Debug)]
pub struct RamState {
    digest: Digest,
    stale_text: Blocks,
    /// What the present sweep writes, whether it has changed or not.
    text_to_rewrite: Blocks,
    stale_slots: SlotSet,
    /// The slots that the present sweep has begun to write.
    slots_in_sweep: SlotSet,
    /// A polled recovery has ended during a polled flush, and only another recovery has written since.
    is_repaired: bool,
    sweep: Sweep,
    /// The slots that the application has filled through the display.
    application_slots: SlotSet,
    /// The slots that a frame has filled for its font or its widgets, and has not yet returned. The
    /// slots that the controller lacks are here for good, because text cannot show them either.
    borrowed_slots: SlotSet,
    /// The visible cursor is the one that a frame asked for.
    shows_frame_cursor: bool,
}

impl RamState {
    const BLANK: Self = Self {
        digest: Digest::BLANK,
        stale_text: 0,
        stale_slots: SlotSet::EMPTY,
        text_to_rewrite: 0,
        slots_in_sweep: SlotSet::EMPTY,
        sweep: Sweep::Idle,
        application_slots: SlotSet::EMPTY,
        borrowed_slots: SlotSet::EMPTY,
        is_repaired: false,
        shows_frame_cursor: false,
    };

    /// For a controller that has these `slots`.
    #[inline(always)]
    pub fn blank(slots: SlotSet) -> Self {
        // With `..Self::BLANK`, a new driver would link `memclr`.
        let mut blank = Self::BLANK;
        blank.borrowed_slots = SlotSet::below(SLOT_COUNT) - slots;
        blank
    }

    /// Whether it is being brought to the shadow copy that has `digest`.
    pub fn follows(&self, digest: Digest) -> bool {
        self.digest == digest
    }

    /// Turns to the shadow copy that has `digest` and holds the glyphs of the slots `loaded`. Another
    /// frame, or the same frame on another display, may have made that copy.
    pub fn follow(&mut self, digest: Digest, loaded: SlotSet) {
        if !self.follows(digest) {
            self.digest = digest;
            self.spoil_all();
        }
        self.stale_slots = self.stale_slots & loaded;
    }

    /// Notes a change of the shadow copy, and returns its new digest.
    pub fn note_change(&mut self, address: Address, byte: u8) -> Digest {
        (self.digest, self.is_repaired) = (self.digest.after_write(address, byte), false);
        self.digest
    }

    pub fn is_stale(&self) -> bool {
        self.stale_text != 0 || !self.stale_slots.is_empty()
    }

    /// Whether something is stale, or a sweep has yet to finish rewriting stale text.
    pub fn is_in_doubt(&self) -> bool {
        self.is_stale() || self.text_to_rewrite != 0
    }

    pub fn sweep(&self) -> Sweep {
        self.sweep
    }

    /// Begins a sweep that rewrites all that is stale.
    pub fn begin_sweep(&mut self, first: Sweep) {
        (self.text_to_rewrite, self.stale_text, self.sweep) = (self.stale_text, 0, first);
    }

    pub fn sweep_on(&mut self, next: Sweep) {
        self.sweep = next;
    }

    pub fn end_sweep(&mut self) {
        (self.text_to_rewrite, self.slots_in_sweep) = (0, SlotSet::EMPTY);
        self.sweep = Sweep::Between;
    }

    pub fn end_flush(&mut self) {
        self.sweep = Sweep::Idle;
    }

    /// Gives up a sweep that polls have begun.
    pub fn abandon_sweep(&mut self) {
        self.stale_text |= self.text_to_rewrite;
        self.stale_slots = self.stale_slots | self.slots_in_sweep;
        self.end_sweep();
        self.end_flush();
    }

    #[inline]
    pub fn is_rewriting(&self, ddram: Address) -> bool {
        self.text_to_rewrite & block_at(ddram) != 0
    }

    pub fn stale_slots(&self) -> SlotSet {
        self.stale_slots
    }

    pub fn slots_in_sweep(&self) -> SlotSet {
        self.slots_in_sweep
    }

    /// Notes that the sweep writes a frame's glyph to `slot`.
    pub fn begin_slot(&mut self, slot: u8) {
        self.stale_slots.remove(slot);
        self.slots_in_sweep.insert(slot);
        self.application_slots.remove(slot);
    }

    /// Notes that a frame is going to overwrite the application's glyphs in `slots`.
    pub fn take_from_application(&mut self, slots: SlotSet) {
        self.application_slots = self.application_slots - slots;
    }

    pub fn application_slots(&self) -> SlotSet {
        self.application_slots
    }

    /// Notes that the glyph in `slot` is one of a frame's font or widgets.
    pub fn borrow_slot(&mut self, slot: u8) {
        self.borrowed_slots.insert(slot);
    }

    pub fn return_slots(&mut self, slots: SlotSet) {
        self.borrowed_slots = self.borrowed_slots - slots;
    }

    pub fn borrowed_slots(&self) -> SlotSet {
        self.borrowed_slots
    }

    /// The borrowed slots that the application has filled since. The next flush returns them.
    pub fn overwritten_slots(&self) -> SlotSet {
        self.borrowed_slots & self.application_slots
    }

    /// Text that names one of these slots shows the replacement character.
    pub(super) fn hidden_slots(&self) -> SlotSet {
        self.borrowed_slots - self.application_slots
    }

    pub(super) fn shows_frame_cursor(&self) -> bool {
        self.shows_frame_cursor
    }

    pub(super) fn note_frame_cursor(&mut self, is_shown: bool) {
        self.shows_frame_cursor = is_shown;
    }

    pub(super) fn is_repaired(&self) -> bool {
        self.is_repaired
    }

    /// Notes that a polled flush or recovery has ended, and whether a polled flush still goes on.
    pub(super) fn note_answer(&mut self, is_flushing: bool) {
        self.is_repaired = is_flushing;
    }

    /// Notes that something other than a frame has written to DDRAM from `first` to `last`.
    #[inline]
    pub(super) fn spoil_text(&mut self, first: Address, last: Address) {
        self.stale_text |= (block_at(last) << 1).wrapping_sub(block_at(first));
        self.is_repaired = false;
    }

    /// Notes that the application has written to `slot`.
    pub(super) fn spoil_slot(&mut self, slot: u8) {
        self.stale_slots.insert(slot);
        self.slots_in_sweep.remove(slot);
        self.application_slots.insert(slot);
        self.is_repaired = false;
    }

    pub(super) fn spoil_all(&mut self) {
        self.mark_all_stale();
        self.is_repaired = false;
    }

    /// Unlike `spoil_all`, this does not say that anything has gone wrong since the last recovery.
    pub(super) fn mark_all_stale(&mut self) {
        (self.stale_text, self.stale_slots) = (Blocks::MAX, SlotSet::below(SLOT_COUNT));
    }

    pub(super) fn clear(&mut self) {
        self.end_sweep();
        (self.digest, self.stale_text, self.stale_slots) = (Digest::BLANK, 0, SlotSet::EMPTY);
        (self.sweep, self.is_repaired) = (Sweep::Idle, false);
    }
}
