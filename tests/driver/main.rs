//! The HD44780 driver on GPIO, against the simulator.

#[path = "../support/mod.rs"]
mod support;

mod api;
mod call;
mod failures;
mod glyphs;
mod init;
mod instructions;
mod layouts;
mod mixing;
mod model;
mod polling;
mod random;
mod recovery;
mod refusals;
mod text;
mod timing;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Geometry};
use support::wires::{TestLcd, Wires};

const CONFIG: Config = Config::new(Geometry::LCD_16X2);

/// An initialised 16x2.
fn ready(wires: Wires) -> (Simulator, TestLcd) {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = wires.lcd(&sim, CONFIG);
    lcd.init().unwrap();
    (sim, lcd)
}
