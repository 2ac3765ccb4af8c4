//! What goes wrong for users of other drivers, each as a scenario with its right result.
//! Every `assert_rows` also checks that no datasheet rule was broken.
//!
//! Those about sharing the delay and mixing pin types are in `tests/driver/api.rs`. The board
//! examples show each HAL's pin types.

#[path = "../support/mod.rs"]
mod support;

mod backpacks;
mod busy_flag;
mod clones;
mod glyphs;
mod lost_sync;
mod power;
mod text;
mod timing;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Geometry};
use support::wires::{TestLcd, Wires};

const LCD_16X2: Config = Config::new(Geometry::LCD_16X2);
const LCD_20X4: Config = Config::new(Geometry::LCD_20X4);

fn sim_16x2() -> Simulator {
    Simulator::new(Panel::LCD_16X2).with_pin_cost_ns(0)
}

/// The commonest wiring: four bits, R/W grounded.
fn lcd(sim: &Simulator, config: Config) -> TestLcd {
    Wires::FourBit.lcd(sim, config)
}
