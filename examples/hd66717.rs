//! Fills a simulated Wintek WD-C2401P, puts it to sleep and wakes it.
//!
//! `cargo run --example hd66717 --features sim,hd66717`

use hd44780_lcd::bus::{Line, WithReset};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Hd66717};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Panel::WD_C2401P);
    let bus = WithReset::new(sim.eight_bit(), sim.pin(Line::Reset));
    let mut lcd = Hd66717::new(bus, sim.delay(), Config::WD_C2401P);

    lcd.init()?;
    lcd.print("◀ 24 columns at 21.5°C ▶")?;
    println!("Awake:\n{sim}");

    lcd.sleep()?;
    println!("Asleep:\n{sim}");
    if let Err(error) = lcd.print("Hello?") {
        println!("A write is refused: {error}");
    }

    lcd.wake()?;
    println!("Awake again, with the text kept:\n{sim}");
    sim.assert_rows(&["◀ 24 columns at 21.5°C ▶"]);
    Ok(())
}
