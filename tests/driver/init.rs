//! The init flowchart.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Geometry};

use crate::support::wires::Wires;

#[test]
fn a_driver_initialises_on_first_use() {
    for wires in Wires::ALL {
        let sim = Simulator::new(Panel::LCD_16X2);
        wires.lcd(&sim, Config::new(Geometry::LCD_16X2)).print("one\ntwo").unwrap();
        sim.assert_rows(&["one", "two"]);
    }
}
