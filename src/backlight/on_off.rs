//! A backlight on one output pin.

use embedded_hal::digital::OutputPin;

use super::Polarity;
use crate::Switch;

/// A backlight that a pin switches on and off.
#[derive(Debug)]
pub struct OnOff<Pin> {
    pin: Pin,
    polarity: Polarity,
}

impl<Pin: OutputPin> OnOff<Pin> {
    /// Takes the pin, and leaves it as it is.
    pub const fn new(pin: Pin, polarity: Polarity) -> Self {
        Self { pin, polarity }
    }

    /// Switches the backlight.
    pub fn set(&mut self, light: Switch) -> Result<(), Pin::Error> {
        self.pin.set_state((light.is_on() == (self.polarity == Polarity::ActiveHigh)).into())
    }

    /// Gives the pin back.
    pub fn release(self) -> Pin {
        self.pin
    }
}
