//! What a bus must do for the async driver.

use embedded_hal::digital::PinState;

use crate::Switch;
use crate::bus::{self, Enable, ImmediateBus, Properties, Signals};

/// The connection to a display, for the async driver. It has the same methods as [`bus::Bus`].
///
/// The backpacks implement it when they are given an async I2C or SPI bus. Every [`ImmediateBus`],
/// such as a GPIO bus, implements it automatically.
///
/// If you implement it yourself, expect that the future of any method may be dropped. The driver
/// then calls [`start`](Self::start) before it sends anything more to the controller.
///
/// Every bus of this crate can also be lent to the driver as a `&mut` reference. To lend an async
/// bus of your own, implement this trait for `&mut YourBus` too.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async display bus",
    note = "use `FourBit` or `EightBit`, or a backpack or `NativeI2c` on an embedded-hal-async I2C or SPI",
    note = "in generic code, the bound must be `hd44780_lcd::asynch::Bus`, and not `bus::Bus`",
    note = "a bus type that you defined yourself can implement this trait or, if its blocking calls return at once, `hd44780_lcd::bus::ImmediateBus`"
)]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait Bus {
    /// See [`bus::Bus::Error`].
    type Error: core::fmt::Debug;

    /// See [`bus::Bus::properties`].
    fn properties(&self) -> Properties;

    /// See [`bus::Bus::set_signals`].
    async fn set_signals(&mut self, signals: Signals) -> Result<(), Self::Error>;

    /// See [`bus::Bus::set_enable`].
    async fn set_enable(&mut self, enable: Enable) -> Result<(), Self::Error>;

    /// See [`bus::Bus::start`].
    async fn start(&mut self) -> Result<(), Self::Error> {
        self.set_enable(Enable::LOW).await
    }

    /// See [`bus::Bus::sample`].
    async fn sample(&mut self) -> Result<u8, Self::Error> {
        Ok(u8::MAX)
    }

    /// See [`bus::Bus::flush`].
    async fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// See [`bus::Bus::set_reset`].
    async fn set_reset(&mut self, _level: PinState) -> Result<(), Self::Error> {
        Ok(())
    }

    /// See [`bus::Bus::expect_power_loss`].
    fn expect_power_loss(&mut self) {}
}

/// An async bus that can also read from the display. See [`bus::ReadBus`].
#[diagnostic::on_unimplemented(
    message = "this bus cannot read from the display",
    note = "wire R/W and use `FourBit::open_drain`, `EightBit::open_drain` or `Pcf8574`"
)]
pub trait ReadBus: Bus {}

/// An async bus that can also switch the backlight. See [`bus::BacklightBus`].
#[diagnostic::on_unimplemented(
    message = "this bus does not control the backlight",
    note = "for a backlight on a pin of its own, or with its own I2C address, see the `backlight` module"
)]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait BacklightBus: Bus {
    /// See [`bus::BacklightBus::set_backlight`].
    async fn set_backlight(&mut self, light: Switch) -> Result<(), Self::Error>;
}

#[diagnostic::do_not_recommend]
impl<B: ImmediateBus> Bus for B {
    type Error = <B as bus::Bus>::Error;

    fn properties(&self) -> Properties {
        bus::Bus::properties(self)
    }

    async fn set_signals(&mut self, signals: Signals) -> Result<(), Self::Error> {
        bus::Bus::set_signals(self, signals)
    }

    async fn set_enable(&mut self, enable: Enable) -> Result<(), Self::Error> {
        bus::Bus::set_enable(self, enable)
    }

    async fn start(&mut self) -> Result<(), Self::Error> {
        bus::Bus::start(self)
    }

    async fn sample(&mut self) -> Result<u8, Self::Error> {
        bus::Bus::sample(self)
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        bus::Bus::flush(self)
    }

    async fn set_reset(&mut self, level: PinState) -> Result<(), Self::Error> {
        bus::Bus::set_reset(self, level)
    }

    fn expect_power_loss(&mut self) {
        bus::Bus::expect_power_loss(self);
    }
}

#[diagnostic::do_not_recommend]
impl<B: ImmediateBus + bus::ReadBus> ReadBus for B {}

#[diagnostic::do_not_recommend]
impl<B: ImmediateBus + bus::BacklightBus> BacklightBus for B {
    async fn set_backlight(&mut self, light: Switch) -> Result<(), Self::Error> {
        bus::BacklightBus::set_backlight(self, light)
    }
}
