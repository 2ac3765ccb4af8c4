//! A full 20x4 frame that is cleared, drawn and flushed twice.
#![no_std]
#![no_main]

use hd44780_lcd::Hd44780;
use hd44780_lcd::bus::FourBit;
use size::{DATA, Delay, E, RS};

cpu::entry!(program);

fn program() {
    let rows = cpu::rows();
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, cpu::CONFIG_20X4);
    let mut frame = cpu::new_frame();
    lcd.init().unwrap();
    for name in ["first", "unchanged"] {
        cpu::measure(name, || {
            cpu::draw(&mut frame, &rows);
            lcd.flush(&mut frame).unwrap();
        });
        cpu::expect_text();
    }
}
