//! Which of an expander's eight outputs goes to which line.

use crate::InputError;
use Connection::{Backlight, BacklightActiveLow, D4, D5, D6, D7, E, E2, Rs, Rw, Unused};

/// What one output of an expander is wired to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Connection {
    /// Data line 4.
    D4,
    /// Data line 5.
    D5,
    /// Data line 6.
    D6,
    /// Data line 7.
    D7,
    /// Register select.
    Rs,
    /// Read or write.
    Rw,
    /// Enable.
    E,
    /// The enable line of the lower half of a 40x4 panel.
    E2,
    /// The backlight, lit when the output is high.
    Backlight,
    /// The backlight, lit when the output is low.
    BacklightActiveLow,
    /// Nothing of the display. On I2C this is a [spare pin](super::Backpack::set_pin). It starts
    /// as an input on an MCP23008 or MCP23017, and as a low output on the other chips.
    Unused,
}

/// How a backpack connects its chip to the module.
///
/// ```
/// use hd44780_lcd::bus::{Connection::*, Wiring};
///
/// let wiring = Wiring::new([Rs, Rw, E, Backlight, D4, D5, D6, D7])?;
/// assert_eq!(wiring, Wiring::COMMON);
/// # Ok::<(), hd44780_lcd::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wiring {
    /// For each kind of connection, the outputs that have it.
    outputs: [u8; Unused as usize + 1],
}

impl Wiring {
    /// PCF8574: the usual board, as sold by YwRobot, DFRobot, SainSmart and many others.
    pub const COMMON: Self = Self::of([Rs, Rw, E, Backlight, D4, D5, D6, D7]);
    /// PCF8574: the usual board on a 40x4 panel, with its R/W output as the second enable and
    /// the module's R/W grounded.
    pub const COMMON_40X4: Self = Self::of([Rs, E2, E, Backlight, D4, D5, D6, D7]);
    /// PCF8574: Robot Arduino LCM1602.
    pub const LCM1602: Self = Self::of([Rs, Rw, E, BacklightActiveLow, D4, D5, D6, D7]);
    /// PCF8574: mjkdz and GY-I2CLCD.
    pub const MJKDZ: Self = Self::of([D4, D5, D6, D7, E, Rw, Rs, BacklightActiveLow]);
    /// PCF8574: ElectroFun LCDXIO, and LCDproc's default.
    pub const LCDXIO: Self = Self::of([D4, D5, D6, D7, Rs, Rw, E, BacklightActiveLow]);
    /// PCF8574: Joy-IT.
    pub const JOY_IT: Self = Self::of([D4, D5, D6, D7, Rs, Rw, Unused, E]);
    /// MCP23008: the I2C side of Adafruit's backpack 292.
    pub const ADAFRUIT_I2C: Self = Self::of([Unused, Rs, E, D4, D5, D6, D7, Backlight]);
    /// MCP23008: WIDE.HK.
    pub const WIDE_HK: Self = Self::of([D4, D5, D6, D7, Rs, Rw, Backlight, E]);
    /// MCP23008: JeeLabs LCD Plug.
    pub const JEELABS: Self = Self::of([D4, D5, D6, D7, Rs, Unused, E, Backlight]);
    /// MCP23008: Elecfreaks.
    pub const ELECFREAKS: Self = Self::of([Unused, Backlight, D7, D6, D5, D4, E, Rs]);
    /// MCP23008: MLT Blue Board.
    pub const MLT_BLUE: Self = Self::of([Backlight, Rs, Unused, E, D4, D5, D6, D7]);
    /// 74HC595: the SPI side of Adafruit's backpack 292.
    pub const ADAFRUIT_SPI: Self = Self::of([Unused, Rs, E, D7, D6, D5, D4, Backlight]);
    /// 74HC595: the ShiftedLCD library's circuit.
    pub const SHIFTED_LCD: Self = Self::of([Unused, Rs, Unused, E, D4, D5, D6, D7]);
    /// 74HC595: the default of New-LiquidCrystal's three-wire circuit.
    pub const SR3W: Self = Self::of([D4, D5, D6, D7, E, Rw, Rs, Unused]);

    /// Describes any other board by what each output is wired to, from bit 0 to bit 7.
    ///
    /// The list must name RS, E and D4 to D7, and only `Unused` may appear more than once.
    pub const fn new(connections: [Connection; 8]) -> Result<Self, InputError> {
        let wiring = Self::of(connections);
        let mut kind = 0;
        while kind < Unused as usize {
            let required = kind <= Rs as usize || kind == E as usize;
            let count = wiring.outputs[kind].count_ones();
            if count > 1 || (required && count == 0) {
                return Err(InputError::Wiring);
            }
            kind += 1;
        }
        Ok(wiring)
    }

    /// The outputs wired to `connection`.
    pub(super) const fn mask(&self, connection: Connection) -> u8 {
        self.outputs[connection as usize]
    }

    /// The outputs that switch the backlight.
    pub(crate) const fn backlight_mask(&self) -> u8 {
        self.mask(Backlight) | self.mask(BacklightActiveLow)
    }

    /// The same wiring with the other polarity of the backlight.
    pub(crate) fn with_backlight_inverted(mut self) -> Self {
        self.outputs.swap(Backlight as usize, BacklightActiveLow as usize);
        self
    }

    pub(super) const fn of(connections: [Connection; 8]) -> Self {
        let mut outputs = [0; Unused as usize + 1];
        let mut bit = 0;
        while bit < 8 {
            outputs[connections[bit] as usize] |= 1 << bit;
            bit += 1;
        }
        Self { outputs }
    }
}
