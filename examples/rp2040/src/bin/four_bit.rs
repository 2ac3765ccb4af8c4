//! A 16x2 on six pins, with R/W grounded: a greeting and a count of seconds.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use hd44780_lcd::{Config, Geometry, Hd44780, bus::FourBit};
use pico_lcd::Pico;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, mut timer, .. } = Pico::take();
    let rs = pins.gpio2.into_push_pull_output();
    let e = pins.gpio3.into_push_pull_output();
    let d4 = pins.gpio10.into_push_pull_output();
    let d5 = pins.gpio11.into_push_pull_output();
    let d6 = pins.gpio12.into_push_pull_output();
    let d7 = pins.gpio13.into_push_pull_output();

    let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
    let mut lcd = Hd44780::new(bus, timer, Config::new(Geometry::LCD_16X2));
    unwrap!(lcd.init());
    unwrap!(lcd.print("Hello, Pico!"));
    info!("Greeting sent. If nothing shows, turn the contrast pot.");

    let mut seconds = 0_u32;
    loop {
        unwrap!(lcd.set_cursor(0, 1));
        unwrap!(write!(lcd, "Up {seconds} s"));
        timer.delay_ms(1000);
        seconds += 1;
    }
}
