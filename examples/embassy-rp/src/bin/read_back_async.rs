//! Reads a 16x2 through a PCF8574 I2C backpack, and repairs the screen when it is wrong.
//!
//! The first row shows "Hello" and the codes that were read back from it. The second row shows the
//! result of the self-test, and how many of the checks so far found the screen to be good.
#![no_std]
#![no_main]

use defmt::info;
use embassy_executor::Spawner;
use embassy_rp::i2c::{self, I2c};
use embassy_rp::{bind_interrupts, peripherals::I2C0};
use embassy_time::{Delay, Timer};
use hd44780_lcd::bus::Pcf8574;
use hd44780_lcd::{Align, Area, Config, Diagnosis, Frame, Geometry, Hd44780, Health, asynch};
use {defmt_rtt as _, panic_probe as _};

/// A backpack with a PCF8574A usually has the address 0x3F instead.
const ADDRESS: u8 = 0x27;
const I2C_HZ: u32 = 100_000;
const CHECK_PERIOD_MS: u64 = 250;
const STATUS: Area = Area::in_row(0, 1, 16);

bind_interrupts!(struct Interrupts {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let pico = embassy_rp::init(Default::default());
    let (sda, scl) = (pico.PIN_4, pico.PIN_5);
    let mut i2c_config = i2c::Config::default();
    i2c_config.frequency = I2C_HZ;
    let i2c = I2c::new_async(pico.I2C0, scl, sda, Interrupts, i2c_config);

    // Only the blocking driver has the self-test. It hands the bus on to the async driver.
    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(Pcf8574::new(i2c, ADDRESS).with_clock_hz(I2C_HZ), Delay, config);
    let diagnosis = lcd.self_test().unwrap();
    let (bus, delay) = lcd.release();
    let mut lcd = asynch::Hd44780::new(bus, delay, config);
    info!("Self-test: {}", diagnosis);
    let verdict = if matches!(diagnosis, Diagnosis::AllWell { .. }) { "ok" } else { "bad" };

    let mut frame = Frame::<16, 2>::new(&config);
    frame.print("Hello ");
    lcd.flush(&mut frame).await.unwrap();
    let mut codes = [0; 5];
    lcd.read_ddram(0x00, &mut codes).await.unwrap();
    for code in codes {
        write!(frame, "{code:02X}").unwrap();
    }

    let (mut good, mut checks) = (0_u32, 0_u32);
    loop {
        frame
            .field(STATUS, Align::Left, format_args!("Test {verdict}, {good} of {checks}"))
            .unwrap();
        lcd.flush(&mut frame).await.unwrap();
        Timer::after_millis(CHECK_PERIOD_MS).await;

        checks += 1;
        if lcd.check(&mut frame).await.unwrap() == Health::Good {
            good += 1;
        } else {
            lcd.recover(&mut frame).await.unwrap();
        }
    }
}
