//! The work of `frame` through the async driver.
#![no_std]
#![no_main]

use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::{Error, Frame, asynch::Hd44780};
use size::asynch::{Timer, block_on};
use size::{CONFIG, DATA, E, RS};

size::entry!(|| block_on(program()));

async fn program() -> Result<(), Error<PinError>> {
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Timer, CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("Hello\nworld");
    lcd.flush(&mut frame).await
}
