//! A menu of one `u8` and one toggle, which may get any key.
#![no_std]
#![no_main]

use core::hint::black_box;

use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::{Error, Frame, Hd44780, Menu};
use size::{CONFIG, DATA, Delay, E, RS};

size::entry!(program);

fn program() -> Result<(), Error<PinError>> {
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    let mut menu = Menu::new();
    let (mut speed, mut pump) = (3u8, false);
    loop {
        menu.show(&mut frame, black_box(None), |page| {
            page.number("Speed", &mut speed, 1..=9, 1, "");
            page.toggle("Pump", &mut pump);
        });
        lcd.flush(&mut frame)?;
    }
}
