//! A cooker on a 16x2, with three buttons, a TMP36 sensor, a dimmed backlight and a relay. Its loop
//! never waits. The appliance itself is in `cooker.rs`.
#![no_std]
#![no_main]

mod cooker;

use cooker::Cooker;
use defmt::{error, unwrap};
use embedded_hal::digital::{InputPin, OutputPin};
use hd44780_lcd::backlight::{Dimmer, Polarity};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780, Menu, MenuKey, Now, bus::FourBit};
use pico_lcd::Pico;
use rp2040_hal::adc::{Adc, AdcPin};
use rp2040_hal::pwm::Slices;

/// A button stops bouncing within this time, so one press is seen only once.
const TICK_MS: u64 = 20;
/// Up and Down repeat when they are held for so many ticks. The cooker takes that as a quick turn.
const FIRST_REPEAT: u32 = 24;
const NEXT_REPEAT: u32 = 4;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, timer, pwm, adc, mut resets, .. } = Pico::take();
    let rs = pins.gpio2.into_push_pull_output();
    let e = pins.gpio3.into_push_pull_output();
    let d4 = pins.gpio10.into_push_pull_output();
    let d5 = pins.gpio11.into_push_pull_output();
    let d6 = pins.gpio12.into_push_pull_output();
    let d7 = pins.gpio13.into_push_pull_output();
    // Each has a count of the ticks for which it has been held.
    let mut buttons = [
        (pins.gpio19.into_pull_up_input().into_dyn_pin(), MenuKey::Up, 0),
        (pins.gpio20.into_pull_up_input().into_dyn_pin(), MenuKey::Down, 0),
        (pins.gpio21.into_pull_up_input().into_dyn_pin(), MenuKey::Select, 0),
    ];
    let mut relay = pins.gpio22.into_push_pull_output();
    let mut adc = Adc::new(adc, &mut resets);
    let mut sensor = AdcPin::new(pins.gpio26.into_pull_down_input()).unwrap();
    let Slices { mut pwm0, .. } = Slices::new(pwm, &mut resets);
    pwm0.enable();
    pwm0.channel_a.output_to(pins.gpio16);
    let mut backlight = Dimmer::new(pwm0.channel_a, Polarity::ActiveHigh);

    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(FourBit::new(rs, e, (d4, d5, d6, d7)), timer, config);
    let mut frame = Frame::<16, 2>::new(&config);
    let (mut cooker, mut menu) = (Cooker::START, Menu::new());
    let mut next_tick_us = 0;

    loop {
        let now_us = timer.get_counter().ticks();
        if now_us >= next_tick_us {
            next_tick_us = now_us + TICK_MS * 1000;
            let mut new_key = None;
            for (pin, key, held) in &mut buttons {
                *held = if unwrap!(pin.is_low()) { *held + 1 } else { 0 };
                let repeats = *key != MenuKey::Select && *held >= FIRST_REPEAT;
                if *held == 1 || repeats && *held % NEXT_REPEAT == 0 {
                    new_key = Some(*key);
                }
            }
            let tenths = adc.read(&mut sensor).ok().and_then(tenths_of_a_degree);
            unwrap!(cooker.update(&mut menu, &mut frame, new_key, now_us / 1000, tenths));
            unwrap!(relay.set_state(cooker.is_heating().into()));
            unwrap!(backlight.set_brightness(cooker.brightness()));
        }

        let now = Now::micros(timer.get_counter_low());
        if let Err(nb::Error::Other(cause)) = lcd.poll_flush(&mut frame, now) {
            error!("{}", cause);
        }
    }
}

/// A TMP36 gives 500 mV at 0 °C, and 1 mV more for each tenth of a degree. A loose wire gives 0 V.
fn tenths_of_a_degree(reading: u16) -> Option<i32> {
    let millivolts = i32::from(reading) * 3300 / 4096;
    (millivolts >= 100).then_some(millivolts - 500)
}
