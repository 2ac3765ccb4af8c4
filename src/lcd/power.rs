//! Starting the display, and its backlight and supply.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use super::methods::methods;
use crate::bus::{BacklightBus, Bus};
use crate::controller::Controller;
use crate::{Error, Switch};

methods! {
    /// # Starting the display
    impl<C> for C;

    /// Initialises the display. Afterwards it is on and blank, and every mode has its default.
    /// Any contrast and icons are those of the `Config`.
    ///
    /// This call is optional, because a new driver initialises the display when it is first used.
    /// It follows the datasheet's sequence, which works from any state of the controller and the
    /// pins. Most of its time is the [power-on time](crate::Timing::with_power_on_ms), which is
    /// 50 ms by default.
    #[doc(alias = "begin")]
    pub fn init() => init(),
    dropped: "the screen may be blank or still show its old text, and the next call initialises";

    /// Initialises the display like [`init`](Self::init), but keeps the text that is on the screen.
    ///
    /// Use it in a program that is started again and again, or after a deep sleep of the
    /// microcontroller. The cursor starts at (0, 0).
    ///
    /// The settings that only some controllers have, such as the contrast and the icons, stay as
    /// this driver knows them. A new driver knows only its `Config`, so state them there, with
    /// [`with_contrast`](crate::Config::with_contrast) and `with_icons`. An HD66717 wakes up.
    ///
    /// An HD66717 on a 4-bit bus still loses its text if the driver has its reset pin.
    pub fn init_without_clearing() => init_without_clearing(),
    dropped: "the next call completes the work";

    /// Makes the display work again after noise on the E line or a loss of power.
    ///
    /// It restores the [nibble phase](Self#terms), the modes and the cursor. It does not clear the
    /// screen, and it takes about as long as [`init`](Self::init).
    ///
    /// The driver does not know what the screen should show, so print your text and define your
    /// custom characters again afterwards. If you draw in a frame, call [`recover`](Self::recover)
    /// instead, which does all of that.
    ///
    /// # What you can see of it
    ///
    /// On a 4-bit bus, the datasheet's sequence selects one-line mode for a moment, and the second
    /// row is then not driven. On GPIO that lasts under 0.5 ms, or two passes of a polled loop. If
    /// D0 to D3 are grounded, it lasts up to 1.4 ms, or six passes, so leave them open. Through a
    /// backpack at 100 kHz, it lasts under 1 ms. It is inferred that these times are too short to
    /// see, but a slow polled loop may flicker.
    pub fn resync() => resync(),
    dropped: "the next call completes the work";
}

/// # The backlight and the supply
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Switches the backlight of a backpack on or off.
    ///
    /// For a backlight that has a pin of its own, see the [`backlight`](crate::backlight) module.
    ///
    /// # Errors
    ///
    /// Only [`Error::Bus`], if the backpack's bus fails.
    #[doc(alias = "backlight", alias = "noBacklight", alias = "setBacklight")]
    pub fn set_backlight(&mut self, light: Switch) -> Result<(), Error<B::Error>>
    where
        B: BacklightBus,
    {
        let result = self.raw.bus_mut().set_backlight(light);
        result.map_err(Error::Bus).inspect_err(|_| self.state.expect_power_loss())
    }

    /// Sets RS, R/W, E, every data line and any reset line low, so that you can switch the module's
    /// supply off. A line that stayed high would go on feeding current into the module.
    ///
    /// Switch the supply on again before the next call. That call waits for the power-on time, and
    /// restores the modes and the cursor. A [`flush`](Self::flush) also restores the whole frame.
    /// This method does not switch the backlight.
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        self.state.check_config()?;
        self.state.expect_power_loss();
        self.raw.lower_all_lines()
    }
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal_async::delay::DelayNs;

    use super::{Controller, Error, Switch};
    use crate::asynch::{BacklightBus, Bus, Lcd};

    /// # The backlight and the supply
    impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
        /// Does the same as the blocking [`set_backlight`](crate::Lcd::set_backlight). If the future is
        /// dropped, the backlight may be on or off, and the text is unchanged.
        pub async fn set_backlight(&mut self, light: Switch) -> Result<(), Error<B::Error>>
        where
            B: BacklightBus,
        {
            let result = self.raw.bus_mut().set_backlight(light).await;
            result.map_err(Error::Bus).inspect_err(|_| self.state.expect_power_loss())
        }

        /// Does the same as the blocking [`power_down`](crate::Lcd::power_down). If the future is
        /// dropped, some lines may still be high.
        pub async fn power_down(&mut self) -> Result<(), Error<B::Error>> {
            self.state.check_config()?;
            self.state.expect_power_loss();
            self.raw.lower_all_lines_async().await
        }
    }
}
