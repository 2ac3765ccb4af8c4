//! How a backpack connects its expander to the module.

use embedded_hal::digital::PinState;

use super::lines::{self, Lines};
use crate::bus::Line;

/// The expander bit, from 0 to 7, to which each of the module's lines is wired. A larger number
/// leaves the line unwired.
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
    lines_by_bit: [Lines; 8],
    /// The backlight's bit, as a mask, and the level that lights it.
    pub(super) backlight: Option<(u8, PinState)>,
}

impl BackpackWiring {
    /// The usual PCF8574 board.
    pub const COMMON: Self =
        Self::new(0, 2, [4, 5, 6, 7]).with_rw(1).with_backlight(3, PinState::High);
    /// The MCP23008 side of Adafruit's backpack 292.
    pub const ADAFRUIT_I2C: Self = Self::new(1, 2, [3, 4, 5, 6]).with_backlight(7, PinState::High);
    /// The 74HC595 side of Adafruit's backpack 292.
    pub const ADAFRUIT_SPI: Self = Self::new(1, 2, [6, 5, 4, 3]).with_backlight(7, PinState::High);

    /// A backpack with R/W grounded and the backlight always lit. `data` is D4 to D7.
    pub const fn new(rs: u8, e: u8, data: [u8; 4]) -> Self {
        let unwired = Self { lines_by_bit: [0; 8], backlight: None };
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
    #[must_use]
    pub const fn with_backlight(mut self, bit: u8, lit: PinState) -> Self {
        if bit < 8 {
            self.backlight = Some((1 << bit, lit));
        }
        self
    }

    const fn with_line(mut self, line: Line, bit: u8) -> Self {
        if bit < 8 {
            self.lines_by_bit[bit as usize] |= lines::of(line);
        }
        self
    }

    /// The lines wired to these expander bits.
    pub(super) fn lines(&self, bits: u8) -> Lines {
        lines::indices(bits.into()).fold(0, |lines, bit| lines | self.lines_by_bit[bit])
    }

    /// The expander bits wired to these lines.
    pub(super) fn bits(&self, lines: Lines) -> u8 {
        let wired = (0..8).filter(|&bit| self.lines_by_bit[bit] & lines != 0);
        wired.fold(0, |bits, bit| bits | 1 << bit)
    }
}
