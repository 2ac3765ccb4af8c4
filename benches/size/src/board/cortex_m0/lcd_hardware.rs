//! The same pins and delay under the traits of the lcd crate.

use embedded_hal::delay::DelayNs;

use super::{Delay, set_pin};

pub struct LcdHardware;

impl lcd::Hardware for LcdHardware {
    #[inline]
    fn rs(&mut self, high: bool) {
        set_pin(0, high);
    }

    #[inline]
    fn enable(&mut self, high: bool) {
        set_pin(2, high);
    }

    #[inline]
    fn data(&mut self, data: u8) {
        (0..4).for_each(|bit| set_pin(4 + bit, data >> bit & 1 == 1));
    }
}

impl lcd::Delay for LcdHardware {
    #[inline]
    fn delay_us(&mut self, us: u32) {
        Delay.delay_us(us);
    }
}
