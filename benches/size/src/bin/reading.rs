//! `print`, and a reading with one decimal, from an integer.
#![no_std]
#![no_main]

use core::hint::black_box;

use hd44780_lcd::Decimal;
use hd44780_lcd::bus::FourBit;
use size::{CONFIG, DATA, Delay, E, RS};

size::entry!(|| {
    let bus = FourBit::new(RS, E, DATA);
    size::print_and(bus, Delay, CONFIG, |lcd| write!(lcd, "{}°C", Decimal::new(black_box(215), 1)))
});
