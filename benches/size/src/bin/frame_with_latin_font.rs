//! Init, draw and flush, with the Latin letters of the built-in font.
#![no_std]
#![no_main]

use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::{Config, Error, Font, Frame, Geometry, Hd44780};
use size::{DATA, Delay, E, RS};

size::entry!(program);

fn program() -> Result<(), Error<PinError>> {
    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, config);
    let mut frame = Frame::<16, 2>::new(&config).with_font(&Font::LATIN);
    frame.print("Hello\nworld");
    lcd.flush(&mut frame)
}
