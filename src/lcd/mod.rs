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

/// The driver for a display with an HD44780, an SPLC780 or one of their clones.
///
/// Most character displays have such a controller. All the methods are listed on the page of
/// [`Lcd`].
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, bus::Pcf8574};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let (i2c, delay) = (sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), sim.delay());
///
/// // `i2c` and `delay` come from your board's HAL.
/// let bus = Pcf8574::new(i2c, 0x27);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Hello")?;
/// lcd.set_cursor(0, 1)?;
/// write!(lcd, "{}°C", 21)?;
/// # sim.assert_rows(&["Hello", "21°C"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "LiquidCrystal")]
pub type Hd44780<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<Hd44780Chip, Bus, Delay, SUBSTITUTES>;

/// The driver for a display with an HD66717. All the methods are listed on the page of [`Lcd`].
///
/// Only a small part of this controller's datasheet was available. The rest is *inferred* from
/// related controllers and from firmware that is known to work. Each method says what is inferred.
///
/// ```
/// use hd44780_lcd::{Config, Hd66717, bus::{EightBit, WithReset}};
/// # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
/// # let sim = Simulator::new(Panel::WD_C2401P);
/// # let [rs, e, reset] = [Rs, E, Reset].map(|line| sim.pin(line));
/// # let data = [D0, D1, D2, D3, D4, D5, D6, D7].map(|line| sim.pin(line));
/// # let delay = sim.delay();
///
/// let bus = WithReset::new(EightBit::new(rs, e, data), reset);
/// let mut lcd = Hd66717::new(bus, delay, Config::WD_C2401P);
/// lcd.print("All twenty-four columns!")?;
/// lcd.set_contrast(13)?;
/// # sim.assert_rows(&["All twenty-four columns!"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "hd66717")]
pub type Hd66717<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<crate::controller::Hd66717Chip, Bus, Delay, SUBSTITUTES>;

/// The driver for a display with an ST7032 or ST7036. All the methods are listed on the page of
/// [`Lcd`].
///
/// These controllers make the voltage that drives the liquid crystal themselves, and the `Config`
/// must tell them how. Use the constant for your module, such as [`Config::AQM1602_3V3`], or call
/// [`Config::with_power`].
///
/// ```
/// use hd44780_lcd::{Config, St7032, bus::NativeI2c};
/// # use hd44780_lcd::sim::{Panel, Simulator};
/// # let sim = Simulator::new(Panel::st7032(16, 2));
/// # let (i2c, delay) = (sim.native_i2c(0x3E, 100_000), sim.delay());
///
/// let mut lcd = St7032::new(NativeI2c::new(i2c, 0x3E), delay, Config::AQM1602_3V3);
/// lcd.print("Hello")?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "st7032")]
pub type St7032<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<crate::controller::St7032Chip, Bus, Delay, SUBSTITUTES>;

/// The driver for a character display. It is the type behind [`Hd44780`], `Hd66717` and `St7032`.
///
/// Make it through one of those names; [`Hd44780`] has an example. `C` is the type of the
/// controller, `B` of the [bus](crate::bus), and `D` of the delay. `SUBSTITUTES` is `false` only
/// after [`Config::without_substitutes`].
///
/// A method returns when the display has finished the work, unless it is [`status`](Self::status)
/// or its name starts with `poll_`. You do not have to call [`init`](Self::init), because the first
/// call that needs the display initialises it.
///
/// # Terms
///
/// - The *controller* is the chip that drives the screen. The *module* is the whole display, with
///   its controller and its circuit board.
/// - A *cell* is the place of one character. The *cursor* is the cell that the next character goes
///   to. It is hidden by default.
/// - *DDRAM* is the controller's memory for the text. It holds one character code for each cell. It
///   is divided into *lines*, which are usually longer than the rows of the screen.
/// - A *glyph* is the pattern of dots of one character. The *ROM* holds the built-in glyphs.
///   *CGRAM* is the memory for your own, and each of them takes one *slot* of it.
/// - The *address counter* is the controller's position in DDRAM or CGRAM.
/// - The *modes* are the settings such as the cursor style, the text direction and autoscroll.
/// - The *busy flag* tells whether the controller is still working. Only a bus that can read sees
///   it.
/// - A 4-bit bus sends each byte as two halves, which are called nibbles. The *nibble phase* is the
///   half that the controller expects next. One false pulse on the E line changes it, and all later
///   bytes are then wrong.
/// - A *resync* restores the nibble phase, the modes and the cursor. It does not clear the screen.
///
/// # After a failure
///
/// You can go on using the driver after any error. A bus error or a timeout may mean that the
/// module has lost its power. So the next call waits for the
/// [power-on time](crate::Timing::with_power_on_ms), does a resync, and then does its own work. If
/// the power was really lost, the text and the custom characters are gone. Send them again, or
/// [`flush`](Self::flush) a frame, which does that for you.
///
/// | the call that failed | what to do |
/// | --- | --- |
/// | `print`, `write!`, `write_bytes` | Repeat it. The cursor is back where the call began. |
/// | one that writes a glyph, RAM or a raw byte | Repeat it. Some of its bytes may have arrived. |
/// | `clear_row`, `clear_to_end_of_row` | Repeat it. A part of the row may be blank. |
/// | `flush` | Flush again. That flush sends the whole frame. |
/// | `clear`, a move of the cursor, a change of mode | Nothing. The next call completes it. |
///
/// Until you repeat a failed `print`, the screen may show the first part of its text.
///
/// An HD66717 on a 4-bit bus cannot resync. The driver resets it instead, and it loses its text. If
/// the driver has no reset pin, it returns [`Error::NeedsReset`].
#[derive(Debug)]
pub struct Lcd<C, B, D, const SUBSTITUTES: bool = true> {
    driver: Driver<C>,
    raw: RawLcd<C, B, D>,
    polled_wait: PolledWait,
}

impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Makes a driver from a bus, a delay and a description of the module. Nothing is sent yet.
    ///
    /// If you need the delay again after the driver is gone, pass `&mut delay`. A `config` that
    /// does not suit the controller or the bus is reported later, as [`Error::Input`] from each
    /// call that uses the display.
    #[inline(always)]
    #[doc(alias = "LiquidCrystal")]
    pub fn new(bus: B, delay: D, config: Config<S>) -> Self {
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

    /// Lends the bus, so that you can call its own methods, such as those for a backpack's spare
    /// pins.
    pub fn bus_mut(&mut self) -> &mut B {
        self.raw.bus_mut()
    }

    /// Lends the delay, so that the rest of your program can use it too.
    pub fn delay_mut(&mut self) -> &mut D {
        self.raw.delay_mut()
    }

    /// Returns the column and the row that the next character goes to. It does not read from the
    /// display, so it works on every bus.
    pub fn cursor(&self) -> (u8, u8) {
        self.driver.cursor()
    }

    /// Returns the layout that the driver was made with, which has the numbers of columns and rows.
    pub fn geometry(&self) -> crate::Geometry {
        *self.driver.geometry()
    }

    /// Switches the backlight of a backpack on or off.
    ///
    /// For a backlight that has a pin of its own, see the [`backlight`](crate::backlight) module.
    #[doc(alias = "backlight", alias = "noBacklight", alias = "setBacklight")]
    pub fn set_backlight(&mut self, light: Switch) -> Result<(), Error<B::Error>>
    where
        B: BacklightBus,
    {
        let result = self.raw.bus_mut().set_backlight(light);
        result.map_err(Error::Bus).inspect_err(|_| self.driver.expect_power_loss())
    }

    /// Reads the busy flag and the address counter once. It returns `WouldBlock` if the controller
    /// is busy, and the address counter if it is not.
    ///
    /// The counter changes a little later than the flag, so the call first waits for a sixth of the
    /// time of an instruction. If the display still needs an init or a resync, the call does that
    /// first, and blocks until it is done.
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

    /// Sets RS, R/W, E, every data line and any reset line low, so that you can switch the module's
    /// supply off. A line that stayed high would go on feeding current into the module.
    ///
    /// Switch the supply on again before the next call. That call waits for the power-on time, and
    /// restores the modes and the cursor. A [`flush`](Self::flush) also restores the whole frame.
    /// This method does not switch the backlight.
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        self.driver.check_config()?;
        self.driver.expect_power_loss();
        self.raw.lower_all_lines()
    }

    /// Reads the custom character in `slot` from the display. The cursor stays where it is.
    pub fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 8];
        self.read_slot(slot, &mut rows).map(|()| Glyph::new(rows))
    }
}

impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Reads the custom character of 5x10 dots in `slot` from the display. The cursor stays where
    /// it is.
    pub fn read_tall_glyph(&mut self, slot: u8) -> Result<TallGlyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 11];
        self.driver.ensure_tall()?;
        self.read_slot(slot, &mut rows).map(|()| TallGlyph::new(rows))
    }
}
