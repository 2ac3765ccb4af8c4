//! Backlights on PWM channels.

use core::fmt;

use embedded_hal::pwm::{Error, ErrorKind, SetDutyCycle};

use super::Polarity;
use super::brightness::duty;

/// A backlight that a PWM channel dims.
#[derive(Debug)]
pub struct Dimmer<Channel> {
    channel: Channel,
    polarity: Polarity,
}

impl<Channel: SetDutyCycle> Dimmer<Channel> {
    /// Takes the channel, and leaves it as it is.
    pub const fn new(channel: Channel, polarity: Polarity) -> Self {
        Self { channel, polarity }
    }

    /// Sets the brightness, from 0 (off) to 255 (fully on). Every value above 0 gives some light,
    /// even if the PWM has few steps.
    pub fn set_brightness(&mut self, brightness: u8) -> Result<(), Channel::Error> {
        let max = self.channel.max_duty_cycle();
        let lit = duty(brightness, max);
        let active_high = self.polarity == Polarity::ActiveHigh;
        self.channel.set_duty_cycle(if active_high { lit } else { max - lit })
    }

    /// Gives the channel back.
    pub fn release(self) -> Channel {
        self.channel
    }
}

/// A colour backlight on three PWM channels. The channels do not have to be of the same type.
///
/// The backlight of the GWT-C1627A-RGB has a common anode. If your pins take the current of its
/// cathodes themselves, use [`Polarity::ActiveLow`]. If they switch the cathodes through NPN or
/// N-channel transistors, use [`Polarity::ActiveHigh`].
///
/// ```
/// use hd44780_lcd::backlight::{Polarity, Rgb};
/// # use embedded_hal_mock::eh1::pwm::{Mock, Transaction as T};
/// # let [red, green, blue] = [0, 814, 1000]
/// #     .map(|duty| Mock::new(&[T::max_duty_cycle(1000), T::set_duty_cycle(duty)]));
///
/// let mut light = Rgb::new(red, green, blue, Polarity::ActiveLow);
/// light.set_color(255, 128, 0).unwrap();
/// # let (mut red, mut green, mut blue) = light.release();
/// # red.done(); green.done(); blue.done();
/// ```
#[derive(Debug)]
pub struct Rgb<Red, Green, Blue> {
    red: Dimmer<Red>,
    green: Dimmer<Green>,
    blue: Dimmer<Blue>,
}

impl<Red: SetDutyCycle, Green: SetDutyCycle, Blue: SetDutyCycle> Rgb<Red, Green, Blue> {
    /// Takes the channels, and leaves them as they are.
    pub const fn new(red: Red, green: Green, blue: Blue, polarity: Polarity) -> Self {
        Self {
            red: Dimmer::new(red, polarity),
            green: Dimmer::new(green, polarity),
            blue: Dimmer::new(blue, polarity),
        }
    }

    /// Sets each colour's brightness, from 0 (off) to 255 (fully on). If one channel fails, the
    /// channels after it stay as they were.
    pub fn set_color(&mut self, red: u8, green: u8, blue: u8) -> Result<(), PwmError> {
        self.red.set_brightness(red).map_err(PwmError::on("red"))?;
        self.green.set_brightness(green).map_err(PwmError::on("green"))?;
        self.blue.set_brightness(blue).map_err(PwmError::on("blue"))
    }

    /// Gives the channels back.
    pub fn release(self) -> (Red, Green, Blue) {
        (self.red.release(), self.green.release(), self.blue.release())
    }
}

/// A channel of an [`Rgb`] failed. The three channels may have different error types, so only the
/// kind of error is kept. The message names the colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PwmError {
    color: &'static str,
    kind: ErrorKind,
}

impl PwmError {
    /// Returns the kind of the channel's own error.
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    fn on<E: Error>(color: &'static str) -> impl Fn(E) -> Self {
        move |error| Self { color, kind: error.kind() }
    }
}

impl fmt::Display for PwmError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the {} PWM channel failed: {}", self.color, self.kind)
    }
}

impl core::error::Error for PwmError {}

#[cfg(feature = "defmt")]
impl defmt::Format for PwmError {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "the {=str} PWM channel failed", self.color);
    }
}
