//! Reads a 16x2 through a PCF8574 I2C backpack, and repairs the screen when it is wrong.
//!
//! The first row shows "Hello" and the codes that were read back from it. The second row shows the
//! result of the self-test, and how many of the checks so far found the screen to be good.
#![no_std]
#![no_main]

use defmt::info;
use embedded_hal::delay::DelayNs;
use hd44780_lcd::bus::Pcf8574;
use hd44780_lcd::{Align, Area, Config, Diagnosis, Frame, Geometry, Hd44780, Health};
use pico_lcd::Pico;
use rp2040_hal::{I2C, fugit::RateExtU32};

/// A backpack with a PCF8574A usually has the address 0x3F instead.
const ADDRESS: u8 = 0x27;
const I2C_HZ: u32 = 100_000;
const CHECK_PERIOD_MS: u32 = 250;
const STATUS: Area = Area::in_row(0, 1, 16);

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, timer, i2c0, mut resets, clocks, .. } = Pico::take();
    let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
    let i2c = I2C::i2c0(i2c0, sda, scl, I2C_HZ.Hz(), &mut resets, &clocks.system_clock);

    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(Pcf8574::new(i2c, ADDRESS).with_clock_hz(I2C_HZ), timer, config);
    let diagnosis = lcd.self_test().unwrap();
    info!("Self-test: {}", diagnosis);
    let verdict = if matches!(diagnosis, Diagnosis::AllWell { .. }) { "ok" } else { "bad" };

    let mut frame = Frame::<16, 2>::new(&config);
    frame.print("Hello ");
    lcd.flush(&mut frame).unwrap();
    let mut codes = [0; 5];
    lcd.read_ddram(0x00, &mut codes).unwrap();
    for code in codes {
        write!(frame, "{code:02X}").unwrap();
    }

    let (mut good, mut checks) = (0_u32, 0_u32);
    loop {
        frame
            .field(STATUS, Align::Left, format_args!("Test {verdict}, {good} of {checks}"))
            .unwrap();
        lcd.flush(&mut frame).unwrap();
        lcd.delay_mut().delay_ms(CHECK_PERIOD_MS);

        checks += 1;
        if lcd.check(&mut frame).unwrap() == Health::Good {
            good += 1;
        } else {
            lcd.recover(&mut frame).unwrap();
        }
    }
}
