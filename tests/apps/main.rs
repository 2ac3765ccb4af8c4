//! The terminal, the menu and bitmaps. `checks/vt100` compares the terminal with another emulator.

#[path = "../support/mod.rs"]
mod support;

#[cfg(feature = "embedded-graphics")]
mod bitmap;
mod decimal;
mod menu;
mod terminal;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780};

const CONFIG: Config = Config::new(Geometry::LCD_16X2);

/// A display that shows `frame`.
fn shown(frame: &mut Frame<16, 2>) -> Simulator {
    let sim = Simulator::new(Panel::LCD_16X2);
    Hd44780::new(sim.four_bit(), sim.delay(), CONFIG).flush(frame).unwrap();
    sim
}
