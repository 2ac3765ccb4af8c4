//! The async driver on a 4-bit bus, with timers that count ticks.

use std::cell::Cell;

use embassy_futures::block_on;
use embedded_hal_async::delay::DelayNs;
use hd44780_lcd::asynch::{Hd44780, MixedDelay};
use hd44780_lcd::sim::{Delay, DelayFault, Simulator};
use hd44780_lcd::{Config, Geometry};

use crate::Table;
use crate::stopwatch::{Run, module, time};

const MOST_AWAITS: u32 = 300;
const MOST_MIXED_MS: f64 = 6.5;

/// A timer that counts how often it is awaited.
struct Timer<'a> {
    delay: Delay,
    awaits: &'a Cell<u32>,
}

impl DelayNs for Timer<'_> {
    async fn delay_ns(&mut self, ns: u32) {
        self.awaits.set(self.awaits.get() + 1);
        self.delay.delay_ns(ns).await;
    }
}

fn ticking(sim: &Simulator, hz: u32) -> Delay {
    sim.faulty_delay(DelayFault::Ticks { hz, phase_ns: 0 })
}

fn run(sim: &Simulator, delay: impl DelayNs, awaits: &Cell<u32>) -> Run {
    let mut lcd = Hd44780::new(sim.four_bit(), delay, Config::new(Geometry::LCD_16X2));
    block_on(lcd.init()).unwrap();
    awaits.set(0);
    time(sim, |row, text| {
        block_on(lcd.set_cursor(0, row)).unwrap();
        block_on(lcd.print(text)).unwrap();
    })
}

pub fn table() -> Table {
    let mut table =
        Table::new(&["timer", "delay", "ms", "timer awaits", "target", "limits broken"]);
    for (name, hz) in [("1 MHz", 1_000_000), ("32,768 Hz", 32_768), ("1 kHz", 1000)] {
        for is_mixed in [false, true] {
            let (sim, awaits) = (module(), &Cell::new(0));
            let timer = Timer { delay: ticking(&sim, hz), awaits };
            let (labels, run, target, is_met) = if is_mixed {
                let run = run(&sim, MixedDelay::new(timer, ticking(&sim, 1_000_000)), awaits);
                let is_met = run.us <= MOST_MIXED_MS * 1000.0;
                (["", "`MixedDelay`"], run, format!("{MOST_MIXED_MS} ms"), is_met)
            } else {
                let run = run(&sim, timer, awaits);
                let is_met = awaits.get() <= MOST_AWAITS;
                ([name, "the timer alone"], run, format!("{MOST_AWAITS} awaits"), is_met)
            };
            let (ms, awaits) = (format!("{:.2}", run.us / 1000.0), awaits.get().to_string());
            let cells = [labels[0], labels[1], &ms, &awaits, &target, &run.faults.join(", ")];
            table.add(&cells, is_met && run.faults.is_empty());
        }
    }
    table
}
