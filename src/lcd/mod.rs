//! The blocking driver.

#[cfg(feature = "async")]
pub(crate) mod asynch;
mod character_display;
mod commands;
mod diagnosis;
mod display_error;
mod formatting;
mod frames;
#[cfg(feature = "hd66717")]
mod hd66717;
mod methods;
mod polling;
mod run;
mod self_test;
#[cfg(feature = "st7032")]
mod st7032;

pub use character_display::{AnyFrame, CharacterDisplay};
pub use diagnosis::Diagnosis;
pub use display_error::{AnyBusError, DisplayError};

use embedded_hal::delay::DelayNs;

use crate::bus::{BacklightBus, Bus, ReadBus};
use crate::controller::{Controller, Hd44780Chip};
use crate::driver::{Driver, NoAccess, Screen};
use crate::raw::{PolledWait, RawLcd, address_if_ready};
use crate::{Config, Error, Glyph, Switch, TallGlyph};

/// The driver for an HD44780, an SPLC780 or one of their clones. Its methods are those of [`Lcd`].
///
/// The [crate documentation](crate) has an example.
pub type Hd44780<Bus, Delay> = Lcd<Hd44780Chip, Bus, Delay>;

/// The driver for an HD66717. Its methods are those of [`Lcd`].
///
/// Little of this controller's datasheet could be had. What is *inferred* comes from its siblings
/// and from firmware known to work, and each method says so.
///
/// ```
/// use hd44780_lcd::{Config, Hd66717, bus::{EightBit, WithReset}};
/// # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
/// # let sim = Simulator::new(Panel::WD_C2401P);
/// # let [rs, e, reset] = [Rs, E, Reset].map(|line| sim.pin(line));
/// # let (data, delay) = ([D0, D1, D2, D3, D4, D5, D6, D7].map(|line| sim.pin(line)), sim.delay());
///
/// let bus = WithReset::new(EightBit::new(rs, e, data), reset);
/// let mut lcd = Hd66717::new(bus, delay, Config::WD_C2401P);
/// lcd.print("All twenty-four columns!")?;
/// lcd.set_contrast(13)?;
/// # sim.assert_rows(&["All twenty-four columns!"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "hd66717")]
pub type Hd66717<Bus, Delay> = Lcd<crate::controller::Hd66717Chip, Bus, Delay>;

/// The driver for an ST7032 or ST7036. Its methods are those of [`Lcd`].
///
/// Its `Config` must describe the module's drive voltage. Use a constant such as
/// [`Config::AQM1602_3V3`], or [`Config::with_power`].
///
/// ```
/// use hd44780_lcd::{Config, St7032, bus::NativeI2c};
/// # use embedded_hal_mock::eh1::{delay::NoopDelay, i2c::{Mock, Transaction}};
/// # let (mut mock, delay) = (Mock::new(&[] as &[Transaction]), NoopDelay);
/// # let i2c = &mut mock;
///
/// let mut lcd = St7032::new(NativeI2c::new(i2c, 0x3E), delay, Config::AQM1602_3V3);
/// ```
#[cfg(feature = "st7032")]
pub type St7032<Bus, Delay> = Lcd<crate::controller::St7032Chip, Bus, Delay>;

/// A character display: the type behind [`Hd44780`], `Hd66717` and `St7032`.
///
/// A blocking call returns when the controller has finished. A driver that was never initialised
/// initialises on first use.
///
/// # After a failure
///
/// After a bus error or a timeout, the next call first restores the nibble phase, the modes and
/// the address, without clearing. Only an HD66717 on a 4-bit bus cannot do that: it is reset, and
/// loses its text, or without a reset pin gives [`Error::NeedsReset`].
///
/// - A write may have shown any first part of its text. The cursor stays where the call began,
///   so repeating the call gives the right screen.
/// - A glyph, a RAM write or a raw byte may or may not have arrived. Repeat the call.
/// - Any other command, such as a clear, a move or a mode, is completed by the next call.
#[derive(Debug)]
pub struct Lcd<C, B, D> {
    driver: Driver<C>,
    raw: RawLcd<C, B, D>,
    polled_wait: PolledWait,
}

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Makes a driver, with no I/O. `delay` may be owned or `&mut`.
    #[inline(always)]
    pub fn new(bus: B, delay: D, config: Config) -> Self {
        let properties = bus.properties();
        Self {
            driver: Driver::new(&config, properties),
            raw: RawLcd::with_properties(bus, delay, &config.timing(), properties),
            polled_wait: PolledWait::OVER,
        }
    }

    /// Gives the bus and the delay back. The screen keeps what it shows.
    pub fn release(self) -> (B, D) {
        self.raw.release()
    }

    /// Lends the bus, to reach its own methods, such as those for an expander's spare pins.
    pub fn bus_mut(&mut self) -> &mut B {
        self.raw.bus_mut()
    }

    /// Lends the delay, for a board that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        self.raw.delay_mut()
    }

    /// The column and row that the next character takes. It is known without a read.
    pub fn cursor(&self) -> (u8, u8) {
        self.driver.cursor()
    }

    /// The layout that the driver was made with.
    pub fn geometry(&self) -> crate::Geometry {
        *self.driver.geometry()
    }

    /// Switches a backpack's backlight, at once.
    pub fn set_backlight(&mut self, light: Switch) -> Result<(), Error<B::Error>>
    where
        B: BacklightBus,
    {
        let result = self.raw.bus_mut().set_backlight(light);
        result.map_err(Error::Bus).inspect_err(|_| self.driver.expect_power_loss())
    }

    /// Reads the status once: `WouldBlock` while the busy flag is set, else the address counter.
    /// It first lets a sixth of an instruction's time pass, as the counter lags the flag by that.
    /// An init or resynchronisation that is due comes first, and blocks.
    pub fn status(&mut self) -> nb::Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        let (bus, read) =
            (self.properties(), self.driver.status_read(self.properties()).map_err(Error::from)?);
        if self.driver.is_interrupted() || self.driver.has_unsent() {
            self.run(&mut NoAccess)?;
        }
        self.driver.begin_call(true, bus)?;
        let status = self.raw.read_status(read);
        address_if_ready(self.driver.end_call(status)?)
    }

    /// Sets RS, R/W, E, every data line and any reset line low, so that you can cut the module's
    /// supply. A line that stayed high would go on feeding the module.
    ///
    /// Switch the supply on again before the next call. That call waits for the supply and restores
    /// the modes and the cursor, and a [`flush`](Self::flush) also restores the whole frame.
    /// The backlight is left as it is.
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        self.driver.check_config()?;
        self.driver.expect_power_loss();
        self.raw.lower_all_lines().map_err(Error::Bus)
    }

    /// Reads the glyph in `slot` back. The cursor stays where it is.
    pub fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 8];
        self.read_slot(slot, &mut rows).map(|()| Glyph::new(rows))
    }
}

impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Reads the 5x10 glyph in `slot` back. The cursor stays where it is.
    pub fn read_tall_glyph(&mut self, slot: u8) -> Result<TallGlyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 11];
        self.driver.ensure_tall()?;
        self.read_slot(slot, &mut rows).map(|()| TallGlyph::new(rows))
    }
}
