//! A 16x2 behind a PCF8574 I2C backpack, at whichever address answers.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use hd44780_lcd::bus::{Pcf8574, probe};
use hd44780_lcd::{Config, Geometry, Hd44780};
use pico_lcd::Pico;
use rp2040_hal::{I2C, fugit::RateExtU32};

const I2C_HZ: u32 = 100_000;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, timer, i2c0, mut resets, clocks, .. } = Pico::take();
    let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
    let mut i2c = I2C::i2c0(i2c0, sda, scl, I2C_HZ.Hz(), &mut resets, &clocks.system_clock);

    let address = unwrap!(unwrap!(probe(&mut i2c)).next(), "No backpack answered.");
    info!("Backpack at {:#x}. If nothing shows, turn its contrast pot.", address);

    let bus = Pcf8574::new(i2c, address).with_clock_hz(I2C_HZ);
    let mut lcd = Hd44780::new(bus, timer, Config::new(Geometry::LCD_16X2));
    unwrap!(lcd.init());
    unwrap!(write!(lcd, "Hello, Pico!\nI2C address {address:#04X}"));

    loop {
        rp2040_hal::arch::wfi();
    }
}
