//! A controller's memories, and addresses in them.

use super::SlotSet;
use super::geometry::SECOND_CONTROLLER;
use crate::bus::Enable;
use crate::error::ensure;
use crate::{CharacterSize, InputError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ram {
    /// Display data RAM: a character code for each cell.
    Ddram,
    /// Character generator RAM: the dot rows of the custom characters.
    Cgram,
    /// The HD66717's segment icons.
    #[cfg(feature = "hd66717")]
    Segram,
}

/// A value of the address counter. On a 40x4 panel, `offset` also says which half is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Address {
    pub ram: Ram,
    pub offset: u8,
}

impl Address {
    pub const fn ddram(offset: u8) -> Self {
        Self { ram: Ram::Ddram, offset }
    }

    pub const fn cgram(offset: u8) -> Self {
        Self { ram: Ram::Cgram, offset }
    }

    pub const fn next(self) -> Self {
        Self { offset: self.offset.wrapping_add(1), ..self }
    }

    /// The offset as its own controller knows it.
    pub const fn local(self) -> u8 {
        self.offset & !SECOND_CONTROLLER
    }

    /// The controller that holds this address.
    pub const fn holder(self) -> Enable {
        if self.offset >= SECOND_CONTROLLER { Enable::SECOND } else { Enable::FIRST }
    }

    /// The controllers that a write goes to. Both halves need the same custom characters.
    pub fn write_targets(self) -> Enable {
        if self.ram == Ram::Cgram { Enable::BOTH } else { self.holder() }
    }
}

/// One line of DDRAM. It is usually longer than the row of the screen that shows it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DdramLine {
    pub start: u8,
    pub length: u8,
}

/// How CGRAM is divided into slots, each of which holds one custom character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CgramLayout {
    EightSlots,
    /// 5x10 dots: four slots of 16 bytes, which the even codes show.
    Tall,
    #[cfg(feature = "hd66717")]
    FourSlots,
}

impl CgramLayout {
    pub fn slots(self) -> u8 {
        if self == Self::EightSlots { 8 } else { 4 }
    }

    pub fn all_slots(self) -> SlotSet {
        SlotSet::below(self.slots())
    }

    pub fn rows(self) -> u8 {
        if self == Self::Tall { 11 } else { 8 }
    }

    pub fn character_size(self) -> CharacterSize {
        if self == Self::Tall { CharacterSize::Dots5x10 } else { CharacterSize::Dots5x8 }
    }

    pub fn size(self) -> u8 {
        self.address(self.slots())
    }

    pub fn check(self, slot: u8) -> Result<u8, InputError> {
        ensure(slot < self.slots(), InputError::Slot).map(|()| slot)
    }

    /// The character code that shows `slot`.
    pub fn code(self, slot: u8) -> u8 {
        if self == Self::Tall { slot * 2 } else { slot }
    }

    /// The slot that `address` lies in, if it is a CGRAM address.
    pub fn slot_at(self, address: Address) -> Option<u8> {
        (address.ram == Ram::Cgram).then(|| self.slot_and_row(address.local()).0)
    }

    /// The slot that a CGRAM address lies in, and the row of dots in it.
    pub fn slot_and_row(self, offset: u8) -> (u8, u8) {
        if self == Self::Tall { (offset / 16, offset % 16) } else { (offset / 8, offset % 8) }
    }

    /// The CGRAM address of the top row of `slot`.
    pub fn address(self, slot: u8) -> u8 {
        self.code(slot) * 8
    }
}
