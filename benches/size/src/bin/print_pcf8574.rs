//! The work of `print` through an I2C backpack.
#![no_std]
#![no_main]

use hd44780_lcd::bus::Pcf8574;
use size::serial::Serial;
use size::{CONFIG, Delay};

size::entry!(|| size::print(Pcf8574::new(Serial, 0x27), Delay, CONFIG));
