//! The work of `write_bytes` through the module `raw`.
#![no_std]
#![no_main]

use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::controller::hd44780::{Instruction, Lines, Raw, Setup};
use hd44780_lcd::{Error, Timing};
use size::{DATA, Delay, E, RS};

size::entry!(program);

fn program() -> Result<(), Error<PinError>> {
    let mut lcd = Raw::new(FourBit::new(RS, E, DATA), Delay, Timing::DEFAULT);
    lcd.init(Setup::new(Lines::Two))?;
    lcd.write(b"Hello")?;
    lcd.send(Instruction::SetDdramAddress(0x40))?;
    lcd.write(b"world")?;
    lcd.send(Instruction::ClearDisplay)
}
