//! The US2066 with its own driver. `extra_init.rs` drives it as an HD44780.

mod features;
mod modules;
mod recovery;

use hd44780_lcd::Config;
use hd44780_lcd::controller::Us2066Chip;
use hd44780_lcd::sim::{Panel, Simulator};

use crate::exercise;
use crate::native_i2c::clocks;
use crate::support::display::{Style, in_every_style};
use crate::support::links::Link;
use crate::support::wires::Wires;

type Display = crate::support::display::Display<Us2066Chip>;

const CONFIG: Config = Config::US2066_16X2;

fn oled(link: Link, style: Style) -> Display {
    Display::new(&Simulator::new(Panel::us2066(16, 2)), CONFIG, link, style)
}

fn eight_bit_links() -> impl Iterator<Item = Link> {
    Wires::ALL.into_iter().filter(|wires| !wires.is_four_bit()).map(Link::Gpio)
}

fn with_busy_flag() -> Link {
    eight_bit_links().find(|link| link.can_read()).unwrap()
}

fn contrast(sim: &Simulator) -> u8 {
    sim.us2066_state().unwrap().parameter(0x81).unwrap()
}

#[test]
fn it_works_on_i2c_and_on_eight_bits_in_every_style() {
    for (link, style) in in_every_style(eight_bit_links().chain([Link::I2C])) {
        exercise(oled(link, style), &CONFIG);
    }
}

#[test]
fn no_clock_overruns_the_controller_and_nothing_is_read() {
    for link in clocks() {
        let display = oled(link, Style::Blocking);
        let sim = display.sim.clone();
        exercise(display, &CONFIG);
        assert!(sim.i2c_log().iter().all(|message| !message.is_read()));
    }
}
