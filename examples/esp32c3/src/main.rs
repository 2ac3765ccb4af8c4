//! A 16x2 behind a PCF8574 I2C backpack, at whichever address answers: a count of seconds.
#![no_std]
#![no_main]

use esp_hal::delay::Delay;
use esp_hal::i2c::master::{self, I2c};
use esp_hal::time::Rate;
use esp_println::println;
use hd44780_lcd::bus::{Pcf8574, probe};
use hd44780_lcd::{Config, Geometry, Hd44780};

const I2C_HZ: u32 = 100_000;

// The bootloader starts only a program that has this description.
esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let i2c_config = master::Config::default().with_frequency(Rate::from_hz(I2C_HZ));
    let mut i2c =
        I2c::new(chip.I2C0, i2c_config).unwrap().with_sda(chip.GPIO4).with_scl(chip.GPIO5);

    let address = probe(&mut i2c).unwrap().next().expect("No backpack answered.");
    println!("Backpack at {address:#x}. If nothing shows, turn its contrast pot.");

    let bus = Pcf8574::new(i2c, address).with_clock_hz(I2C_HZ);
    let mut lcd = Hd44780::new(bus, Delay::new(), Config::new(Geometry::LCD_16X2));
    lcd.init().unwrap();
    lcd.print("Hello, ESP32-C3").unwrap();

    let mut seconds = 0_u32;
    loop {
        lcd.set_cursor(0, 1).unwrap();
        write!(lcd, "Up {seconds} s").unwrap();
        lcd.delay_mut().delay_millis(1000);
        seconds += 1;
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    println!("{info}");
    loop {
        core::hint::spin_loop();
    }
}
