//! A 16x2 on all eight data lines, with R/W grounded.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use hd44780_lcd::{Config, Geometry, Hd44780, bus::EightBit};
use pico_lcd::Pico;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, timer, .. } = Pico::take();
    let rs = pins.gpio2.into_push_pull_output();
    let e = pins.gpio3.into_push_pull_output();
    let d0 = pins.gpio6.into_push_pull_output();
    let d1 = pins.gpio7.into_push_pull_output();
    let d2 = pins.gpio8.into_push_pull_output();
    let d3 = pins.gpio9.into_push_pull_output();
    let d4 = pins.gpio10.into_push_pull_output();
    let d5 = pins.gpio11.into_push_pull_output();
    let d6 = pins.gpio12.into_push_pull_output();
    let d7 = pins.gpio13.into_push_pull_output();

    let bus = EightBit::new(rs, e, (d0, d1, d2, d3, d4, d5, d6, d7));
    let mut lcd = Hd44780::new(bus, timer, Config::new(Geometry::LCD_16X2));
    unwrap!(lcd.init());
    unwrap!(lcd.print("Eight data lines\n21.5°C, 40 µs"));
    info!("Text sent. If nothing shows, turn the contrast pot.");

    loop {
        rp2040_hal::arch::wfi();
    }
}
