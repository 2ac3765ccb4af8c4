//! Times the same work for every driver.

use hd44780_lcd::sim::{BackpackWiring, I2c, Limits, Panel, Simulator};

/// The work is a cursor move and a row of text, twice.
pub const ROWS: [&str; 2] = ["0123456789ABCDEF", "abcdefghijklmnop"];
/// The controller's own time for it at 270 kHz.
pub const FLOOR_US: f64 = 32.0 * 43.0 + 2.0 * 38.0;

pub struct Run {
    pub us: f64,
    /// The limits broken, by name, and whether the screen is wrong.
    pub faults: Vec<String>,
}

/// A 16x2 that is past power-on, as some drivers leave that wait to the application. It has the
/// HD44780's limits at 5 V, which are easier to meet than those that this crate keeps.
pub fn module() -> Simulator {
    let sim = Simulator::new(Panel::LCD_16X2).with_limits(Limits::HD44780_5V);
    sim.advance_ns(50_000_000);
    sim
}

/// A Grove 16x2 that is past power-on. Its AiP31068 has I2C built in.
pub fn grove() -> Simulator {
    let sim = Simulator::new(Panel::aip31068(16, 2));
    sim.advance_ns(50_000_000);
    sim
}

pub fn backpack(sim: &Simulator, clock_hz: u32) -> I2c {
    sim.pcf8574(0x27, BackpackWiring::COMMON, clock_hz)
}

/// Counts from an idle controller until both it and the driver have finished.
pub fn time(sim: &Simulator, mut draw_row: impl FnMut(u8, &str)) -> Run {
    sim.advance_ns(10_000_000);
    sim.clear_violations();
    let start_ns = sim.now_ns();
    (0..).zip(ROWS).for_each(|(row, text)| draw_row(row, text));
    let ns = sim.now_ns().max(sim.busy_until_ns()) - start_ns;

    let mut faults: Vec<String> = sim.violations().iter().map(|it| symbol(it.kind())).collect();
    faults.sort();
    faults.dedup();
    faults.extend((sim.rows() != ROWS).then(|| "wrong text".into()));
    Run { us: ns as f64 / 1000.0, faults }
}

/// The datasheet's symbol for a limit, such as tAS, if it has one.
fn symbol(limit: impl ToString) -> String {
    let name = limit.to_string();
    name.split(['(', ')']).nth(1).unwrap_or(&name).into()
}
