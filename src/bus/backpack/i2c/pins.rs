//! The pins of an expander that the display does not use.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;

use super::board::PinMode;
use super::port::{Pins, Port};
use super::{Backpack, DisplayLines, Expander};
use crate::Error;

impl<Chip: Expander, I> Backpack<Chip, I> {
    /// Says what a [spare pin](Self::set_pin) does from the first write on. Nothing is sent yet.
    ///
    /// The chip keeps its pins while your program restarts, but the first call that uses the bus
    /// sets all of them. So name here each pin that must not change, such as that of a relay.
    ///
    /// The `with_` methods may come in any order. If the pin is not spare in the final wiring, the
    /// driver refuses its calls with [`Error::Input`].
    #[must_use]
    pub const fn with_pin(mut self, pin: u8, mode: PinMode) -> Self {
        // Bit 31 stands for every number that no chip has.
        let pins: u32 = 1 << if pin < 16 { pin } else { 31 };
        self.board.stated |= pins;
        self.board.set_mode(pins as Pins, mode);
        self.board.needs_full_set_up = true;
        self
    }
}

/// # Spare pins
///
/// Your program can use the pins of the chip that the display does not need. A pin is spare if the
/// wiring calls it [`Unused`](crate::bus::Connection::Unused), or if it is on the port of an
/// MCP23017 that the display does not use. The RGB plate has one spare pin, number 5.
///
/// Pins are numbered from 0 to 7. On an MCP23017 those are port A, and 8 to 15 are port B.
///
/// These methods never change a line of the display. You may call them before `init`, between two
/// `nb` polls, and after a call that failed or was dropped.
impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    /// Makes a spare pin an input, or an output at a level.
    ///
    /// The setting is remembered, even if the bus fails. After a loss of power it comes back with
    /// the next `recover` or `init`. A call for a spare pin also brings it back, unless text has been
    /// sent since the loss, which can hide it. After an error, the driver's next call
    /// sets the display up again. A pin that is not spare is refused with [`Error::Input`], and
    /// nothing is sent.
    ///
    /// ```
    /// use embedded_hal::digital::PinState;
    /// use hd44780_lcd::bus::{Mcp23017, PinMode, Wiring};
    /// use hd44780_lcd::{Config, Geometry, Hd44780};
    /// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
    /// # let sim = Simulator::new(Panel::LCD_16X2);
    /// # let (i2c, delay) = (sim.mcp23017(0x20, BackpackWiring::COMMON, 400_000), sim.delay());
    /// # sim.drive_expander_pin(9, Some(PinState::Low));
    ///
    /// const RELAY: u8 = 8;
    /// const BUTTON: u8 = 9;
    ///
    /// let bus = Mcp23017::new(i2c, 0x20).with_wiring_on_port_a(Wiring::COMMON);
    /// let bus = bus.with_pin(BUTTON, PinMode::InputPullUp);
    /// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
    /// if lcd.bus_mut().read_pin(BUTTON)? == PinState::Low {
    ///     lcd.bus_mut().set_pin(RELAY, PinMode::High)?;
    ///     lcd.print("Pump on")?;
    /// }
    /// # sim.assert_rows(&["Pump on"]);
    /// # assert!(sim.is_expander_pin_high(RELAY));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_pin(&mut self, pin: u8, mode: PinMode) -> Result<(), Error<I::Error>> {
        self.board.use_spare_pin(pin).map(|pins| self.board.set_mode(pins, mode))?;
        self.set_up(DisplayLines::Keep).map_err(Error::Bus)
    }

    /// Reads the level on a spare pin.
    ///
    /// Until you [set](Self::set_pin) it, a spare pin is an input with no pull-up on the MCP chips,
    /// and a low output on a PCF8574.
    pub fn read_pin(&mut self, pin: u8) -> Result<PinState, Error<I::Error>> {
        let (port, bit) = port_and_bit(self.board.use_spare_pin(pin)?);
        let levels = self.read_port(port).map_err(Error::Bus)?;
        Ok((levels & bit != 0).into())
    }
}

#[cfg(feature = "async")]
impl<Chip: Expander, I: embedded_hal_async::i2c::I2c> Backpack<Chip, I> {
    /// Does the same as [`set_pin`](Self::set_pin), on an async I2C bus. If the future is dropped,
    /// the pin may not have changed yet.
    pub async fn set_pin_async(&mut self, pin: u8, mode: PinMode) -> Result<(), Error<I::Error>> {
        self.board.use_spare_pin(pin).map(|pins| self.board.set_mode(pins, mode))?;
        self.set_up_async(DisplayLines::Keep).await.map_err(Error::Bus)
    }

    /// Does the same as [`read_pin`](Self::read_pin), on an async I2C bus. It may be dropped at
    /// any time.
    pub async fn read_pin_async(&mut self, pin: u8) -> Result<PinState, Error<I::Error>> {
        let (port, bit) = port_and_bit(self.board.use_spare_pin(pin)?);
        let levels = self.read_port_async(port).await.map_err(Error::Bus)?;
        Ok((levels & bit != 0).into())
    }
}

fn port_and_bit(pin: Pins) -> (Port, u8) {
    let port = if Port::A.of(pin) != 0 { Port::A } else { Port::B };
    (port, port.of(pin))
}
