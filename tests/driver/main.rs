//! The driver against the simulator. Most tests use an HD44780 on GPIO.

#[path = "../support/mod.rs"]
mod support;

mod api;
mod autoscroll;
mod clearing;
mod failures;
mod faulty_delays;
mod forty_by_four;
mod glyphs;
mod init;
mod instructions;
mod layouts;
mod messages;
#[cfg(feature = "async")]
mod mixed_delay;
mod modules;
mod polling;
mod power;
mod recovery;
mod refusals;
mod text;
mod timing;
mod unseen;
mod ws0010;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Font, Frame, Geometry};
use support::wires::{TestLcd, Wires};

type Display = support::display::Display<hd44780_lcd::controller::Hd44780Chip>;

const CONFIG: Config = Config::new(Geometry::LCD_16X2);

/// An initialised 16x2.
fn ready(wires: Wires) -> (Simulator, TestLcd) {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = wires.lcd(&sim, CONFIG);
    lcd.init().unwrap();
    (sim, lcd)
}

fn frame_of(text: &str) -> Frame<16, 2> {
    let mut frame = Frame::new(&CONFIG).with_font(&Font::LATIN);
    frame.print(text);
    frame
}
