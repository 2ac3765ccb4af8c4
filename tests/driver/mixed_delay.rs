//! `MixedDelay` keeps every limit, though both of its delays may count ticks.

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use hd44780_lcd::asynch::{Hd44780, MixedDelay};
use hd44780_lcd::sim::{self, DelayFault, Simulator};

use crate::CONFIG;
use crate::faulty_delays::go_to_before_tick;
use crate::support::links::Link;
use crate::support::wires::Wires;
use crate::support::{FAULTY_DELAYS, pairs, slowest_in_spec};

const RATES_HZ: [u32; 3] = [1000, 32_768, 1_000_000];

/// A delay whose next tick is `eighths` of a tick away at time 0.
fn ticking(sim: &Simulator, hz: u32, eighths: u64) -> sim::Delay {
    let tick_ns = 1_000_000_000 / u64::from(hz);
    sim.faulty_delay(DelayFault::Ticks { hz, phase_ns: (tick_ns - tick_ns * eighths / 8 - 1) as _ })
}

#[test]
fn no_pair_of_ticking_delays_breaks_a_limit() {
    for (timer_hz, blocking_hz) in pairs(RATES_HZ, RATES_HZ) {
        for link in Link::gpio().chain([Link::Pcf8574]) {
            for threshold_us in [None, Some(0), Some(2), Some(20), Some(u32::MAX)] {
                for eighths in [0, 3, 7] {
                    println!("case {timer_hz}, {blocking_hz}, {link:?}, {threshold_us:?}");
                    let sim = slowest_in_spec().with_pin_cost_ns(0).with_rise_time_ns(6000);
                    let timer = ticking(&sim, timer_hz, eighths);
                    let mut delay = MixedDelay::new(timer, ticking(&sim, blocking_hz, 7 - eighths));
                    if let Some(us) = threshold_us {
                        delay = delay.with_threshold_us(us);
                    }
                    let mut lcd = Hd44780::new(link.bus(&sim), delay, CONFIG);
                    block_on(lcd.print("old")).unwrap();
                    block_on(lcd.clear()).unwrap();
                    block_on(lcd.print("one\ntwo")).unwrap();
                    sim.assert_rows(&["one", "two"]);
                }
            }
        }
    }
}

#[test]
fn no_pair_of_faulty_delays_breaks_a_limit() {
    for (timer, blocking) in pairs(FAULTY_DELAYS, FAULTY_DELAYS) {
        for threshold_us in [0, 2, 20, 500, 1000, 2000, u32::MAX] {
            for link in [Link::FOUR_BIT, Link::Gpio(Wires::FourBitOpenDrain), Link::Pcf8574] {
                println!("case {timer:?}, {blocking:?}, {link:?}, {threshold_us}");
                let sim = slowest_in_spec().with_pin_cost_ns(0).with_rise_time_ns(6000);
                let delay = MixedDelay::new(sim.faulty_delay(timer), sim.faulty_delay(blocking));
                let delay = delay.with_threshold_us(threshold_us);
                let mut lcd = Hd44780::new(link.bus(&sim), delay, CONFIG);
                block_on(lcd.print("old")).unwrap();
                go_to_before_tick(&sim, 1_100_000);
                block_on(lcd.clear()).unwrap();
                block_on(lcd.print("one\ntwo")).unwrap();
                sim.assert_rows(&["one", "two"]);
            }
        }
    }
}

/// A blocking delay that notes its longest wait.
struct Longest<'a>(sim::Delay, &'a mut u32);

impl DelayNs for Longest<'_> {
    fn delay_ns(&mut self, ns: u32) {
        *self.1 = ns.max(*self.1);
        self.0.delay_ns(ns);
    }
}

#[test]
fn text_awaits_nothing_and_long_waits_never_block() {
    let (sim, mut longest_ns) = (slowest_in_spec(), 0);
    let delay = MixedDelay::new(sim.delay(), Longest(sim.delay(), &mut longest_ns));
    let mut lcd = Hd44780::new(sim.four_bit(), delay, CONFIG);
    block_on(lcd.init()).unwrap();
    assert_eq!(crate::support::styles::drop_at(0, lcd.print("Hello")), Some(Ok(())));
    sim.assert_rows(&["Hello"]);
    assert!((100_000..500_000).contains(&longest_ns), "{longest_ns}");
}
