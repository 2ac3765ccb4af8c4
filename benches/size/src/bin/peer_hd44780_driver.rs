//! The work of `write_bytes` through hd44780-driver.
#![no_std]
#![no_main]

use hd44780_driver::{HD44780, error::Result};
use size::{DATA, Delay, E, RS};

size::entry!(program);

fn program() -> Result<()> {
    let ((d4, d5, d6, d7), delay) = (DATA, &mut Delay);
    let mut lcd = HD44780::new_4bit(RS, E, d4, d5, d6, d7, delay)?;
    lcd.write_str("Hello", delay)?;
    lcd.set_cursor_pos(0x40, delay)?;
    lcd.write_str("world", delay)?;
    lcd.clear(delay)
}
