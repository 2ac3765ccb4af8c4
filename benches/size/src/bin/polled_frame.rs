//! The work of `frame` through `poll_flush`.
#![no_std]
#![no_main]

use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::{Error, Frame, Hd44780, Now};
use size::{CONFIG, DATA, Delay, E, RS, read};

size::entry!(program);

fn program() -> Result<(), Error<PinError>> {
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("Hello\nworld");
    nb::block!(lcd.poll_flush(&mut frame, Now::micros(read())))
}
