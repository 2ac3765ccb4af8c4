//! A cooker's menu on a 16x2, with three buttons. Each button connects its pin to ground.
#![no_std]
#![no_main]

mod cooker;

use cooker::Cooker;
use defmt::unwrap;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
use hd44780_lcd::{Config, Frame, Geometry, Hd44780, Menu, MenuKey, bus::FourBit};
use pico_lcd::Pico;

type Password = heapless::String<32>;

/// A button stops bouncing within this time, so one press is seen only once.
const DEBOUNCE_MS: u32 = 20;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, mut timer, .. } = Pico::take();
    let rs = pins.gpio2.into_push_pull_output();
    let e = pins.gpio3.into_push_pull_output();
    let d4 = pins.gpio10.into_push_pull_output();
    let d5 = pins.gpio11.into_push_pull_output();
    let d6 = pins.gpio12.into_push_pull_output();
    let d7 = pins.gpio13.into_push_pull_output();
    let mut buttons = [
        (pins.gpio19.into_pull_up_input().into_dyn_pin(), MenuKey::Up, false),
        (pins.gpio20.into_pull_up_input().into_dyn_pin(), MenuKey::Down, false),
        (pins.gpio21.into_pull_up_input().into_dyn_pin(), MenuKey::Select, false),
    ];

    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(FourBit::new(rs, e, (d4, d5, d6, d7)), timer, config);
    let mut frame = Frame::<16, 2>::new(&config);
    let mut menu = Menu::new();
    let mut cooker = Cooker::START;

    loop {
        let mut new_key = None;
        for (pin, key, was_pressed) in &mut buttons {
            let is_pressed = unwrap!(pin.is_low());
            if is_pressed && !*was_pressed {
                new_key = Some(*key);
            }
            *was_pressed = is_pressed;
        }

        menu.show(&mut frame, new_key, |page| cooker.items(page));
        // A flush sends nothing when nothing has changed.
        unwrap!(lcd.flush(&mut frame));
        timer.delay_ms(DEBOUNCE_MS);
    }
}
