//! Two cursor moves and 32 characters, through the module `raw`.
#![no_std]
#![no_main]

use hd44780_lcd::Timing;
use hd44780_lcd::bus::FourBit;
use hd44780_lcd::controller::hd44780::{Instruction, Lines, Raw, Setup};
use size::{DATA, Delay, E, RS};

cpu::entry!(program);

fn program() {
    let [top, bottom] = cpu::rows();
    let mut lcd = Raw::new(FourBit::new(RS, E, DATA), Delay, Timing::DEFAULT);
    lcd.init(Setup::new(Lines::Two)).unwrap();
    cpu::measure("work", || {
        lcd.send(Instruction::SetDdramAddress(0x00)).unwrap();
        lcd.write(top.as_bytes()).unwrap();
        lcd.send(Instruction::SetDdramAddress(0x40)).unwrap();
        lcd.write(bottom.as_bytes()).unwrap();
    });
    cpu::expect_text();
}
