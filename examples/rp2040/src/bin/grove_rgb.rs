//! A Grove LCD RGB Backlight. Its controller and its backlight are two devices on one I2C bus.
#![no_std]
#![no_main]

use core::cell::RefCell;

use defmt::unwrap;
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::i2c::RefCellDevice;
use hd44780_lcd::backlight::{I2cRgb, RgbModule};
use hd44780_lcd::{Config, Geometry, Hd44780, bus::NativeI2c};
use pico_lcd::Pico;
use rp2040_hal::{I2C, fugit::RateExtU32};

const I2C_HZ: u32 = 100_000;
const COLORS: [(&str, [u8; 3]); 3] =
    [("orange", [255, 128, 0]), ("green", [0, 255, 0]), ("blue", [0, 0, 255])];

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, mut timer, i2c0, mut resets, clocks, .. } = Pico::take();
    let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
    let i2c = I2C::i2c0(i2c0, sda, scl, I2C_HZ.Hz(), &mut resets, &clocks.system_clock);
    let i2c = RefCell::new(i2c);

    let bus = NativeI2c::new(RefCellDevice::new(&i2c), 0x3E).with_clock_hz(I2C_HZ);
    let mut lcd = Hd44780::new(bus, timer, Config::new(Geometry::LCD_16X2));
    // The version is printed on the board.
    let mut backlight = I2cRgb::new(RefCellDevice::new(&i2c), RgbModule::GroveV5);
    unwrap!(lcd.print("Hello, Grove!"));

    loop {
        for (name, [red, green, blue]) in COLORS {
            unwrap!(backlight.set_color(red, green, blue));
            unwrap!(lcd.clear_row(1));
            unwrap!(lcd.print(name));
            timer.delay_ms(1000);
        }
    }
}
