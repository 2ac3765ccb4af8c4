//! Two cursor moves and 32 characters, through `print`.
#![no_std]
#![no_main]

use hd44780_lcd::bus::FourBit;
use hd44780_lcd::{Config, Geometry, Hd44780};
use size::{DATA, Delay, E, RS};

cpu::entry!(program);

fn program() {
    let [top, bottom] = cpu::rows();
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, Config::new(Geometry::LCD_16X2));
    lcd.init().unwrap();
    cpu::measure("work", || {
        lcd.set_cursor(0, 0).unwrap();
        lcd.print(top).unwrap();
        lcd.set_cursor(0, 1).unwrap();
        lcd.print(bottom).unwrap();
    });
    cpu::expect_text();
}
