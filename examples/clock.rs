//! A clock with digits four rows high and a colon that blinks, on a simulated 20x4.
//!
//!     cargo run --example clock --features sim
//!
//! In a terminal it shows the time in UTC until you press Ctrl-C. Otherwise it plays four seconds.

mod viewer;

use std::time::UNIX_EPOCH;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Align, Area, Config, Frame, Geometry, Hd44780, InputError};

/// `time` is in seconds since a midnight.
fn draw(frame: &mut Frame<20, 4>, time: u64) -> Result<(), InputError> {
    let (hours, minutes, seconds) = (time / 3600 % 24, time / 60 % 60, time % 60);
    // A space after a digit is as wide as a colon, so the minutes do not move.
    let colon = if seconds % 2 == 0 { ':' } else { ' ' };
    frame.tall_digits(Area::new(0, 0, 15, 4), format_args!("{hours:2}{colon}{minutes:02}"))?;
    frame.field(Area::in_row(16, 0, 4), Align::Right, "UTC")?;
    frame.number(Area::in_row(16, 3, 4), Align::Right, format_args!("{seconds:02}"))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_20X4);
    let mut viewer = viewer::Viewer::default();

    let config = Config::new(Geometry::LCD_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    let mut frame = Frame::new(&config);

    let mut script = (58..62).map(|seconds| 12 * 3600 + 38 * 60 + seconds);
    loop {
        let now = UNIX_EPOCH.elapsed()?.as_secs();
        let time = if viewer.is_live() { Some(now) } else { script.next() };
        let Some(time) = time else { return Ok(()) };
        draw(&mut frame, time)?;
        lcd.flush(&mut frame)?;
        viewer.show(&sim, 100)?;
    }
}
