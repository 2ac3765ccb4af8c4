//! The characters of ROM A00, and no substitutes for others.
#![no_std]
#![no_main]

use hd44780_lcd::bus::FourBit;
use size::{CONFIG, DATA, Delay, E, RS};

size::entry!(|| size::print(FourBit::new(RS, E, DATA), Delay, CONFIG.without_substitutes()));
