//! Making the blocking driver, and getting its parts back.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::Config;
#[cfg(doc)]
use crate::InputError;
use crate::bus::Bus;
use crate::controller::Controller;
use crate::raw::{PolledWait, RawLcd};
use crate::state::DriverState;

/// # Making the driver
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Makes a driver from a bus, a delay and a description of the module. Nothing is sent yet.
    ///
    /// If you need the delay again after the driver is gone, pass `&mut delay`.
    ///
    /// # Errors
    ///
    /// This call cannot fail. If `config` does not suit the controller or the bus, each later call
    /// that uses the display is refused:
    ///
    /// - [`InputError::Module`] if `config` is for another controller, if the controller cannot use
    ///   this kind of bus, or if the `config` of an ST7032 has no power settings.
    /// - [`InputError::EnableLines`] if a 40x4 display has one enable line, or any other has two.
    /// - [`InputError::Geometry`] if an ST7032 or an HD66717 cannot show the layout.
    /// - [`InputError::Pin`] if you have given a backpack the mode of a pin that is not spare, or a
    ///   colour although it has no colour backlight.
    /// - The error that a `with_` method of [`Config`] names, if its setting is not possible.
    #[inline(always)]
    #[doc(alias = "LiquidCrystal")]
    pub fn new(bus: B, delay: D, config: Config<S>) -> Self {
        let properties = bus.properties();
        Self {
            state: DriverState::new(&config, properties),
            raw: RawLcd::with_properties(bus, delay, &config.timing(), properties),
            polled_wait: PolledWait::OVER,
        }
    }

    /// Gives the bus and the delay back. The screen keeps what it shows.
    pub fn release(self) -> (B, D) {
        self.raw.release()
    }

    /// Lends the bus, so that you can call its own methods, such as those for a backpack's spare
    /// pins.
    pub fn bus_mut(&mut self) -> &mut B {
        self.raw.bus_mut()
    }

    /// Lends the delay, so that the rest of your program can use it too.
    pub fn delay_mut(&mut self) -> &mut D {
        self.raw.delay_mut()
    }

    /// Returns the layout that the driver was made with, which has the numbers of columns and rows.
    pub fn geometry(&self) -> crate::Geometry {
        *self.state.geometry()
    }

    /// Returns the column and the row that the next character goes to. It does not read from the
    /// display, so it works on every bus.
    pub fn cursor(&self) -> (u8, u8) {
        self.state.cursor()
    }
}
