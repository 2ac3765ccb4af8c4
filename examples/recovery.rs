//! Garbles a simulated display on write-only wiring in two ways, and repairs it with one call.
//!
//!     cargo run --example recovery --features sim

use hd44780_lcd::sim::{Fault, Panel, Simulator};
use hd44780_lcd::{Config, Font, Frame, Geometry, Hd44780};

const CONFIG: Config = Config::new(Geometry::LCD_16X2);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG).with_font(&Font::LATIN);

    frame.print("Température 19°C\nRelay is off");
    lcd.flush(&mut frame)?;
    println!("Healthy:\n{sim}");

    for (story, fault, text) in [
        ("A relay's spike on E", Fault::StrayPulse, "Température 21°C\nHeating since 7h"),
        ("A dip in the supply", Fault::PowerLoss, "Température 23°C\nRelay is off"),
    ] {
        sim.inject(fault);
        frame.clear();
        frame.print(text);
        lcd.flush(&mut frame)?;
        println!("\n{story}, then the next update:\n{sim}");

        sim.clear_violations();
        let start_us = sim.now_us();
        lcd.recover(&mut frame)?;
        println!("After recover, {} ms later:\n{sim}", (sim.now_us() - start_us) / 1000);
        sim.assert_rows(&text.lines().collect::<Vec<_>>());
    }
    Ok(())
}
