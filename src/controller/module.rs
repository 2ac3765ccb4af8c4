//! The facts about a display module that concern its controller.

use super::extra_init::ExtraInit;
use super::geometry::Geometry;
use super::hd44780::FontBank;
use crate::CharacterSize;
use crate::raw::timing::Timing;

/// The part of a `Config` that is not about text.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Module {
    pub geometry: Geometry,
    pub timing: Timing,
    pub character_size: CharacterSize,
    pub font_bank: Option<FontBank>,
    pub extra_init: Option<&'static ExtraInit>,
    pub variant: Variant,
}

/// The controller that a module is known to have, and what only that controller is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Variant {
    Unnamed,
    Hd44780,
    #[cfg(feature = "hd66717")]
    EightBitHd66717,
    #[cfg(feature = "st7032")]
    St7032(super::st7032::Options),
}

impl Module {
    #[cfg(feature = "st7032")]
    pub const fn st7032(&self) -> super::st7032::Options {
        match self.variant {
            Variant::St7032(options) => options,
            _ => super::st7032::Options { power: None, double_height: None },
        }
    }
}
