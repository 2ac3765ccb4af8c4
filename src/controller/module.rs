//! The facts about a display module that concern its controller.

use super::extra_init::ExtraInit;
use super::geometry::Geometry;
use super::hd44780::FontBank;
use crate::error::ensure;
use crate::raw::timing::Timing;
use crate::{CharacterSize, InputError};

/// The part of a `Config` that is not about text.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Module {
    pub geometry: Geometry,
    pub timing: Timing,
    pub character_size: CharacterSize,
    pub font_bank: Option<FontBank>,
    pub extra_init: Option<&'static ExtraInit>,
    /// The contrast after an init, if it is not the usual one of the module or the controller.
    pub contrast: Option<u8>,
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
    Us2066(super::us2066::Options),
}

impl Module {
    /// Refuses what a controller that extends the HD44780 cannot take.
    pub fn check_for_extended_hd44780(&self) -> Result<(), InputError> {
        ensure(!self.timing.is_ws0010(), InputError::Module)?;
        ensure(self.font_bank.is_none(), InputError::FontBank)?;
        ensure(!self.extra_init.is_some_and(ExtraInit::is_too_long), InputError::ExtraInit)?;
        ensure(self.character_size == CharacterSize::Dots5x8, InputError::CharacterSize)
    }

    #[cfg(feature = "st7032")]
    pub const fn st7032(&self) -> super::st7032::Options {
        match self.variant {
            Variant::St7032(options) => options,
            _ => super::st7032::Options { power: None, double_height: None, icons: None },
        }
    }
}
