//! The pins of an expander that the display does not use.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;

use super::board::PinMode;
use super::port::{Pins, Port};
use super::{Backpack, Expander};
use crate::{Error, InputError};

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

    /// Lets the application use `pin` if it is spare. Returns it as a set.
    fn use_spare_pin(&mut self, pin: u8) -> Result<Pins, InputError> {
        let pins = self.board.spare_pin(pin)?;
        self.board.needs_full_set_up = true;
        if Chip::HAS_REGISTERS {
            // Until now, text may have run on into any register.
            self.is_in_doubt |= !self.board.uses_spare_pins();
            self.board.inputs |= pins & !self.board.outputs;
        }
        Ok(pins)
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
///
/// The first call of any kind, even `read_pin`, sets every pin of the chip. On an MCP chip, a pin
/// that you have not stated with [`with_pin`](Self::with_pin) then becomes an input. An MCP23017 is
/// left with BANK=1 in IOCON, so code that expects the register addresses of power-on cannot use it.
///
/// # A reset of the chip
///
/// A dip in the supply resets the chip. The pins of an MCP chip then float, and those of a PCF8574
/// go high. They stay so until a call uses the bus, and a flush of an unchanged frame does not.
///
/// A PCF8574 gets its pins back with the next write, but gives the driver no sign of the reset.
///
/// On an MCP23008 or MCP23017, the bus *guards* the pins from your first `with_pin`, `set_pin`,
/// `read_pin` or `read_buttons` on. Before that, text that follows a reset can drive any pin, and
/// only `recover` and `init` are sure to undo that. So state your pins when you make the bus.
///
/// - Each write carries one value, which cannot drive a spare pin or a button in any state of the
///   chip. That rests on one inference: an MCP23017 ignores a value for an address with no register.
///   A character takes 2 ms at 100 kHz, and 0.5 ms at 400 kHz. A poll takes up to half as long again.
/// - Each call or poll that writes also reads IOCON. If that shows a reset, the bus restores the
///   pins, and the driver sets the display up again. A flush then sends the whole frame.
/// - A reset in the middle of a call may make it fail, with [`Error::Bus`] or
///   [`Error::ExpanderReset`]. The next call restores the pins.
///
/// Two short moments remain, each between the read of IOCON and the transaction after it:
///
/// - The bus writes a pin's direction only if it has to change: in `set_pin`, and in the set-up of
///   a new or a reset chip. After a reset just before that write, a pin that is set `High` is driven
///   low until the same call has restored it. That takes about 4 ms at 100 kHz. If other firmware
///   has left IPOL of port A set, a reset just before the bus clears it does the same to all of port B.
/// - After a reset just before `read_pin` or `read_buttons` reads the levels, that one answer may be
///   wrong.
///
/// # HALs that lose a write
///
/// After a call for a spare pin, a colour or the buttons, each write to the display ends with a
/// one-byte read. The `read` of rp2040-hal 0.12 returns before its STOP, and a plain write that
/// comes straight after it can be lost.
impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    /// Makes a spare pin an input, or an output at a level.
    ///
    /// The setting is remembered, even if the bus fails or the chip [is reset](Self#a-reset-of-the-chip).
    /// After an error, the driver's next call sets the display up again. A pin that is not spare is
    /// refused with [`Error::Input`], and nothing is sent.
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
        self.use_spare_pin(pin).map(|pins| self.board.set_mode(pins, mode))?;
        self.update_pins()
    }

    /// Reads the level on a spare pin.
    ///
    /// Until you [set](Self::set_pin) it, a spare pin is an input with no pull-up on the MCP chips,
    /// and a low output on a PCF8574. That holds from the first call on, whatever the pin was before.
    /// A pin that is not spare is refused with [`Error::Input`].
    pub fn read_pin(&mut self, pin: u8) -> Result<PinState, Error<I::Error>> {
        let (port, bit) = port_and_bit(self.use_spare_pin(pin)?);
        let levels = self.read_port(port)?;
        Ok((levels & bit != 0).into())
    }
}

#[cfg(feature = "async")]
impl<Chip: Expander, I: embedded_hal_async::i2c::I2c> Backpack<Chip, I> {
    /// Does the same as [`set_pin`](Self::set_pin), on an async I2C bus. If the future is dropped,
    /// the pin may not have changed yet.
    pub async fn set_pin_async(&mut self, pin: u8, mode: PinMode) -> Result<(), Error<I::Error>> {
        self.use_spare_pin(pin).map(|pins| self.board.set_mode(pins, mode))?;
        self.update_pins_async().await
    }

    /// Does the same as [`read_pin`](Self::read_pin), on an async I2C bus. It may be dropped at
    /// any time.
    pub async fn read_pin_async(&mut self, pin: u8) -> Result<PinState, Error<I::Error>> {
        let (port, bit) = port_and_bit(self.use_spare_pin(pin)?);
        let levels = self.read_port_async(port).await?;
        Ok((levels & bit != 0).into())
    }
}

fn port_and_bit(pin: Pins) -> (Port, u8) {
    let port = if Port::A.of(pin) != 0 { Port::A } else { Port::B };
    (port, port.of(pin))
}
