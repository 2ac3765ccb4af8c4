//! A stopwatch in a loop that never waits for the display, not even while it initialises.
#![no_std]
#![no_main]

use defmt::{error, unwrap};
use embedded_hal::digital::StatefulOutputPin;
use hd44780_lcd::{Config, Frame, Geometry, Hd44780, Now, bus::FourBit};
use pico_lcd::Pico;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, timer, .. } = Pico::take();
    let rs = pins.gpio2.into_push_pull_output();
    let e = pins.gpio3.into_push_pull_output();
    let d4 = pins.gpio10.into_push_pull_output();
    let d5 = pins.gpio11.into_push_pull_output();
    let d6 = pins.gpio12.into_push_pull_output();
    let d7 = pins.gpio13.into_push_pull_output();
    let mut scope = pins.gpio15.into_push_pull_output();

    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(FourBit::new(rs, e, (d4, d5, d6, d7)), timer, config);
    let mut frame = Frame::<16, 2>::new(&config);
    let mut drawn_tenths = None;

    loop {
        let tenths = timer.get_counter().duration_since_epoch().to_millis() / 100;
        if drawn_tenths != Some(tenths) {
            drawn_tenths = Some(tenths);
            frame.clear();
            unwrap!(write!(frame, "Stopwatch\n{}.{} s", tenths / 10, tenths % 10));
        }

        let now = Now::micros(timer.get_counter_low());
        if let Err(nb::Error::Other(cause)) = lcd.poll_flush(&mut frame, now) {
            error!("{}", cause);
        }

        // Your other work goes here. On an oscilloscope, each edge is one pass of the loop.
        unwrap!(scope.toggle());
    }
}
