//! `write!` and `uwrite!` on the display.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::bus::Bus;
use crate::controller::Controller;
use crate::{Error, InputError};

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Makes `write!(lcd, ...)` work with no import, and return the driver's own error.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        let start = self.driver.place();
        let mut writer = KeepsError { lcd: self, error: InputError::Format.into() };
        let Err(fmt::Error) = fmt::write(&mut writer, text) else { return Ok(()) };
        let error = writer.error;
        if self.driver.is_interrupted() {
            // As after a failed `print`, so that the whole `write!` can be repeated.
            self.driver.restore_place(start);
        }
        Err(error)
    }
}

/// `fmt::Error` has no room for a cause.
struct KeepsError<'a, C, B: Bus, D> {
    lcd: &'a mut Lcd<C, B, D>,
    error: Error<B::Error>,
}

impl<C: Controller, B: Bus, D: DelayNs> fmt::Write for KeepsError<'_, C, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.lcd.print(text).map_err(|error| {
            self.error = error;
            fmt::Error
        })
    }
}

/// For code that takes any writer. Its error cannot carry the cause;
/// [`write_fmt`](Lcd::write_fmt), which `write!` picks when it sees the display's type, does.
impl<C: Controller, B: Bus, D: DelayNs> fmt::Write for Lcd<C, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Ok(self.print(text)?)
    }
}

#[cfg(feature = "ufmt")]
impl<C: Controller, B: Bus, D: DelayNs> ufmt_write::uWrite for Lcd<C, B, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text)
    }
}
