//! The work of `print` with a delay that loops, which shows how often the driver inlines it.
#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use hd44780_lcd::bus::FourBit;
use size::{CONFIG, DATA, E, RS, read};

size::entry!(|| size::print(FourBit::new(RS, E, DATA), LoopingDelay, CONFIG));

/// Watches a counter that steps every 64 ns.
struct LoopingDelay;

impl DelayNs for LoopingDelay {
    fn delay_ns(&mut self, ns: u32) {
        let (start, steps) = (read(), ns.div_ceil(64));
        while read().wrapping_sub(start) <= steps {}
    }
}
