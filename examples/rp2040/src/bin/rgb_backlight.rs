//! A GWT-C1627A-RGB whose backlight fades from red to green to blue, on three PWM channels.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use hd44780_lcd::backlight::{Polarity, Rgb};
use hd44780_lcd::{Config, Hd44780, bus::FourBit};
use pico_lcd::Pico;
use rp2040_hal::pwm::Slices;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, mut timer, pwm, mut resets, .. } = Pico::take();
    let rs = pins.gpio2.into_push_pull_output();
    let e = pins.gpio3.into_push_pull_output();
    let d4 = pins.gpio10.into_push_pull_output();
    let d5 = pins.gpio11.into_push_pull_output();
    let d6 = pins.gpio12.into_push_pull_output();
    let d7 = pins.gpio13.into_push_pull_output();
    let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
    let mut lcd = Hd44780::new(bus, timer, Config::GWT_C1627A_RGB);

    let Slices { mut pwm0, mut pwm1, .. } = Slices::new(pwm, &mut resets);
    pwm0.enable();
    pwm1.enable();
    pwm0.channel_a.output_to(pins.gpio16);
    pwm0.channel_b.output_to(pins.gpio17);
    pwm1.channel_a.output_to(pins.gpio18);
    // Each pin switches a transistor below a cathode, so high lights it.
    let mut light = Rgb::new(pwm0.channel_a, pwm0.channel_b, pwm1.channel_a, Polarity::ActiveHigh);

    loop {
        for (turn, name) in ["Red to green", "Green to blue", "Blue to red"].iter().enumerate() {
            info!("{}", name);
            unwrap!(lcd.clear());
            unwrap!(lcd.print(name));
            for level in 0..=255 {
                let mut color = [255 - level, level, 0];
                color.rotate_right(turn);
                light.set_color(color[0], color[1], color[2]).unwrap();
                timer.delay_ms(4);
            }
        }
    }
}
