//! A 20x4 dashboard, redrawn whole in a frame. Only what changed goes to the display.
#![no_std]
#![no_main]

mod scene;

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use hd44780_lcd::{Config, Font, Frame, Geometry, Hd44780, bus::FourBit};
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

    let config = Config::new(Geometry::LCD_20X4);
    let mut lcd = Hd44780::new(FourBit::new(rs, e, (d4, d5, d6, d7)), timer, config);
    let mut frame = Frame::new(&config).with_font(&Font::EUROPEAN);
    unwrap!(lcd.init());
    info!("Display started. If nothing shows, turn the contrast pot.");

    let mut tick = 0;
    loop {
        unwrap!(scene::draw(&mut frame, tick));
        unwrap!(lcd.flush(&mut frame));
        timer.delay_ms(1000 / scene::TICKS_PER_SECOND);
        tick += 1;
    }
}
