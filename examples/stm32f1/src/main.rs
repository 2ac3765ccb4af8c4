//! A 16x2 on six GPIO pins: a greeting and a count of seconds.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use hd44780_lcd::{Config, Geometry, Hd44780, bus::FourBit};
use stm32f1xx_hal::{pac, prelude::*, rcc};
use {defmt_rtt as _, panic_probe as _};

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = unwrap!(pac::Peripherals::take());
    let mut flash = chip.FLASH.constrain();
    let mut rcc = chip.RCC.freeze(rcc::Config::hse(8.MHz()).sysclk(72.MHz()), &mut flash.acr);
    // The timer must count microseconds. At 1 kHz, this HAL skips every wait of up to 1 ms.
    let delay = chip.TIM2.delay_us(&mut rcc);
    let (mut port_a, mut port_b) = (chip.GPIOA.split(&mut rcc), chip.GPIOB.split(&mut rcc));

    let rs = port_a.pa8.into_push_pull_output(&mut port_a.crh);
    let e = port_a.pa10.into_push_pull_output(&mut port_a.crh);
    let d4 = port_b.pb12.into_push_pull_output(&mut port_b.crh);
    let d5 = port_b.pb13.into_push_pull_output(&mut port_b.crh);
    let d6 = port_b.pb14.into_push_pull_output(&mut port_b.crh);
    let d7 = port_b.pb15.into_push_pull_output(&mut port_b.crh);

    let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
    let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
    unwrap!(lcd.init());
    unwrap!(lcd.print("Hello, Blue Pill"));
    info!("Greeting sent. If nothing shows, turn the contrast pot.");

    let mut seconds = 0_u32;
    loop {
        unwrap!(lcd.set_cursor(0, 1));
        unwrap!(write!(lcd, "Up {seconds} s"));
        lcd.delay_mut().delay(1.secs());
        seconds += 1;
    }
}
