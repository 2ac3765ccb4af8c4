//! The Wintek WD-C2401P: an HD66717 with 24 columns, a reset pin and no contrast pot.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use hd44780_lcd::bus::{EightBit, WithReset};
use hd44780_lcd::{Config, Hd66717};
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
    let reset = pins.gpio14.into_push_pull_output();

    let bus = WithReset::new(EightBit::new(rs, e, (d0, d1, d2, d3, d4, d5, d6, d7)), reset);
    let mut lcd = Hd66717::new(bus, timer, Config::WD_C2401P);
    unwrap!(lcd.init());
    unwrap!(lcd.set_contrast(14));
    unwrap!(lcd.print("All twenty-four columns!"));
    info!("Text sent. If it is faint, set the contrast to 15.");

    loop {
        rp2040_hal::arch::wfi();
    }
}
