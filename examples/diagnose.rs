//! Breaks a simulated display in several ways, and prints what the self-test makes of each.
//!
//! `cargo run --example diagnose --features sim`

use std::error::Error;

use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::bus::Line::{D4, D5, D6, D7, Rs, Rw};
use hd44780_lcd::bus::{Pcf8574, ReadBus};
use hd44780_lcd::sim::{BackpackWiring, Fault, Panel, Simulator};
use hd44780_lcd::{Config, Geometry, Hd44780};

const FAULTS: [(&str, Fault); 8] = [
    ("module unplugged", Fault::NoModule),
    ("R/W grounded", Fault::Stuck(Rw, Low)),
    ("D4 grounded", Fault::Stuck(D4, Low)),
    ("D7 on the supply", Fault::Stuck(D7, High)),
    ("D6 wire broken", Fault::Open(D6)),
    ("D5 touching D6", Fault::Shorted(D5, D6)),
    ("RS wire broken", Fault::Open(Rs)),
    ("one dead bit of RAM", Fault::BadDdram { address: 0x45, bit: 3 }),
];

fn main() -> Result<(), Box<dyn Error>> {
    println!("On 4-bit GPIO:");
    for (name, fault) in FAULTS {
        let sim = Simulator::new(Panel::LCD_16X2);
        sim.inject(fault);
        report(name, &sim, sim.four_bit_open_drain())?;
    }

    println!("\nThrough a PCF8574 backpack:");
    for (name, khz) in [("a sound module", 270), ("a very slow module", 80)] {
        let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(khz);
        let i2c = sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000);
        report(name, &sim, Pcf8574::new(i2c, 0x27).with_clock_hz(100_000))?;
    }
    Ok(())
}

fn report(
    name: &str,
    sim: &Simulator,
    bus: impl ReadBus<Error: 'static>,
) -> Result<(), Box<dyn Error>> {
    let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_16X2));
    println!("  {name:<20} {}", lcd.self_test()?);
    Ok(())
}
