//! The methods that only the RGB plate has.

use embedded_hal::i2c::I2c;

use super::Mcp23017;
use super::board::COLOR;
use super::plate::{BUTTONS, Buttons, Color};
use super::port::Port;
use crate::error::ensure;
use crate::{Error, InputError, Switch};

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

    fn use_buttons(&mut self) -> Result<(), InputError> {
        ensure(self.board.is_plate(), InputError::Pin)?;
        self.board.inputs |= BUTTONS;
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
        self.update_pins()
    }

    /// Reads all five buttons at once. They are not debounced, so read them about every 20 ms.
    ///
    /// From the first call on, the bus [guards the pins](Self#a-reset-of-the-chip), which makes text
    /// slower. Each call notices a reset of the chip, and restores the pins and the colour.
    /// `set_backlight` does that only if your program also uses the spare pin.
    #[doc(alias = "readButtons")]
    pub fn read_buttons(&mut self) -> Result<Buttons, Error<I::Error>> {
        self.use_buttons()?;
        self.read_port(Port::A).map(Buttons::from_levels)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> Mcp23017<I> {
    /// Does the same as [`set_color`](Self::set_color), on an async I2C bus. If the future is
    /// dropped, only some of the LEDs may have changed.
    pub async fn set_color_async(&mut self, color: Color) -> Result<(), Error<I::Error>> {
        self.light_in(color)?;
        self.update_pins_async().await
    }

    /// Does the same as [`read_buttons`](Self::read_buttons), on an async I2C bus. It may be
    /// dropped at any time.
    pub async fn read_buttons_async(&mut self) -> Result<Buttons, Error<I::Error>> {
        self.use_buttons()?;
        self.read_port_async(Port::A).await.map(Buttons::from_levels)
    }
}
