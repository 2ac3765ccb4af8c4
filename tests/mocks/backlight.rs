//! Backlights on pins of their own, and on I2C.

use std::convert::Infallible;
use std::io::ErrorKind::NotConnected;

use embedded_hal::pwm::{ErrorKind, ErrorType, SetDutyCycle};
use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::digital::{self, State};
use embedded_hal_mock::eh1::{i2c, pwm};
use hd44780_lcd::Switch;
use hd44780_lcd::backlight::Polarity::{ActiveHigh, ActiveLow};
use hd44780_lcd::backlight::{Dimmer, I2cRgb, OnOff, Polarity, Rgb, RgbModule};

/// From on or off alone to 16 bits.
const RESOLUTIONS: [u16; 8] = [1, 2, 15, 100, 255, 1000, 32_768, u16::MAX];

struct Channel {
    max: u16,
    duty: Option<u16>,
}

impl Channel {
    fn new(max: u16) -> Self {
        Self { max, duty: None }
    }
}

impl ErrorType for Channel {
    type Error = Infallible;
}

impl SetDutyCycle for Channel {
    fn max_duty_cycle(&self) -> u16 {
        self.max
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), Infallible> {
        assert!(duty <= self.max);
        self.duty = Some(duty);
        Ok(())
    }
}

fn duty(brightness: u8, max: u16, polarity: Polarity) -> u16 {
    let mut dimmer = Dimmer::new(Channel::new(max), polarity);
    dimmer.set_brightness(brightness).unwrap();
    dimmer.release().duty.unwrap()
}

fn curve(max: u16) -> Vec<u16> {
    (0..=255).map(|brightness| duty(brightness, max, ActiveHigh)).collect()
}

/// The relative luminance whose CIE 1976 lightness is `brightness` 255ths of 100.
fn cie_luminance(brightness: u8) -> f64 {
    let lightness = f64::from(brightness) * 100.0 / 255.0;
    if lightness > 8.0 { ((lightness + 16.0) / 116.0).powi(3) } else { lightness * 27.0 / 24389.0 }
}

fn failing_channel() -> pwm::Mock {
    let failure = pwm::Transaction::set_duty_cycle(100).with_error(MockError::Io(NotConnected));
    pwm::Mock::new(&[pwm::Transaction::max_duty_cycle(100), failure])
}

#[test]
fn a_pin_follows_its_polarity() {
    for (polarity, on, off) in
        [(ActiveHigh, State::High, State::Low), (ActiveLow, State::Low, State::High)]
    {
        let pin = digital::Mock::new(&[on, off].map(digital::Transaction::set));
        let mut light = OnOff::new(pin, polarity);
        light.set(Switch::On).unwrap();
        light.set(Switch::Off).unwrap();
        light.release().done();
    }
}

#[test]
fn the_duty_follows_cie_lightness() {
    for max in RESOLUTIONS {
        // One count of the PWM, and the curve's own fixed-point error.
        let tolerance = |ideal: f64| 1.0 + f64::from(max) / 65536.0 * 2.0 + ideal * 0.0005;
        for (brightness, duty) in (0..=255).zip(curve(max)) {
            let ideal = cie_luminance(brightness) * f64::from(max);
            let error = (f64::from(duty) - ideal).abs();
            assert!(error <= tolerance(ideal), "{brightness} is {duty} of {max}, not {ideal}");
        }
    }
}

#[test]
fn the_ends_are_exact_and_the_lowest_step_gives_light() {
    for max in RESOLUTIONS {
        let curve = curve(max);
        assert_eq!((curve[0], curve[255]), (0, max));
        assert!(curve[1] > 0);
    }
}

#[test]
fn a_higher_brightness_is_never_darker_and_with_16_bits_always_brighter() {
    for max in RESOLUTIONS {
        assert!(curve(max).is_sorted());
    }
    assert!(curve(u16::MAX).is_sorted_by(|lower, higher| lower < higher));
}

#[test]
fn active_low_is_the_complement() {
    for max in RESOLUTIONS {
        for (brightness, lit) in (0..=255).zip(curve(max)) {
            assert_eq!(duty(brightness, max, ActiveLow), max - lit);
        }
    }
}

#[test]
fn a_channel_with_no_range_gets_0() {
    assert_eq!([ActiveHigh, ActiveLow].map(|polarity| duty(200, 0, polarity)), [0, 0]);
}

#[test]
fn each_colour_reaches_its_channel_at_its_own_resolution() {
    // Lightness 50.2 is a luminance of 18.58 %.
    for (polarity, duties) in [(ActiveHigh, [255, 186, 0]), (ActiveLow, [0, 814, u16::MAX])] {
        let [red, green, blue] = [255, 1000, u16::MAX].map(Channel::new);
        let mut light = Rgb::new(red, green, blue, polarity);
        light.set_color(255, 128, 0).unwrap();
        let (red, green, blue) = light.release();
        assert_eq!([red.duty, green.duty, blue.duty], duties.map(Some));
    }
}

#[test]
fn a_pins_or_a_channels_error_is_handed_on() {
    let error = MockError::Io(NotConnected);
    let failure = digital::Transaction::set(State::High).with_error(error.clone());
    let mut light = OnOff::new(digital::Mock::new(&[failure]), ActiveHigh);
    assert_eq!(light.set(Switch::On), Err(error.clone()));
    light.release().done();

    let mut dimmer = Dimmer::new(failing_channel(), ActiveHigh);
    assert_eq!(dimmer.set_brightness(255), Err(error));
    dimmer.release().done();
}

#[test]
fn a_failing_colour_gives_its_kind_and_leaves_the_later_ones() {
    let mut light = Rgb::new(Channel::new(9), failing_channel(), Channel::new(9), ActiveHigh);
    let error = light.set_color(255, 255, 255).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Other);
    assert!(error.to_string().starts_with("the green PWM channel failed"), "{error}");
    let (red, mut green, blue) = light.release();
    assert_eq!((red.duty, blue.duty), (Some(9), None));
    green.done();
}

/// Open drain; blue, green and red; each LED on its own PWM; awake.
const PCA9633_ORANGE: &[&[u8]] =
    &[&[0x01, 0x00], &[0x82, 0, 48, 255], &[0x08, 0xAA], &[0x00, 0x00]];

/// Each module's address and its writes for (255, 128, 0). Half brightness is 18.58 % of full
/// light: 48 of 255, or the 36th of 192 currents.
const ORANGE: [(RgbModule, u8, &[&[u8]]); 5] = [
    (RgbModule::GroveV4, 0x62, PCA9633_ORANGE),
    (RgbModule::DfRobotV1, 0x60, PCA9633_ORANGE),
    (RgbModule::Waveshare, 0x60, PCA9633_ORANGE),
    (RgbModule::GroveV5, 0x30, &[&[0x06, 0xBF], &[0x07, 35], &[0x08, 0], &[0x04, 0b00_01_01]]),
    (RgbModule::DfRobotV2, 0x2D, &[&[0x01, 255], &[0x02, 48], &[0x03, 0]]),
];

fn i2c_writes(address: u8, writes: &[&[u8]]) -> Vec<i2c::Transaction> {
    writes.iter().map(|bytes| i2c::Transaction::write(address, bytes.to_vec())).collect()
}

type I2cOutcome = Result<(), embedded_hal::i2c::ErrorKind>;

/// Makes the `calls` of `set_color`, blocking and async, against a mock that expects `traffic`.
fn assert_i2c_traffic(
    module: RgbModule,
    calls: &[([u8; 3], I2cOutcome)],
    traffic: &[i2c::Transaction],
) {
    let mut light = I2cRgb::new(i2c::Mock::new(traffic), module);
    for &([red, green, blue], outcome) in calls {
        assert_eq!(light.set_color(red, green, blue), outcome, "{module:?}");
    }
    light.release().done();
    #[cfg(feature = "async")]
    {
        let mut light = I2cRgb::new(i2c::Mock::new(traffic), module);
        for &([red, green, blue], outcome) in calls {
            let call = light.set_color_async(red, green, blue);
            assert_eq!(embassy_futures::block_on(call), outcome, "{module:?}");
        }
        light.release().done();
    }
}

#[test]
fn every_call_sets_the_i2c_chip_up_so_that_a_loss_of_power_is_repaired() {
    for (module, address, writes) in ORANGE {
        let twice = i2c_writes(address, &writes.repeat(2));
        assert_i2c_traffic(module, &[([255, 128, 0], Ok(())); 2], &twice);
    }
}

#[test]
fn an_i2c_error_at_any_write_is_handed_on_and_the_next_call_sends_everything() {
    let error = embedded_hal::i2c::ErrorKind::Bus;
    for (module, address, writes) in ORANGE {
        let whole = i2c_writes(address, writes);
        for failing in 0..whole.len() {
            let failure = whole[failing].clone().with_error(error);
            let traffic = [&whole[..failing], &[failure], &whole].concat();
            let calls = [([255, 128, 0], Err(error)), ([255, 128, 0], Ok(()))];
            assert_i2c_traffic(module, &calls, &traffic);
        }
    }
}

#[test]
fn on_a_grove_v5_only_the_channel_control_tells_off_from_the_lowest_brightness() {
    for (color, channels) in [([0, 0, 0], 0x00), ([0, 0, 1], 0x10), ([1, 1, 1], 0x15)] {
        let traffic = i2c_writes(0x30, &[&[0x06, 0], &[0x07, 0], &[0x08, 0], &[0x04, channels]]);
        assert_i2c_traffic(RgbModule::GroveV5, &[(color, Ok(()))], &traffic);
    }
}
