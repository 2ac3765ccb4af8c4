//! A 16x2 drawn through a frame by the async driver, while another task blinks the LED.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_time::{Delay, Duration, Instant, Ticker, Timer};
use hd44780_lcd::asynch::{Hd44780, MixedDelay};
use hd44780_lcd::{Area, Config, Frame, Geometry, bus::FourBit};
use {defmt_rtt as _, panic_probe as _};

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let pico = embassy_rp::init(Default::default());
    spawner.spawn(blink(Output::new(pico.PIN_25, Level::Low)).unwrap());

    let rs = Output::new(pico.PIN_2, Level::Low);
    let e = Output::new(pico.PIN_3, Level::Low);
    let d4 = Output::new(pico.PIN_10, Level::Low);
    let d5 = Output::new(pico.PIN_11, Level::Low);
    let d6 = Output::new(pico.PIN_12, Level::Low);
    let d7 = Output::new(pico.PIN_13, Level::Low);

    // Embassy's `Delay` can both await and block. The waits of a few microseconds block, because
    // a trip through the executor would take longer. Other tasks run after each character.
    let delay = MixedDelay::new(Delay, Delay).with_threshold_us(20);
    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(FourBit::new(rs, e, (d4, d5, d6, d7)), delay, config);
    let mut frame = Frame::<16, 2>::new(&config);
    let mut ticker = Ticker::every(Duration::from_secs(1));
    unwrap!(lcd.init().await);
    info!("Display started. If nothing shows, turn the contrast pot.");

    loop {
        let seconds = Instant::now().as_secs();
        frame.clear();
        unwrap!(write!(frame, "Async, up {seconds} s"));
        unwrap!(frame.horizontal_bar(Area::in_row(0, 1, 16), (seconds % 80) as u32, 80));
        unwrap!(lcd.flush(&mut frame).await);
        ticker.next().await;
    }
}

#[embassy_executor::task]
async fn blink(mut led: Output<'static>) {
    loop {
        led.toggle();
        Timer::after_millis(250).await;
    }
}
