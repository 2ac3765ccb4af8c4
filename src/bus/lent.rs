//! A bus can be lent by `&mut`, as a delay can.

use embedded_hal::digital::PinState;

use super::{BacklightBus, Bus, Enable, ImmediateBus, Properties, ReadBus, Signals};
use crate::Switch;

impl<B: Bus + ?Sized> Bus for &mut B {
    type Error = B::Error;

    fn properties(&self) -> Properties {
        B::properties(self)
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), B::Error> {
        B::set_signals(self, signals)
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), B::Error> {
        B::set_enable(self, enable)
    }

    fn start(&mut self) -> Result<(), B::Error> {
        B::start(self)
    }

    fn sample(&mut self) -> Result<u8, B::Error> {
        B::sample(self)
    }

    fn flush(&mut self) -> Result<(), B::Error> {
        B::flush(self)
    }

    fn set_reset(&mut self, level: PinState) -> Result<(), B::Error> {
        B::set_reset(self, level)
    }

    fn expect_power_loss(&mut self) {
        B::expect_power_loss(self);
    }
}

impl<B: ReadBus + ?Sized> ReadBus for &mut B {
    fn sample_rw(&mut self) -> Result<Option<PinState>, B::Error> {
        B::sample_rw(self)
    }
}

impl<B: BacklightBus + ?Sized> BacklightBus for &mut B {
    fn set_backlight(&mut self, light: Switch) -> Result<(), B::Error> {
        B::set_backlight(self, light)
    }
}

impl<B: ImmediateBus + ?Sized> ImmediateBus for &mut B {}
