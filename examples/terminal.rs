//! A boot log that scrolls up on a simulated 20x4.
//!
//!     cargo run --example terminal --features sim

mod viewer;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780};

const STEPS: [&str; 6] = ["Booting", "Sensors ok", "SD card ok", "WiFi up", "Clock set", "Ready"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_20X4);
    let mut viewer = viewer::Viewer::default();

    let config = Config::new(Geometry::LCD_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    let mut log = Frame::<20, 4>::new(&config).with_scrolling();

    for (number, step) in (1..).zip(STEPS) {
        writeln!(log, "[{number}] {step}")?;
        lcd.flush(&mut log)?;
        viewer.show(&sim, 600)?;
    }

    // A line that is longer than a row goes on in the next row.
    writeln!(log, "It is 21.5°C inside and 4.0°C outside")?;
    lcd.flush(&mut log)?;
    Ok(viewer.show(&sim, 0)?)
}
