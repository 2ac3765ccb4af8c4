//! What the driver must be told about a module.

mod modules;
#[cfg(feature = "st7032")]
mod st7032_modules;

use crate::controller::hd44780::FontBank;
#[cfg(feature = "st7032")]
use crate::controller::st7032::{Options, Power};
use crate::controller::{Module, Variant};
use crate::{CharacterSize, ExtraInit, Geometry, Overflow, Rom, Timing};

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
    module: Module,
    rom: &'static Rom,
    overflow: Overflow,
}

impl Config {
    /// A module with ROM A00, default timing, 5x8 dots and wrapping text.
    pub const fn new(geometry: Geometry) -> Self {
        let module = Module {
            geometry,
            timing: Timing::DEFAULT,
            character_size: CharacterSize::Dots5x8,
            font_bank: None,
            extra_init: None,
            variant: Variant::Unnamed,
        };
        Self { module, rom: &Rom::A00, overflow: Overflow::Wrap }
    }

    /// Names the module's character ROM.
    pub const fn with_rom(mut self, rom: &'static Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Replaces the timing.
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.module.timing = timing;
        self
    }

    /// Says what happens to text at the end of a row.
    pub const fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.overflow = overflow;
        self
    }

    /// Chooses the height of the characters.
    pub const fn with_character_size(mut self, size: CharacterSize) -> Self {
        self.module.character_size = size;
        self
    }

    /// Adds instructions that init, resync and recovery all send. [`ExtraInit`] has an example.
    pub const fn with_extra_init(mut self, extra: &'static ExtraInit) -> Self {
        self.module.extra_init = Some(extra);
        self
    }

    /// Chooses one of the four character ROMs of a WS0010 OLED. It needs [`Timing::WS0010`].
    /// Describe that ROM with [`with_rom`](Self::with_rom) as well, so that text is translated
    /// for it.
    pub const fn with_font_bank(mut self, bank: FontBank) -> Self {
        self.module.font_bank = Some(bank);
        self
    }

    /// Describes the drive voltage of a module with an ST7032 or ST7036.
    /// [`St7032`](crate::St7032) needs it, and [`Power`] has an example.
    #[cfg(feature = "st7032")]
    pub const fn with_power(mut self, power: Power) -> Self {
        self.module.variant =
            Variant::St7032(Options { power: Some(power), ..self.module.st7032() });
        self
    }

    /// On an ST7032 or ST7036, joins `row` and the row below it into one row of double height.
    ///
    /// The display then has one row fewer, and so has [`geometry`](Self::geometry). On two rows,
    /// `row` must be 0. On three rows it is 0 or 1, and it is inferred that the text then comes
    /// from the first two lines of DDRAM.
    #[cfg(feature = "st7032")]
    pub const fn with_double_height(mut self, row: u8) -> Self {
        let options = self.module.st7032();
        // A panel of one row has no row to join, and the driver refuses the row `u8::MAX`.
        let row = match (options.double_height, self.module.geometry.rows()) {
            (None, 1) | (Some(u8::MAX), _) => u8::MAX,
            _ => row,
        };
        if options.double_height.is_none() {
            self.module.geometry = self.module.geometry.without_last_row();
        }
        self.module.variant = Variant::St7032(Options { double_height: Some(row), ..options });
        self
    }

    /// The layout.
    pub const fn geometry(&self) -> Geometry {
        self.module.geometry
    }

    /// The timing, to adjust one figure of a module's constant.
    pub const fn timing(&self) -> Timing {
        self.module.timing
    }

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
