//! Init, write, move, write and clear, with character codes.
#![no_std]
#![no_main]

use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::{Config, Error, Geometry, Hd44780};
use size::{DATA, Delay, E, RS};

size::entry!(program);

fn program() -> Result<(), Error<PinError>> {
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, Config::new(Geometry::LCD_16X2));
    lcd.init()?;
    lcd.write_bytes(b"Hello")?;
    lcd.set_cursor(0, 1)?;
    lcd.write_bytes(b"world")?;
    lcd.clear()
}
