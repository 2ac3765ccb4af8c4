//! `write!` and `uwrite!` on the display.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::bus::Bus;
use crate::controller::Controller;
use crate::{Error, InputError};

/// # Formatted text
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Writes formatted text at the cursor, by the rules of [`print`](Self::print). You call it
    /// through `write!`.
    ///
    /// ```
    #[doc = include_str!("../doc/lcd.txt")]
    /// # use hd44780_lcd::Decimal;
    /// let (volts, rpm) = (Decimal::from_f32(4.98, 1), 1200);
    /// write!(lcd, "{volts} V\n{rpm:>5} rpm")?;
    /// # sim.assert_rows(&["5.0 V", " 1200 rpm"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// You do not have to import `core::fmt::Write`, and a failure gives the driver's own
    /// [`Error`].
    ///
    /// # Errors
    ///
    /// [`InputError::Format`] if the `Display` implementation of a value fails. The text up to that
    /// point stays on the screen.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        let start = self.state.place();
        let mut writer = KeepsError { lcd: self, error: InputError::Format.into() };
        let Err(fmt::Error) = fmt::write(&mut writer, text) else { return Ok(()) };
        let error = writer.error;
        if self.state.is_interrupted() {
            // As after a failed `print`, so that the whole `write!` can be repeated.
            self.state.restore_place(start);
        }
        Err(error)
    }
}

/// `fmt::Error` has no room for a cause.
struct KeepsError<'a, C, B: Bus, D, const S: bool> {
    lcd: &'a mut Lcd<C, B, D, S>,
    error: Error<B::Error>,
}

impl<C: Controller, B: Bus, D: DelayNs, const S: bool> fmt::Write for KeepsError<'_, C, B, D, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.lcd.print(text).map_err(|error| {
            self.error = error;
            fmt::Error
        })
    }
}

/// Lets you pass the display to code that takes any `fmt::Write`.
///
/// A `fmt::Error` cannot tell why a write failed. Where `write!` knows the type of the display, it
/// calls [`Lcd::write_fmt`] instead, which returns the cause.
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> fmt::Write for Lcd<C, B, D, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Ok(self.print(text)?)
    }
}

#[cfg(feature = "ufmt")]
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> ufmt_write::uWrite for Lcd<C, B, D, S> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text)
    }
}
