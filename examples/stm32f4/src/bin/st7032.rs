//! An AQM1602 at 3.3 V, whose ST7032 has I2C built in. It steps through the useful range of the
//! contrast, so that you can choose the best value for your module.
#![no_std]
#![no_main]

use hd44780_lcd::{Config, St7032, bus::NativeI2c};
use stm32f4xx_hal::{pac, prelude::*, rcc};
use {defmt_rtt as _, panic_probe as _};

const I2C_HZ: u32 = 100_000;

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    let core = cortex_m::Peripherals::take().unwrap();
    let mut rcc = chip.RCC.freeze(rcc::Config::hsi().sysclk(84.MHz()));
    let delay = core.SYST.delay(&rcc.clocks);
    let port_b = chip.GPIOB.split(&mut rcc);
    let (scl, sda) = (port_b.pb6, port_b.pb7);
    let i2c = chip.I2C1.i2c((scl, sda), I2C_HZ.Hz(), &mut rcc);

    let bus = NativeI2c::new(i2c, 0x3E).with_clock_hz(I2C_HZ);
    let mut lcd = St7032::new(bus, delay, Config::AQM1602_3V3);
    // The ST7032's ROM has these accented letters.
    lcd.print("Café à 3,3 V").unwrap();

    loop {
        for contrast in 28..=42 {
            lcd.set_contrast(contrast).unwrap();
            lcd.set_cursor(0, 1).unwrap();
            write!(lcd, "Contrast {contrast}").unwrap();
            lcd.delay_mut().delay_ms(500);
        }
    }
}
