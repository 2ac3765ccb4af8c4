//! Backlights that are controlled separately from the display.
//!
//! | backlight | type |
//! | --- | --- |
//! | on or off, on one pin | [`OnOff`] |
//! | dimmed by one PWM channel | [`Dimmer`] |
//! | three colours on three PWM channels | [`Rgb`] |
//! | three colours on I2C: Grove, DFRobot and Waveshare modules | [`I2cRgb`] |
//! | on a backpack | none: call [`Lcd::set_backlight`](crate::Lcd::set_backlight) |
//!
//! Brightness runs from 0 to 255 in steps that look even to the eye. It follows the CIE 1976
//! lightness curve, so half brightness is a duty cycle of about 19 %.

mod brightness;
mod i2c;
mod on_off;
mod pwm;

pub use i2c::{I2cRgb, RgbModule};
pub use on_off::OnOff;
pub use pwm::{Dimmer, PwmError, Rgb};

/// The level of the microcontroller's pin that lights the backlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Polarity {
    /// A high level lights it. Use this for a common cathode, or an NPN or N-channel transistor.
    ActiveHigh,
    /// A low level lights it. Use this for a common anode, or a PNP transistor.
    ActiveLow,
}
