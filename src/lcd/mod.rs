//! The public driver, blocking and async: its methods, and the runners that send their transfers.

mod character_display;
mod diagnosis;
mod display_error;
mod methods;
mod run;

// Rustdoc lists the methods in the order of these modules.
#[cfg(feature = "async")]
pub(crate) mod asynch;

mod construction;

mod text;

mod formatting;
#[cfg(feature = "async")]
mod formatting_async;

mod modes;

mod frames;

mod polling;
mod power;
mod self_test;

mod memory;

mod hd44780;
#[cfg(feature = "hd66717")]
mod hd66717;
#[cfg(feature = "st7032")]
mod st7032;
mod us2066;

pub use character_display::{AnyFrame, CharacterDisplay};
pub use diagnosis::Diagnosis;
pub use display_error::{AnyBusError, DisplayError};

use crate::controller::{Hd44780Chip, Us2066Chip};
use crate::raw::{PolledWait, RawLcd};
use crate::state::DriverState;
#[cfg(doc)]
use crate::{Error, InputError};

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
/// must tell them how. Use the constant for your module, such as [`Config::AQM1602_3V3`](crate::Config::AQM1602_3V3), or call
/// [`Config::with_power`](crate::Config::with_power).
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
///
/// `recover` restores the contrast, the icons and double height. On a 4-bit bus, a failed or
/// dropped write to a backpack, or a reset of your microcontroller, can stop in the middle of a
/// byte. The contrast or the drive voltage may then be wrong for a few milliseconds of the next call,
/// which corrects them. The booster is never switched on in this way.
#[cfg(feature = "st7032")]
pub type St7032<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<crate::controller::St7032Chip, Bus, Delay, SUBSTITUTES>;

/// The driver for an OLED with a US2066 or SSD1311. All the methods are listed on the page of
/// [`Lcd`].
///
/// It needs a constant such as [`Config::US2066_16X2`](crate::Config::US2066_16X2), and I2C or an
/// 8-bit bus. The datasheet gives no execution times, so it is *inferred* that the waits for an
/// HD44780 are long enough.
///
/// ```
/// use hd44780_lcd::{Config, Us2066, bus::NativeI2c};
/// # use hd44780_lcd::sim::{Panel, Simulator};
/// # let sim = Simulator::new(Panel::us2066(16, 2));
/// # let (i2c, delay) = (sim.native_i2c(0x3C, 100_000), sim.delay());
///
/// let mut lcd = Us2066::new(NativeI2c::new(i2c, 0x3C), delay, Config::US2066_16X2);
/// lcd.print("Good\nnight")?;
/// lcd.set_contrast(10)?;
/// # sim.assert_rows(&["Good", "night"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Limits
///
/// - A 4-bit bus is refused, because no instruction repairs a byte of which only half was sent.
///   `NativeSpi` cannot drive a US2066, whose SPI has another format.
/// - `check`, `poll_check`, `read_ddram`, `read_cgram` and `read_glyph` are refused with
///   [`InputError::NotReadable`]. The datasheet contradicts itself on whether the first read after
///   an address is valid, so each byte could be that of the next cell. `self_test` works, because
///   it writes known bytes and finds out.
/// - A failure or a reset of your microcontroller can stop between an instruction and its
///   parameter. The controller then takes the next byte as that parameter. So one setting, such as
///   the brightness, may be wrong for a few milliseconds of the next call, which corrects it.
#[doc(alias = "SSD1311", alias = "OLED")]
pub type Us2066<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<Us2066Chip, Bus, Delay, SUBSTITUTES>;

/// The driver for a character display. It prints text, moves the cursor, and shows
/// [frames](crate::Frame).
///
/// Make it through the name of your controller: [`Hd44780`], which suits most displays, `St7032`,
/// [`Us2066`] or `Hd66717`. This example is for a 16x2 display with an I2C backpack:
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
/// lcd.print("Boiler")?;
/// lcd.set_cursor(0, 1)?; // The column and then the row.
/// write!(lcd, "{}°C", 64)?;
/// # sim.assert_rows(&["Boiler", "64°C"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// You do not have to call [`init`](Self::init), because the first call that needs the display
/// initialises it. A method returns when the display has finished the work, unless it is
/// [`status`](Self::status) or its name starts with `poll_`.
///
/// | to | call |
/// | --- | --- |
/// | write text or numbers | [`print`](Self::print), [`write!`](Self::write_fmt) |
/// | choose the place | [`set_cursor`](Self::set_cursor) |
/// | erase | [`clear`](Self::clear), [`clear_row`](Self::clear_row), [`clear_to_end_of_row`](Self::clear_to_end_of_row) |
/// | show a character of your own | [`define_glyph`](Self::define_glyph) |
/// | update the screen without flicker | [`flush`](Self::flush), or [`poll_flush`](Self::poll_flush) if you must not wait |
/// | repair a garbled screen | [`recover`](Self::recover) |
/// | find out why there is no text | [`self_test`](Self::self_test), [`show_test_pattern`](Self::show_test_pattern) |
///
/// `C` is the type of the controller, `B` of the [bus](crate::bus), and `D` of the delay.
/// `SUBSTITUTES` is `false` only after
/// [`Config::without_substitutes`](crate::Config::without_substitutes).
///
/// # Errors
///
/// A method that uses the display can fail in the following ways. Its own documentation names only
/// what it adds to this list.
///
/// - [`Error::Bus`] if a pin, the I2C or the SPI reports a failure.
/// - [`Error::Timeout`] if the bus reads the busy flag, and the display stays busy.
/// - [`Error::Input`] if the `Config` [does not suit](Self::new) the controller or the bus, or if an
///   HD66717 is asleep. This variant also holds each [`InputError`] that a method names.
/// - [`Error::ExpanderReset`] if you use the spare pins or the buttons of an MCP23008 or MCP23017,
///   and that chip is reset during the call.
/// - [`Error::NeedsReset`] after a failure on an HD66717 that has a 4-bit bus and no reset pin.
///
/// # After a failure
///
/// You can go on using the driver after any error. A bus error, a timeout or the reset of an
/// expander may mean that the module has lost its power. So the next call waits for the
/// [power-on time](crate::Timing::with_power_on_ms), does a [resync](#terms), and then does its own
/// work. If the power was really lost, the text and the custom characters are gone. Send them
/// again, or [`flush`](Self::flush) a frame, which does that for you.
///
/// | the call that did not finish | what to do |
/// | --- | --- |
/// | `print`, `write!`, `write_bytes` | Repeat it. A part of the text may be shown, but the cursor is back where the call began. |
/// | `uwrite!`, or `write!` through `dyn fmt::Write` | Set the cursor, and repeat it. The cursor is back only at the start of the piece that failed. |
/// | one that writes a glyph, RAM or a raw byte | Repeat it. Some of its bytes may have arrived. |
/// | `clear_row`, `clear_to_end_of_row` | Repeat it. A part of the row may be blank. |
/// | `flush` | Flush again. That sends the whole frame, and a cell may show a wrong glyph until the flush reaches it. |
/// | `clear`, a move of the cursor, a change of a mode or a setting | Do nothing. The next call completes it. |
///
/// An HD66717 on a 4-bit bus cannot resync. The driver resets it instead, and it loses its text.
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
#[derive(Debug)]
pub struct Lcd<C, B, D, const SUBSTITUTES: bool = true> {
    state: DriverState<C>,
    raw: RawLcd<C, B, D>,
    polled_wait: PolledWait,
}
