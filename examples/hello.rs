//! Drives a simulated 16x2 through its pins, and prints what it shows.
//!
//!     cargo run --example hello --features sim

use hd44780_lcd::bus::{FourBit, Line};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Decimal, Geometry, Glyph, Hd44780};

const HEART: Glyph = Glyph::from_picture([
    b".....", //
    b".#.#.", //
    b"#####", //
    b"#####", //
    b".###.", //
    b"..#..", //
    b".....", //
    b".....", //
]);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the pins and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_16X2);
    let [rs, e, d4, d5, d6, d7] =
        [Line::Rs, Line::E, Line::D4, Line::D5, Line::D6, Line::D7].map(|line| sim.pin(line));

    let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
    let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_16X2));
    lcd.init()?;
    lcd.define_glyph(0, &HEART)?;
    lcd.print("Hello, world \u{0}")?;
    lcd.set_cursor(0, 1)?;
    write!(lcd, "It is {}°C", Decimal::from_f32(21.46, 1))?;

    sim.assert_no_violations();
    println!("{sim}\n{}", sim.screen().picture());
    Ok(())
}
