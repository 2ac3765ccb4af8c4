//! Statics as large as the types whose RAM is measured. The pins and the delay take none.
#![no_std]
#![no_main]

use hd44780_lcd::bus::{FourBit, Pcf8574};
use hd44780_lcd::{Frame, Hd44780};
use size::serial::Serial;
use size::{Delay, Pin};

macro_rules! sizes {
    ($($name:ident: $Type:ty,)*) => {
        $(#[unsafe(no_mangle)] static $name: [u8; size_of::<$Type>()] = [0; size_of::<$Type>()];)*
        size::entry!(|| core::hint::black_box([$($name.as_ptr()),*]));
    };
}

sizes! {
    DRIVER: Hd44780<FourBit<Pin<0>, Pin<0>, [Pin<0>; 4]>, Delay>,
    DRIVER_ON_I2C: Hd44780<Pcf8574<Serial>, Delay>,
    FRAME_16X2: Frame<16, 2>,
    FRAME_20X4: Frame<20, 4>,
    AG_LCD: ag_lcd::LcdDisplay<Pin<0>, Delay>,
    HD44780_DRIVER: hd44780_driver::HD44780<
        hd44780_driver::bus::FourBitBus<Pin<0>, Pin<0>, Pin<0>, Pin<0>, Pin<0>, Pin<0>>,
    >,
}
