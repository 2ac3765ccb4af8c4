//! How far one display has been brought towards a frame.
//!
//! A frame has a shadow copy of what it has sent, and a digest names that copy. The display holds
//! the copy with its own digest, except in the blocks that are stale. Other writes only make blocks
//! stale, and never move the sweep of a flush back. So no progress is lost.

use crate::controller::{Address, CgramLayout, Ram, SlotSet};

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

/// A set of blocks of eight addresses: 16 blocks of DDRAM, and then 8 of CGRAM. The two halves of a
/// 40x4 panel share their blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Blocks(u32);

impl Blocks {
    const NONE: Self = Self(0);
    const ALL: Self = Self(u32::MAX);
    const DDRAM: Self = Self(0xFFFF);

    #[inline]
    fn at(address: Address) -> Self {
        Self((if address.ram == Ram::Ddram { 1 } else { 1 << 16 }) << (address.local() / 8))
    }
}

/// Where a flush is on its way through CGRAM and then DDRAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sweep {
    /// The last flush has ended.
    Idle,
    /// A sweep has ended, and another may be needed.
    Between,
    At(Address),
}

#[derive(Debug)]
pub struct Screen {
    digest: Digest,
    stale: Blocks,
    /// The blocks that the present sweep writes, whether they have changed or not.
    rewriting: Blocks,
    pub sweep: Sweep,
    /// The slots that the application has filled through the display.
    application_slots: SlotSet,
    /// The slots that hold a glyph of a frame's font or widgets.
    borrowed_slots: SlotSet,
    /// A polled recovery has ended during a polled flush, and only another recovery has written since.
    pub is_repaired: bool,
}

impl Screen {
    pub const BLANK: Self = Self {
        digest: Digest::BLANK,
        stale: Blocks::NONE,
        rewriting: Blocks::NONE,
        sweep: Sweep::Idle,
        application_slots: SlotSet::EMPTY,
        borrowed_slots: SlotSet::EMPTY,
        is_repaired: false,
    };

    /// Whether it is being brought to the shadow copy that has `digest`.
    pub fn follows(&self, digest: Digest) -> bool {
        self.digest == digest
    }

    /// Another frame, or the same frame on another display, may have made that copy.
    pub fn follow(&mut self, digest: Digest) {
        if !self.follows(digest) {
            self.digest = digest;
            self.spoil_all();
        }
    }

    /// Notes a change of the shadow copy, and returns its new digest.
    pub fn note_change(&mut self, address: Address, byte: u8) -> Digest {
        (self.digest, self.is_repaired) = (self.digest.after_write(address, byte), false);
        self.digest
    }

    pub fn is_stale(&self) -> bool {
        self.stale != Blocks::NONE
    }

    /// Begins a sweep that rewrites every stale block.
    pub fn begin_sweep(&mut self, first: Address) {
        self.rewriting = core::mem::replace(&mut self.stale, Blocks::NONE);
        self.sweep = Sweep::At(first);
    }

    pub fn end_sweep(&mut self) {
        (self.sweep, self.rewriting) = (Sweep::Between, Blocks::NONE);
    }

    /// Gives up a sweep that polls have begun. The next one does its work.
    pub fn abandon_sweep(&mut self) {
        self.stale.0 |= self.rewriting.0;
        (self.sweep, self.rewriting) = (Sweep::Idle, Blocks::NONE);
    }

    pub fn rewrite(&mut self, address: Address) {
        self.rewriting.0 |= Blocks::at(address).0;
    }

    #[inline]
    pub fn is_rewriting(&self, address: Address) -> bool {
        self.rewriting.0 & Blocks::at(address).0 != 0
    }

    pub fn application_slots(&self) -> SlotSet {
        self.application_slots
    }

    pub fn is_borrowed(&self, slot: u8) -> bool {
        self.borrowed_slots.contains(slot)
    }

    /// Notes that a frame is about to overwrite the application's glyph in `slot`, if it has one.
    pub fn take_from_application(&mut self, slot: u8) {
        self.application_slots.remove(slot);
    }

    /// Notes that `slot` gets a glyph of a frame's font or widgets.
    pub fn borrow_slot(&mut self, slot: u8) {
        self.borrowed_slots.insert(slot);
    }

    /// Notes that `slot` gets a glyph of the application. Text may have been waiting to show it.
    pub fn return_slot(&mut self, slot: u8) {
        if self.is_borrowed(slot) {
            self.borrowed_slots.remove(slot);
            self.spoil_blocks(Blocks::DDRAM);
        }
    }

    /// Notes that something other than a frame has written from `first` to `last`.
    #[inline]
    pub(super) fn spoil(&mut self, first: Address, last: Address) {
        self.spoil_blocks(Blocks((2 * Blocks::at(last).0).wrapping_sub(Blocks::at(first).0)));
    }

    /// Likewise for one byte, which may be in CGRAM.
    pub(super) fn spoil_byte(&mut self, address: Address, cgram: CgramLayout) {
        self.spoil(address, address);
        if let Some(slot) = cgram.slot_at(address) {
            self.application_slots.insert(slot);
            self.return_slot(slot);
        }
    }

    pub(super) fn spoil_all(&mut self) {
        self.spoil_blocks(Blocks::ALL);
    }

    /// For data that the application may have written to any slot.
    pub(super) fn forget_borrowed_slots(&mut self) {
        self.borrowed_slots = SlotSet::EMPTY;
    }

    /// Makes the next sweep write everything, although nothing is known to be wrong.
    pub(super) fn begin_recovery(&mut self) {
        self.stale = Blocks::ALL;
    }

    pub(super) fn clear(&mut self) {
        let Self { application_slots, borrowed_slots, .. } = *self;
        *self = Self { application_slots, borrowed_slots, ..Self::BLANK };
    }

    #[inline]
    fn spoil_blocks(&mut self, blocks: Blocks) {
        (self.stale.0, self.is_repaired) = (self.stale.0 | blocks.0, false);
    }
}
