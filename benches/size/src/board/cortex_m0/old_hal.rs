//! The same pins and delay under embedded-hal 0.2, which hd44780-driver 0.4 needs.

use core::convert::Infallible;

use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use embedded_hal_02::digital::v2::OutputPin;

use super::{Delay, Pin, WAIT_MS, WAIT_US, set_pin, write};

impl<const NUMBER: u8> OutputPin for Pin<NUMBER> {
    type Error = Infallible;

    fn set_low(&mut self) -> Result<(), Infallible> {
        set_pin(NUMBER, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        set_pin(NUMBER, true);
        Ok(())
    }
}

impl DelayUs<u16> for Delay {
    fn delay_us(&mut self, us: u16) {
        write(WAIT_US, us.into());
    }
}

impl DelayMs<u8> for Delay {
    fn delay_ms(&mut self, ms: u8) {
        write(WAIT_MS, ms.into());
    }
}
