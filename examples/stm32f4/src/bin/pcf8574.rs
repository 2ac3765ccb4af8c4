//! A 16x2 behind a PCF8574 I2C backpack, at whichever address answers: a count of seconds.
#![no_std]
#![no_main]

use defmt::info;
use hd44780_lcd::bus::{Pcf8574, probe};
use hd44780_lcd::{Config, Geometry, Hd44780};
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
    let mut i2c = chip.I2C1.i2c((scl, sda), I2C_HZ.Hz(), &mut rcc);

    let address = probe(&mut i2c).unwrap().next().expect("No backpack answered.");
    info!("Backpack at {:#x}. If nothing shows, turn its contrast pot.", address);

    let bus = Pcf8574::new(i2c, address).with_clock_hz(I2C_HZ);
    let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
    lcd.init().unwrap();
    write!(lcd, "I2C address {address:#04X}").unwrap();

    let mut seconds = 0_u32;
    loop {
        lcd.set_cursor(0, 1).unwrap();
        write!(lcd, "Up {seconds} s").unwrap();
        lcd.delay_mut().delay_ms(1000);
        seconds += 1;
    }
}
