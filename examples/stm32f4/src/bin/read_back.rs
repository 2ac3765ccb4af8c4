//! Reads a 16x2 through a PCF8574 I2C backpack, and repairs the screen when it is wrong.
//!
//! The first row shows "Hello" and the codes that were read back from it. The second row shows the
//! result of the self-test, and how many of the checks so far found the screen to be good.
#![no_std]
#![no_main]

use defmt::info;
use hd44780_lcd::bus::Pcf8574;
use hd44780_lcd::{Align, Area, Config, Diagnosis, Frame, Geometry, Hd44780, Health};
use stm32f4xx_hal::{pac, prelude::*, rcc};
use {defmt_rtt as _, panic_probe as _};

/// A backpack with a PCF8574A usually has the address 0x3F instead.
const ADDRESS: u8 = 0x27;
const I2C_HZ: u32 = 100_000;
const CHECK_PERIOD_MS: u32 = 250;
const STATUS: Area = Area::in_row(0, 1, 16);

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    let core = cortex_m::Peripherals::take().unwrap();
    let mut rcc = chip.RCC.freeze(rcc::Config::hsi().sysclk(84.MHz()));
    let delay = core.SYST.delay(&rcc.clocks);
    let port_b = chip.GPIOB.split(&mut rcc);
    let (scl, sda) = (port_b.pb6, port_b.pb7);
    let i2c = chip.I2C1.i2c((scl, sda), I2C_HZ.Hz(), &mut rcc);

    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(Pcf8574::new(i2c, ADDRESS).with_clock_hz(I2C_HZ), delay, config);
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
