//! What the driver must be told about a module.

mod geometry;
mod modules;
mod timing;

pub use geometry::Geometry;
pub(crate) use geometry::SECOND_CONTROLLER;
pub(crate) use timing::Execution;
pub use timing::Timing;

use crate::Rom;

/// A module's layout, character ROM and timing, and how text is laid out on it.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Overflow, Rom, Timing};
///
/// const PANEL: Config = Config::new(Geometry::LCD_20X4)
///     .with_rom(&Rom::A02)
///     .with_timing(Timing::oscillator_khz(190))
///     .with_overflow(Overflow::Clip);
/// assert_eq!(PANEL.geometry().columns(), 20);
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Config {
    pub(crate) geometry: Geometry,
    pub(crate) rom: &'static Rom,
    pub(crate) timing: Timing,
    pub(crate) overflow: Overflow,
    pub(crate) character_size: CharacterSize,
    pub(crate) made_for: MadeFor,
}

impl Config {
    /// A module with ROM A00, default timing, 5x8 dots and wrapping text.
    pub const fn new(geometry: Geometry) -> Self {
        Self {
            geometry,
            rom: &Rom::A00,
            timing: Timing::DEFAULT,
            overflow: Overflow::Wrap,
            character_size: CharacterSize::Dots5x8,
            made_for: MadeFor::Any,
        }
    }

    /// Names the module's character ROM.
    pub const fn with_rom(mut self, rom: &'static Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Replaces the timing.
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// Says what happens to text at the end of a row.
    pub const fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.overflow = overflow;
        self
    }

    /// Chooses the height of the characters.
    pub const fn with_character_size(mut self, size: CharacterSize) -> Self {
        self.character_size = size;
        self
    }

    /// The layout.
    pub const fn geometry(&self) -> Geometry {
        self.geometry
    }

    /// The timing, to adjust one figure of a module's constant.
    pub const fn timing(&self) -> Timing {
        self.timing
    }
}

/// What happens to text at the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It goes on in the next row; after the last row comes the first.
    #[default]
    Wrap,
    /// It is dropped up to the next line break; below the last row all of it is dropped.
    Clip,
}

/// The size of a character cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CharacterSize {
    /// 5 by 8 dots, as on nearly every module.
    #[default]
    Dots5x8,
    /// 5 by 10 dots and a cursor row, with four glyph slots. Only for one unsplit row.
    Dots5x10,
}

/// What a module's constant may be used with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum MadeFor {
    Any,
    Hd44780,
    #[cfg(feature = "hd66717")]
    EightBitHd66717,
}
