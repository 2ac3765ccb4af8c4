//! How a backpack connects its expander to the module.

use embedded_hal::digital::PinState;

use super::lines::{self, Lines};
use super::pins::{Pins, pin_mask};
use crate::bus::Line;

/// The expander pin to which each of the module's lines is wired.
///
/// Pins are numbered from 0 to 7. On an MCP23017 those are port A, and 8 to 15 are port B. A
/// number that the expander does not have leaves the line unwired.
///
/// ```
/// use embedded_hal::digital::PinState;
/// use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
///
/// let sim = Simulator::new(Panel::LCD_16X2);
/// let i2c = sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000);
/// assert!(sim.is_backlight_on());
///
/// let mjkdz = BackpackWiring::new(6, 4, [0, 1, 2, 3])
///     .with_rw(5)
///     .with_backlight(7, PinState::Low);
/// let i2c = sim.pcf8574(0x20, mjkdz, 100_000);
/// assert!(!sim.is_backlight_on());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BackpackWiring {
    lines_by_pin: [Lines; Pins::BITS as usize],
    pub(super) backlight: Option<Light>,
    /// Red, green and blue.
    pub(super) rgb_backlight: Option<[Light; 3]>,
}

/// A backlight, or one colour of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Light {
    pub pin: Pins,
    pub lit: PinState,
    is_npn_base: bool,
}

impl Light {
    const fn new(pin: u8, lit: PinState) -> Self {
        Self { pin: pin_mask(pin), lit, is_npn_base: false }
    }
}

impl BackpackWiring {
    /// The usual PCF8574 board.
    pub const COMMON: Self =
        Self::new(0, 2, [4, 5, 6, 7]).with_rw(1).with_backlight(3, PinState::High);
    /// The MCP23008 side of Adafruit's backpack 292.
    pub const ADAFRUIT_I2C: Self = Self::new(1, 2, [3, 4, 5, 6]).with_backlight(7, PinState::High);
    /// The 74HC595 side of Adafruit's backpack 292.
    pub const ADAFRUIT_SPI: Self = Self::new(1, 2, [6, 5, 4, 3]).with_backlight(7, PinState::High);
    /// Adafruit's RGB shield and Pi plate, which have an MCP23017.
    ///
    /// The buttons select, right, down, up and left are on pins 0 to 4, and pin 5 is spare. To
    /// press a button, [drive its pin](crate::sim::Simulator::drive_expander_pin) low.
    pub const ADAFRUIT_RGB_PLATE: Self =
        Self::new(15, 13, [12, 11, 10, 9]).with_rw(14).with_rgb_backlight([6, 7, 8], PinState::Low);

    /// A backpack with R/W grounded and the backlight always lit. `data` is D4 to D7.
    pub const fn new(rs: u8, e: u8, data: [u8; 4]) -> Self {
        let unwired =
            Self { lines_by_pin: [0; Pins::BITS as usize], backlight: None, rgb_backlight: None };
        unwired
            .with_line(Line::Rs, rs)
            .with_line(Line::E, e)
            .with_line(Line::D4, data[0])
            .with_line(Line::D5, data[1])
            .with_line(Line::D6, data[2])
            .with_line(Line::D7, data[3])
    }

    /// Wires R/W.
    #[must_use]
    pub const fn with_rw(self, bit: u8) -> Self {
        self.with_line(Line::Rw, bit)
    }

    /// Wires E2, for a 40x4 panel.
    #[must_use]
    pub const fn with_second_enable(self, bit: u8) -> Self {
        self.with_line(Line::E2, bit)
    }

    /// Wires the backlight, with the level that lights it.
    ///
    /// The backlight does not load the pin, so the pin reads back as it was written. That is how
    /// a PNP transistor or a FET behaves.
    #[must_use]
    pub const fn with_backlight(mut self, bit: u8, lit: PinState) -> Self {
        if pin_mask(bit) != 0 {
            self.backlight = Some(Light::new(bit, lit));
        }
        self
    }

    /// Wires the backlight through the base of an NPN transistor, as most PCF8574 boards do.
    ///
    /// A high level lights it. The base holds the pin low against a pull-up, so a PCF8574 reads
    /// this bit as 0 even while the light is on.
    #[must_use]
    pub const fn with_npn_backlight(mut self, bit: u8) -> Self {
        self.backlight = Some(Light { is_npn_base: true, ..Light::new(bit, PinState::High) });
        self
    }

    /// Wires the red, green and blue parts of a backlight, with the level that lights them.
    #[must_use]
    pub const fn with_rgb_backlight(mut self, [red, green, blue]: [u8; 3], lit: PinState) -> Self {
        self.rgb_backlight =
            Some([Light::new(red, lit), Light::new(green, lit), Light::new(blue, lit)]);
        self
    }

    const fn with_line(mut self, line: Line, bit: u8) -> Self {
        if pin_mask(bit) != 0 {
            self.lines_by_pin[bit as usize] |= lines::of(line);
        }
        self
    }

    /// This wiring without the pins that an expander lacks.
    pub(super) fn limited_to(mut self, pins: Pins) -> Self {
        lines::indices(!pins).for_each(|pin| self.lines_by_pin[pin] = 0);
        self.backlight = self.backlight.filter(|light| light.pin & pins != 0);
        self.rgb_backlight.iter_mut().flatten().for_each(|light| light.pin &= pins);
        self
    }

    /// The lines wired to these expander pins.
    pub(in crate::sim) fn lines(&self, pins: Pins) -> Lines {
        lines::indices(pins).fold(0, |lines, pin| lines | self.lines_by_pin[pin])
    }

    /// The expander pins wired to these lines.
    pub(in crate::sim) fn pins(&self, lines: Lines) -> Pins {
        let wired = lines::indices(Pins::MAX).filter(|&pin| self.lines_by_pin[pin] & lines != 0);
        wired.fold(0, |pins, pin| pins | 1 << pin)
    }

    pub(super) fn npn_base(&self) -> Pins {
        self.backlight.filter(|light| light.is_npn_base).map_or(0, |light| light.pin)
    }
}
