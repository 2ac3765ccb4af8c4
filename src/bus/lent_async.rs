//! An async bus can be lent by `&mut` too.
//!
//! One impl for every `&mut B` would overlap with the one for every `ImmediateBus`, so each bus has
//! its own.

use embedded_hal::digital::PinState;
use embedded_hal_async::{i2c::I2c, spi::SpiDevice};

use super::asynch::{BacklightBus, Bus, ReadBus};
use super::{Backpack, Enable, Expander, Hc595, NativeI2c, Pcf8574, Properties, Signals};
use crate::Switch;

/// Implements `Bus` for `&mut $bus`.
macro_rules! lend {
    ($bus:ty where $($parameter:ident: $bound:path),+) => {
        impl<$($parameter: $bound),+> Bus for &mut $bus {
            type Error = <$bus as Bus>::Error;

            fn properties(&self) -> Properties {
                <$bus as Bus>::properties(self)
            }

            fn expect_power_loss(&mut self) {
                <$bus as Bus>::expect_power_loss(self);
            }

            forward!(<$bus as Bus>::set_signals(signals: Signals) -> ());
            forward!(<$bus as Bus>::set_enable(enable: Enable) -> ());
            forward!(<$bus as Bus>::start() -> ());
            forward!(<$bus as Bus>::sample() -> u8);
            forward!(<$bus as Bus>::flush() -> ());
            forward!(<$bus as Bus>::set_reset(level: PinState) -> ());
        }
    };
}

/// A method that returns the future of the lent bus itself, so that lending takes no RAM.
macro_rules! forward {
    (<$bus:ty as $trait:ident>::$method:ident($($argument:ident: $type:ty)?) -> $output:ty) => {
        fn $method(&mut self $(, $argument: $type)?)
            -> impl Future<Output = Result<$output, Self::Error>>
        {
            <$bus as $trait>::$method(self $(, $argument)?)
        }
    };
}

lend!(Backpack<Chip, I> where Chip: Expander, I: I2c);
lend!(Hc595<Spi> where Spi: SpiDevice);
lend!(NativeI2c<I> where I: I2c);
#[cfg(feature = "st7032")]
lend!(super::NativeSpi<Spi, Rs> where Spi: SpiDevice, Rs: embedded_hal::digital::OutputPin);

impl<I: I2c> ReadBus for &mut Pcf8574<I> {}

impl<Chip: Expander, I: I2c> BacklightBus for &mut Backpack<Chip, I> {
    forward!(<Backpack<Chip, I> as BacklightBus>::set_backlight(light: Switch) -> ());
}

impl<Spi: SpiDevice> BacklightBus for &mut Hc595<Spi> {
    forward!(<Hc595<Spi> as BacklightBus>::set_backlight(light: Switch) -> ());
}
