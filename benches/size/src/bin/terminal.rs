//! A terminal that may get any byte, with no font.
#![no_std]
#![no_main]

use core::hint::black_box;

use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::{Error, Frame, Hd44780, Terminal};
use size::{CONFIG, DATA, Delay, E, RS};

size::entry!(program);

fn program() -> Result<(), Error<PinError>> {
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, CONFIG);
    let mut terminal = Terminal::new(Frame::<16, 2>::new(&CONFIG));
    loop {
        terminal.feed(&[black_box(0)]);
        lcd.flush(terminal.frame_mut())?;
    }
}
