//! A set of CGRAM slots.

use core::ops::{BitAnd, BitOr, Sub};

/// The most slots that a controller has.
pub(crate) const SLOT_COUNT: u8 = 8;

/// `|` is the union of two sets, `&` their intersection, and `-` their difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SlotSet(u8);

impl SlotSet {
    pub const EMPTY: Self = Self(0);

    pub const fn only(slot: u8) -> Self {
        Self(1 << (slot % SLOT_COUNT))
    }

    /// The slots from 0 up to, but not including, `end`.
    pub const fn below(end: u8) -> Self {
        Self(((1u16 << end) - 1) as u8)
    }

    pub fn bits(self) -> u8 {
        self.0
    }

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub fn contains(self, slot: u8) -> bool {
        !(self & Self::only(slot)).is_empty()
    }

    pub fn insert(&mut self, slot: u8) {
        *self = *self | Self::only(slot);
    }

    pub fn remove(&mut self, slot: u8) {
        *self = *self - Self::only(slot);
    }

    /// Its first slot from `start` on. After the last slot comes slot 0.
    pub fn first_from(self, start: u8) -> Option<u8> {
        if self.is_empty() {
            return None;
        }
        (start..start + SLOT_COUNT).map(|slot| slot % SLOT_COUNT).find(|&slot| self.contains(slot))
    }
}

impl BitOr for SlotSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for SlotSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for SlotSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
