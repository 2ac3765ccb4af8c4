//! Pins and line levels.

use embedded_hal::digital::{InputPin, OutputPin};
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::sim::{Fault, Transfer};

use crate::host::{Host, US, lcd};

#[test]
fn lines_start_at_their_idle_levels() {
    let sim = lcd();
    let levels = [Rw, E, E2, Reset, D0].map(|line| sim.is_high(line));
    assert_eq!(levels, [false, false, false, true, true]);
    let _pins = (sim.pin(D0), sim.pin(Reset), sim.open_drain_pin(Rw));
    assert_eq!([D0, Reset, Rw].map(|line| sim.is_high(line)), [false, true, true]);
}

#[test]
fn a_pin_handed_out_again_keeps_its_level() {
    let sim = lcd();
    sim.pin(Rs).set_high().unwrap();
    sim.open_drain_pin(D7).set_low().unwrap();
    let _pins = (sim.pin(Rs), sim.open_drain_pin(D7));
    assert!(sim.is_high(Rs) && !sim.is_high(D7));
}

#[test]
fn every_pin_call_costs_time_and_counts() {
    for (sim, ns) in [(lcd(), 30), (lcd().with_pin_cost_ns(250), 750)] {
        let mut pin = sim.open_drain_pin(D7);
        pin.set_high().unwrap();
        pin.set_low().unwrap();
        assert_eq!(pin.is_low(), Ok(true));
        assert_eq!((sim.now_ns(), sim.counts().calls(), sim.counts().edges()), (ns, 3, 1));
    }
}

#[test]
fn a_released_line_rises_late_and_a_driven_one_at_once() {
    let mut host = Host::cold(lcd().with_rise_time_ns(3000));
    host.set(D7, false).set(D7, true).set(Rs, true);
    assert!(host.sim.is_high(Rs));
    assert_eq!(host.wait(2999).sample(), 0x7F);
    assert_eq!(host.wait(1).sample(), 0xFF);
}

#[test]
fn a_line_that_is_still_rising_is_latched_low() {
    let mut host = Host::ready(lcd().with_rise_time_ns(3000));
    host.strobe(true, 0x4C);
    assert_eq!(host.sim.transfers().last(), Some(&Transfer::Data(0x0C)));
}

#[test]
fn the_module_drives_only_while_e_is_high() {
    let mut host = Host::ready(lcd());
    assert_eq!(host.status(), 0x00);
    assert_eq!(host.wait(US).sample(), 0xFF);
}

#[test]
fn without_a_module_a_line_floats_unless_the_board_pulls_it_up() {
    for (sim, levels) in [(lcd(), 0x7F), (lcd().with_pull_ups(), 0xFF)] {
        let mut host = Host::cold(sim);
        host.sim.inject(Fault::NoModule);
        assert_eq!(host.set(D7, false).status(), levels);
    }
}
