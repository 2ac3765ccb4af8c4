//! Adafruit's RGB LCD shield and Pi plate: an MCP23017 with three colours and five buttons.

use embedded_hal::i2c::I2c;

use super::Mcp23017;
use super::registers::Port;
use crate::Error;
use crate::bus::Connection::{D4, D5, D6, D7, E, Rs, Rw, Unused};
use crate::bus::Wiring;

/// Port B. Its first pin is the blue of the backlight.
pub(super) const WIRING: Wiring = Wiring::of([Unused, D7, D6, D5, D4, E, Rw, Rs]);
/// The bits of port A that have a button to ground.
pub(super) const BUTTONS: u8 = 0b1_1111;
pub(super) const SPARE_PIN: u8 = 5;
const RED_PIN: u8 = 6;
const GREEN_PIN: u8 = 7;
const BLUE_PIN: u8 = 8;

/// A colour of the RGB plate's backlight. Its red, green and blue LEDs cannot be dimmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Color {
    /// The red LED alone.
    Red,
    /// The green LED alone.
    Green,
    /// The blue LED alone.
    Blue,
    /// The red and green LEDs.
    Yellow,
    /// The green and blue LEDs.
    Cyan,
    /// The red and blue LEDs.
    Magenta,
    /// All three LEDs.
    White,
}

impl Color {
    /// The pin of each LED, and whether it is lit.
    pub(super) fn pins(self) -> [(u8, bool); 3] {
        use Color::*;
        [
            (RED_PIN, matches!(self, Red | Yellow | Magenta | White)),
            (GREEN_PIN, matches!(self, Green | Yellow | Cyan | White)),
            (BLUE_PIN, matches!(self, Blue | Cyan | Magenta | White)),
        ]
    }
}

/// One of the RGB plate's five buttons.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Button {
    /// The button marked "select".
    Select = 0,
    /// The right button.
    Right = 1,
    /// The lower button.
    Down = 2,
    /// The upper button.
    Up = 3,
    /// The left button.
    Left = 4,
}

/// The buttons of the RGB plate that were held down at one moment. The default has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Buttons(u8);

impl Buttons {
    /// Returns whether `button` was held down.
    pub const fn is_pressed(self, button: Button) -> bool {
        self.0 & 1 << button as u8 != 0
    }

    const fn from_levels(port_a: u8) -> Self {
        Self(!port_a & BUTTONS)
    }
}

/// # The RGB plate
///
/// Like the methods for spare pins, these never change a line of the display. On a bus that was
/// given another wiring, they are refused with [`Error::Input`].
impl<I: I2c> Mcp23017<I> {
    /// Lights the backlight in `color`. It starts as white.
    ///
    /// [`set_backlight`](crate::Lcd::set_backlight) switches it off, and on again in the same
    /// colour.
    pub fn set_color(&mut self, color: Color) -> Result<(), Error<I::Error>> {
        self.state.set_color(color)?;
        self.update_pins().map_err(Error::Bus)
    }

    /// Reads all five buttons at once. They are not debounced, so read them about every 20 ms.
    #[doc(alias = "readButtons")]
    pub fn read_buttons(&mut self) -> Result<Buttons, Error<I::Error>> {
        self.state.ensure_plate()?;
        self.read_port(Port::A).map(Buttons::from_levels).map_err(Error::Bus)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> Mcp23017<I> {
    /// Does the same as [`set_color`](Self::set_color), on an async I2C bus. If the future is
    /// dropped, only some of the LEDs may have changed.
    pub async fn set_color_async(&mut self, color: Color) -> Result<(), Error<I::Error>> {
        self.state.set_color(color)?;
        self.update_pins_async().await.map_err(Error::Bus)
    }

    /// Does the same as [`read_buttons`](Self::read_buttons), on an async I2C bus. It may be
    /// dropped at any time.
    pub async fn read_buttons_async(&mut self) -> Result<Buttons, Error<I::Error>> {
        self.state.ensure_plate()?;
        self.read_port_async(Port::A).await.map(Buttons::from_levels).map_err(Error::Bus)
    }
}
