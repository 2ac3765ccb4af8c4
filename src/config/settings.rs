//! Making a configuration, and changing its settings.

use super::Config;
#[cfg(doc)]
use crate::InputError;
use crate::controller::hd44780::FontBank;
#[cfg(feature = "st7032")]
use crate::controller::st7032::{Options, Power};
use crate::controller::{Module, Variant};
use crate::{CharacterSize, ExtraInit, Geometry, Overflow, Rom, Timing};

/// # Making a configuration
impl Config {
    /// Describes a display of this size with the default settings, which suit most displays.
    ///
    /// The defaults are [`Rom::A00`], [`Timing::DEFAULT`], characters of 5x8 dots, and text that
    /// wraps to the next row.
    pub const fn new(geometry: Geometry) -> Self {
        let module = Module {
            geometry,
            timing: Timing::DEFAULT,
            character_size: CharacterSize::Dots5x8,
            font_bank: None,
            extra_init: None,
            contrast: None,
            variant: Variant::Unnamed,
        };
        Self { module, rom: &Rom::A00, overflow: Overflow::Wrap }
    }
}

/// # Settings
impl<const S: bool> Config<S> {
    /// Names the display's character ROM, which is its set of built-in characters. [`Rom`] tells
    /// you how to find out which one you have.
    #[doc(alias = "CGROM", alias = "charset")]
    pub const fn with_rom(mut self, rom: &'static Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Sets how long the driver waits for the display. See [`Timing`].
    ///
    /// # Errors
    ///
    /// The driver gives [`InputError::Module`] if the timing is [`Timing::WS0010`], unless it is an
    /// `Hd44780`.
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.module.timing = timing;
        self
    }

    /// Chooses whether text that reaches the end of a row goes on in the next row, or is cut off.
    pub const fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.overflow = overflow;
        self
    }

    /// Chooses between characters of 5x8 dots and characters of 5x10 dots.
    ///
    /// # Errors
    ///
    /// The driver gives [`InputError::CharacterSize`] for 5x10 dots, unless it is an `Hd44780` with
    /// one row that is not split.
    pub const fn with_character_size(mut self, size: CharacterSize) -> Self {
        self.module.character_size = size;
        self
    }

    /// Adds instructions of your own, which the driver sends in every init, resync and recovery.
    /// [`ExtraInit`] has an example.
    ///
    /// # Errors
    ///
    /// The driver gives [`InputError::ExtraInit`] if `extra` has more than 128 steps, and always on
    /// an HD66717.
    pub const fn with_extra_init(mut self, extra: &'static ExtraInit) -> Self {
        self.module.extra_init = Some(extra);
        self
    }

    /// Chooses one of the four character ROMs of a WS0010 OLED, which its datasheet calls font
    /// banks.
    ///
    /// Also describe the chosen ROM with [`with_rom`](Self::with_rom), so that the driver sends the
    /// right codes for your text.
    ///
    /// # Errors
    ///
    /// The driver gives [`InputError::FontBank`] unless the timing is [`Timing::WS0010`].
    pub const fn with_font_bank(mut self, bank: FontBank) -> Self {
        self.module.font_bank = Some(bank);
        self
    }

    /// Sets the contrast that the display starts with, and that [`init`](crate::Lcd::init) goes
    /// back to.
    ///
    /// It is from 0 to 63 on an ST7032, and from 0 to 15 on an HD66717. On a US2066 it is the
    /// brightness, from 0 to 255. An HD44780 has no such setting.
    ///
    /// The driver cannot read the contrast from the display. So state it here before a
    /// [warm start](crate::Lcd::init_without_clearing), and it does not change:
    ///
    /// ```
    /// use hd44780_lcd::{Config, Us2066, bus::NativeI2c};
    /// # use hd44780_lcd::sim::{Panel, Simulator};
    /// # let sim = Simulator::new(Panel::us2066(16, 2));
    /// # let (i2c, delay) = (sim.native_i2c(0x3C, 100_000), sim.delay());
    /// # let saved_contrast = 20;
    ///
    /// let config = Config::US2066_16X2.with_contrast(saved_contrast);
    /// let mut lcd = Us2066::new(NativeI2c::new(i2c, 0x3C), delay, config);
    /// lcd.init_without_clearing()?;
    /// # assert_eq!(sim.us2066_state().unwrap().parameter(0x81), Some(20));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The driver gives [`InputError::Contrast`] if the value is too high, and always on an
    /// HD44780.
    #[doc(alias = "brightness")]
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.module.contrast = Some(contrast);
        self
    }

    /// On an ST7032 or ST7036, shows these icons from the start. [`init`](crate::Lcd::init) goes
    /// back to them, and a [warm start](crate::Lcd::init_without_clearing) does not hide them.
    ///
    /// The array has one byte for each address of [`set_icons`](crate::Lcd::set_icons), and each
    /// of the low five bits of a byte is one icon.
    ///
    /// # Errors
    ///
    /// The driver for any other controller gives [`InputError::Module`].
    #[cfg(feature = "st7032")]
    pub const fn with_icons(self, icons: [u8; 16]) -> Self {
        self.with_variant(Variant::St7032(Options { icons: Some(icons), ..self.module.st7032() }))
    }

    /// Tells an ST7032 or ST7036 how to make the voltage that drives the liquid crystal.
    ///
    /// [`St7032`](crate::St7032) needs this setting, unless you use the constant for your module.
    /// [`Power`] has an example. A contrast from [`with_contrast`](Self::with_contrast) replaces the
    /// one in `power`, whichever call comes first.
    ///
    /// # Errors
    ///
    /// The driver for any other controller gives [`InputError::Module`].
    #[cfg(feature = "st7032")]
    pub const fn with_power(mut self, power: Power) -> Self {
        self.module.variant =
            Variant::St7032(Options { power: Some(power), ..self.module.st7032() });
        self
    }

    /// On an ST7032 or ST7036, joins `row` and the row below it into one row of double height.
    ///
    /// The display then has one row fewer, and so has [`geometry`](Self::geometry). On a display
    /// with two rows, `row` must be 0. On one with three rows, it is 0 or 1. It is inferred that
    /// the text then comes from the first two lines of DDRAM, the controller's memory for the text.
    ///
    /// # Errors
    ///
    /// The driver gives [`InputError::Line`] if the display cannot join this row to the next. The
    /// driver for any other controller gives [`InputError::Module`].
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

    /// Returns the layout, which has the numbers of columns and rows.
    pub const fn geometry(&self) -> Geometry {
        self.module.geometry
    }

    /// Returns the timing. Use it to change one figure in the timing of a module's constant.
    ///
    /// ```
    /// use hd44780_lcd::Config;
    ///
    /// let slow_supply = Config::GC1602D.timing().with_power_on_ms(200);
    /// let config = Config::GC1602D.with_timing(slow_supply);
    /// ```
    pub const fn timing(&self) -> Timing {
        self.module.timing
    }
}
