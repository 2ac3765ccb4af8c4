//! What the driver must be told about a module.

// Rustdoc lists the methods and the constants in the order of these modules.
mod settings;
mod substitutes;

mod modules;
#[cfg(feature = "st7032")]
mod st7032_modules;
mod us2066_modules;

use crate::controller::{Module, Variant};
use crate::{Overflow, Rom};

/// Describes your display to the driver: its size, its character ROM, its timing, and what happens
/// to long text.
///
/// The driver cannot ask the display for any of this. For most displays, the size is all that you
/// have to give:
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780};
/// # let sim = hd44780_lcd::sim::Simulator::new(hd44780_lcd::sim::Panel::LCD_16X2);
/// # let (bus, delay) = (sim.four_bit(), sim.delay());
///
/// let config = Config::new(Geometry::LCD_16X2);
/// let mut lcd = Hd44780::new(bus, delay, config);
/// # lcd.print("Hello").unwrap();
/// # sim.assert_rows(&["Hello"]);
/// ```
///
/// The `with_` methods change the defaults. They also work in a `const`:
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
///
/// Some modules have a constant with all their settings, such as [`Config::GC1602D`]. The manual
/// [says which one your display needs](crate::manual::displays).
///
/// No method of `Config` fails. If a setting does not suit the controller, the driver
/// [refuses each call](crate::Lcd::new) with the error that the setting names.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Config<const SUBSTITUTES: bool = true> {
    module: Module,
    rom: &'static Rom,
    overflow: Overflow,
}

impl<const S: bool> Config<S> {
    pub(crate) const fn module(&self) -> &Module {
        &self.module
    }

    pub(crate) const fn rom(&self) -> &'static Rom {
        self.rom
    }

    pub(crate) const fn overflow(&self) -> Overflow {
        self.overflow
    }

    const fn with_variant(mut self, variant: Variant) -> Self {
        self.module.variant = variant;
        self
    }
}
