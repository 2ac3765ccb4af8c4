//! The controller's memories, as both controllers have them.

use crate::InputError;
use crate::bus::Enable;
use crate::config::SECOND_CONTROLLER;
use crate::error::ensure;

/// Which RAM is used, and in which direction. A read straight after a write is stale, so a change
/// of direction needs a new address just as a change of RAM does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    WriteText,
    ReadText,
    WriteGlyph,
    ReadGlyph,
    #[cfg(feature = "hd66717")]
    WriteIcon,
    #[cfg(feature = "hd66717")]
    ReadIcon,
    /// The address counter may be anywhere.
    Unknown,
}

impl Access {
    pub fn is_text(self) -> bool {
        matches!(self, Access::WriteText | Access::ReadText)
    }

    pub fn is_read(self) -> bool {
        match self {
            Access::ReadText | Access::ReadGlyph => true,
            #[cfg(feature = "hd66717")]
            Access::ReadIcon => true,
            _ => false,
        }
    }
}

/// A setting of the address counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub access: Access,
    pub address: u8,
}

impl Location {
    pub const fn new(access: Access, address: u8) -> Self {
        Self { access, address }
    }

    pub const fn text(address: u8) -> Self {
        Self::new(Access::WriteText, address)
    }

    /// The half of a 40x4 panel that is meant. Glyphs are written to both.
    pub fn enable(self) -> Enable {
        if self.access == Access::WriteGlyph {
            Enable::BOTH
        } else if self.address >= SECOND_CONTROLLER {
            Enable::SECOND
        } else {
            Enable::FIRST
        }
    }
}

/// How CGRAM is divided into glyphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GlyphRam {
    EightSlots,
    /// 5x10 dots: four slots of 16 bytes, shown by the even codes.
    Tall,
    #[cfg(feature = "hd66717")]
    FourSlots,
}

impl GlyphRam {
    pub fn slots(self) -> u8 {
        if self == GlyphRam::EightSlots { 8 } else { 4 }
    }

    pub fn rows(self) -> u8 {
        if self == GlyphRam::Tall { 11 } else { 8 }
    }

    pub fn size(self) -> u8 {
        self.address(self.slots())
    }

    pub fn check(self, slot: u8) -> Result<u8, InputError> {
        ensure(slot < self.slots(), InputError::Slot).map(|()| slot)
    }

    /// The character code that shows `slot`.
    pub fn code(self, slot: u8) -> u8 {
        if self == GlyphRam::Tall { slot * 2 } else { slot }
    }

    /// The code for `slot` as text names it: `replacement` if there is no such slot.
    pub fn code_or(self, slot: u8, replacement: u8) -> u8 {
        self.check(slot).map_or(replacement, |slot| self.code(slot))
    }

    pub fn slot_and_row(self, address: u8) -> Option<(u8, u8)> {
        let row_bits = if self == GlyphRam::Tall { 4 } else { 3 };
        let slot = self.check(address >> row_bits).ok()?;
        Some((slot, address - self.address(slot)))
    }

    /// The CGRAM address of the top row of `slot`.
    pub fn address(self, slot: u8) -> u8 {
        self.code(slot) * 8
    }
}
