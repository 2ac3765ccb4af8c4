//! The work of `write_bytes` through ag-lcd, which needs all pins to be of one type.
#![no_std]
#![no_main]

use core::convert::Infallible;

use ag_lcd::{LcdDisplay, Lines};
use embedded_hal::digital::{ErrorType, OutputPin};
use size::{Delay, set_pin};

size::entry!(program);

fn program() {
    let [rs, e, d4, d5, d6, d7] = [0, 2, 4, 5, 6, 7].map(AnyPin);
    let unready = LcdDisplay::new(rs, e, Delay).with_half_bus(d4, d5, d6, d7);
    let mut lcd = unready.with_lines(Lines::TwoLines).build();
    lcd.print("Hello");
    lcd.set_position(0, 1);
    lcd.print("world");
    lcd.clear();
}

struct AnyPin(u8);

impl ErrorType for AnyPin {
    type Error = Infallible;
}

impl OutputPin for AnyPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        set_pin(self.0, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        set_pin(self.0, true);
        Ok(())
    }
}
