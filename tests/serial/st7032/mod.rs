//! The ST7032 and ST7036.

mod features;
mod modules;

use hd44780_lcd::Config;
use hd44780_lcd::controller::St7032Chip;
use hd44780_lcd::sim::{Panel, Simulator};

use crate::exercise;
use crate::native_i2c::clocks;
use crate::support::FAULTY_DELAYS;
use crate::support::display::{Style, in_every_style};
use crate::support::links::Link;

type Display = crate::support::display::Display<St7032Chip>;

const AQM1602: Config = Config::AQM1602_3V3;

fn slowest(panel: Panel) -> Simulator {
    Simulator::new(panel).with_oscillator_khz(350)
}

fn aqm1602(link: Link, style: Style) -> Display {
    Display::new(&slowest(Panel::st7032(16, 2)), AQM1602, link, style)
}

fn dogm163(config: Config, link: Link, style: Style) -> Display {
    Display::new(&slowest(Panel::st7036(16, 3)), config, link, style)
}

/// One link of each kind, in each style that has direct calls.
fn common_set_ups() -> impl Iterator<Item = (Link, Style)> {
    let links = [Link::I2C, Link::SPI, Link::FOUR_BIT, Link::EIGHT_BIT];
    in_every_style(links).into_iter().filter(|&(_, style)| style != Style::Polled)
}

#[test]
fn both_chips_work_on_every_bus_in_every_style() {
    for (link, style) in in_every_style(Link::parallel().chain([Link::I2C, Link::SPI])) {
        exercise(aqm1602(link, style), &AQM1602);
        let (sim, config) = (slowest(Panel::st7036(16, 2)), Config::DOGM162_3V3);
        exercise(Display::new(&sim, config, link, style), &config);
    }
}

#[test]
fn no_clock_overruns_the_controller_and_nothing_is_read() {
    for link in clocks().chain([100_000, 1_000_000].map(|hz| Link::Spi { hz })) {
        let display = aqm1602(link, Style::Blocking);
        let sim = display.sim.clone();
        exercise(display, &AQM1602);
        assert!(sim.i2c_log().iter().all(|message| !message.is_read()));
    }
}

#[test]
fn no_faulty_delay_overruns_the_controller() {
    for (link, style) in common_set_ups() {
        for fault in FAULTY_DELAYS {
            let sim = slowest(Panel::st7032(16, 2)).with_pin_cost_ns(0);
            let (bus, delay) = (link.bus(&sim), sim.faulty_delay(fault));
            exercise(Display::on(&sim, AQM1602, bus, delay, style), &AQM1602);
        }
    }
}
