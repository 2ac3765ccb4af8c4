//! Which of an expander's eight outputs goes to which line.

use crate::InputError;
use Connection::{Backlight, BacklightActiveLow, D4, D5, D6, D7, E, E2, Rs, Rw, Unused};

/// What one output of a backpack's chip is wired to. A [`Wiring`] is made of eight of these.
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
    /// The register select line, RS.
    Rs,
    /// The read or write line, R/W.
    Rw,
    /// The enable line, E.
    E,
    /// The enable line of the lower half of a 40x4 display.
    E2,
    /// The backlight, lit when the output is high.
    Backlight,
    /// The backlight, lit when the output is low.
    BacklightActiveLow,
    /// The output is not wired to the display.
    ///
    /// On I2C, it is a [spare pin](super::Backpack::set_pin) that your program can use. It starts
    /// as an input on an MCP23008 or MCP23017, and as a low output on the other chips.
    Unused,
}

/// Which output of a backpack's chip goes to which line of the display.
///
/// Each bus starts with the wiring of the usual board for its chip. If your board is different,
/// pass one of these constants to `with_wiring`. For a PCF8574,
/// [`detect_wiring`](crate::detect_wiring) can find the right one. You can also list the outputs
/// yourself:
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
    /// The usual PCF8574 backpack, as sold by YwRobot, DFRobot, SainSmart and many others.
    pub const COMMON: Self = Self::of([Rs, Rw, E, Backlight, D4, D5, D6, D7]);
    /// The usual PCF8574 backpack on a 40x4 display. The backpack's R/W output goes to the second
    /// enable line, and the display's R/W pin is wired to ground.
    pub const COMMON_40X4: Self = Self::of([Rs, E2, E, Backlight, D4, D5, D6, D7]);
    /// The PCF8574 backpack that is marked "Robot Arduino LCM1602".
    pub const LCM1602: Self = Self::of([Rs, Rw, E, BacklightActiveLow, D4, D5, D6, D7]);
    /// The PCF8574 backpacks that are marked "mjkdz" or "GY-I2CLCD".
    pub const MJKDZ: Self = Self::of([D4, D5, D6, D7, E, Rw, Rs, BacklightActiveLow]);
    /// ElectroFun's LCDXIO, which has a PCF8574. It is also the default wiring of LCDproc.
    pub const LCDXIO: Self = Self::of([D4, D5, D6, D7, Rs, Rw, E, BacklightActiveLow]);
    /// Joy-IT's PCF8574 backpack.
    pub const JOY_IT: Self = Self::of([D4, D5, D6, D7, Rs, Rw, Unused, E]);
    /// Adafruit's backpack 292 on I2C, where it uses its MCP23008.
    pub const ADAFRUIT_I2C: Self = Self::of([Unused, Rs, E, D4, D5, D6, D7, Backlight]);
    /// WIDE.HK's MCP23008 backpack.
    pub const WIDE_HK: Self = Self::of([D4, D5, D6, D7, Rs, Rw, Backlight, E]);
    /// The JeeLabs LCD Plug, which has an MCP23008.
    pub const JEELABS: Self = Self::of([D4, D5, D6, D7, Rs, Unused, E, Backlight]);
    /// The MCP23008 backpack from Elecfreaks.
    pub const ELECFREAKS: Self = Self::of([Unused, Backlight, D7, D6, D5, D4, E, Rs]);
    /// The MLT Blue Board, which has an MCP23008.
    pub const MLT_BLUE: Self = Self::of([Backlight, Rs, Unused, E, D4, D5, D6, D7]);
    /// Adafruit's backpack 292 on SPI, where it uses its 74HC595.
    pub const ADAFRUIT_SPI: Self = Self::of([Unused, Rs, E, D7, D6, D5, D4, Backlight]);
    /// The 74HC595 circuit of the ShiftedLCD library.
    pub const SHIFTED_LCD: Self = Self::of([Unused, Rs, Unused, E, D4, D5, D6, D7]);
    /// The default three-wire 74HC595 circuit of the New-LiquidCrystal library.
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
