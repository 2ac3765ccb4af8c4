//! A 16x2 paced by its busy flag: a heart that beats between two custom glyphs.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use hd44780_lcd::{Config, Geometry, Glyph, Hd44780, bus::FourBit};
use stm32f4xx_hal::{pac, prelude::*, rcc};
use {defmt_rtt as _, panic_probe as _};

const SMALL_HEART: Glyph = Glyph::new([0, 0, 0b01010, 0b01110, 0b00100, 0, 0, 0]);
#[rustfmt::skip]
const BIG_HEART: Glyph = Glyph::from_picture([
    b".....",
    b".#.#.",
    b"#####",
    b"#####",
    b".###.",
    b"..#..",
    b".....",
    b".....",
]);

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = unwrap!(pac::Peripherals::take());
    let core = unwrap!(cortex_m::Peripherals::take());
    let mut rcc = chip.RCC.freeze(rcc::Config::hsi().sysclk(84.MHz()));
    let delay = core.SYST.delay(&rcc.clocks);
    let (port_a, port_b) = (chip.GPIOA.split(&mut rcc), chip.GPIOB.split(&mut rcc));

    let rs = port_a.pa8.into_push_pull_output();
    let rw = port_a.pa9.into_push_pull_output();
    let e = port_a.pa10.into_push_pull_output();
    // These lines rise to 5 V. The pins tolerate that as long as their own pulls stay off.
    let d4 = port_b.pb12.into_open_drain_output();
    let d5 = port_b.pb13.into_open_drain_output();
    let d6 = port_b.pb14.into_open_drain_output();
    let d7 = port_b.pb15.into_open_drain_output();

    let bus = FourBit::open_drain(rs, rw, e, (d4, d5, d6, d7));
    let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
    unwrap!(lcd.init());
    unwrap!(lcd.define_glyph(0, &SMALL_HEART));
    unwrap!(lcd.define_glyph(1, &BIG_HEART));
    unwrap!(lcd.print("Hello,\nBlack Pill!"));
    info!("Greeting sent. If nothing shows, turn the contrast pot.");

    loop {
        for heart in ["\u{0}", "\u{1}"] {
            unwrap!(lcd.set_cursor(15, 0));
            unwrap!(lcd.print(heart));
            lcd.delay_mut().delay_ms(500);
        }
    }
}
