//! Adafruit's RGB LCD shield and Pi plate: an MCP23017 with three colours and five buttons.

use embedded_hal::i2c::I2c;

use super::board::{Board, COLOR, Pins, Port};
use super::{DisplayLines, Mcp23017};
use crate::bus::Connection::{D4, D5, D6, D7, E, Rs, Rw, Unused};
use crate::bus::Wiring;
use crate::error::ensure;
use crate::{Error, InputError, Switch};

/// Each button connects its pin to ground.
const BUTTONS: Pins = 0b1_1111;
pub(super) const SPARE: Pins = 1 << 5;
const RED: Pins = 1 << 6;
const GREEN: Pins = 1 << 7;
const BLUE: Pins = 1 << 8;
pub(super) const WIRING: Wiring = Wiring::of([Unused, D7, D6, D5, D4, E, Rw, Rs]);

/// The pins that must be inputs with a pull-up, if `board` is the plate.
pub(super) fn buttons(board: &Board) -> Pins {
    if board.is_plate() { BUTTONS } else { 0 }
}

/// The outputs that must be high, if `board` is the plate. A low level lights an LED.
pub(super) fn dark_leds(board: &Board) -> Pins {
    let lit = match board.color {
        _ if board.latch.light == Switch::Off => 0,
        Color::Red => RED,
        Color::Green => GREEN,
        Color::Blue => BLUE,
        Color::Yellow => RED | GREEN,
        Color::Cyan => GREEN | BLUE,
        Color::Magenta => RED | BLUE,
        Color::White => RED | GREEN | BLUE,
    };
    if board.is_plate() { (RED | GREEN | BLUE) & !lit } else { 0 }
}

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
        Self(!port_a & Port::A.of(BUTTONS))
    }
}

impl<I> Mcp23017<I> {
    /// Says which colour the RGB plate's backlight starts in, so that it does not turn white when
    /// your program restarts. It does not undo [`with_backlight`](Self::with_backlight).
    ///
    /// On a bus that is given another wiring, the driver refuses its calls with [`Error::Input`].
    #[must_use]
    pub const fn with_color(mut self, color: Color) -> Self {
        self.board.color = color;
        self.board.stated |= COLOR;
        self
    }

    fn light_in(&mut self, color: Color) -> Result<(), InputError> {
        ensure(self.board.is_plate(), InputError::Pin)?;
        (self.board.color, self.board.latch.light) = (color, Switch::On);
        Ok(())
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
        self.light_in(color)?;
        self.set_up(DisplayLines::Keep).map_err(Error::Bus)
    }

    /// Reads all five buttons at once. They are not debounced, so read them about every 20 ms.
    #[doc(alias = "readButtons")]
    pub fn read_buttons(&mut self) -> Result<Buttons, Error<I::Error>> {
        ensure(self.board.is_plate(), InputError::Pin)?;
        self.read_port(Port::A).map(Buttons::from_levels).map_err(Error::Bus)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> Mcp23017<I> {
    /// Does the same as [`set_color`](Self::set_color), on an async I2C bus. If the future is
    /// dropped, only some of the LEDs may have changed.
    pub async fn set_color_async(&mut self, color: Color) -> Result<(), Error<I::Error>> {
        self.light_in(color)?;
        self.set_up_async(DisplayLines::Keep).await.map_err(Error::Bus)
    }

    /// Does the same as [`read_buttons`](Self::read_buttons), on an async I2C bus. It may be
    /// dropped at any time.
    pub async fn read_buttons_async(&mut self) -> Result<Buttons, Error<I::Error>> {
        ensure(self.board.is_plate(), InputError::Pin)?;
        self.read_port_async(Port::A).await.map(Buttons::from_levels).map_err(Error::Bus)
    }
}
