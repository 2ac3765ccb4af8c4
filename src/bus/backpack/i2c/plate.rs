//! Adafruit's RGB LCD shield and Pi plate: an MCP23017 with three colours and five buttons.

use super::port::{Pins, Port};
use crate::Switch;
use crate::bus::Connection::{D4, D5, D6, D7, E, Rs, Rw, Unused};
use crate::bus::Wiring;

/// Each button connects its pin to ground.
pub(super) const BUTTONS: Pins = 0b1_1111;
pub(super) const SPARE: Pins = 1 << 5;
const RED: Pins = 1 << 6;
const GREEN: Pins = 1 << 7;
const BLUE: Pins = 1 << 8;
pub(super) const WIRING: Wiring = Wiring::of([Unused, D7, D6, D5, D4, E, Rw, Rs]);

/// The outputs that must be high. A low level lights an LED.
pub(super) fn dark_leds(color: Color, light: Switch) -> Pins {
    let lit = match color {
        _ if light == Switch::Off => 0,
        Color::Red => RED,
        Color::Green => GREEN,
        Color::Blue => BLUE,
        Color::Yellow => RED | GREEN,
        Color::Cyan => GREEN | BLUE,
        Color::Magenta => RED | BLUE,
        Color::White => RED | GREEN | BLUE,
    };
    (RED | GREEN | BLUE) & !lit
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

    pub(super) const fn from_levels(port_a: u8) -> Self {
        Self(!port_a & Port::A.of(BUTTONS))
    }
}
