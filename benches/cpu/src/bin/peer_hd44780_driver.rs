//! The work of `print` through hd44780-driver.
#![no_std]
#![no_main]

use hd44780_driver::HD44780;
use size::{DATA, Delay, E, RS};

cpu::entry!(program);

fn program() {
    let [top, bottom] = cpu::rows();
    let ((d4, d5, d6, d7), delay) = (DATA, &mut Delay);
    let mut lcd = HD44780::new_4bit(RS, E, d4, d5, d6, d7, delay).unwrap();
    cpu::measure("work", || {
        lcd.set_cursor_pos(0x00, delay).unwrap();
        lcd.write_str(top, delay).unwrap();
        lcd.set_cursor_pos(0x40, delay).unwrap();
        lcd.write_str(bottom, delay).unwrap();
    });
    cpu::expect_text();
}
