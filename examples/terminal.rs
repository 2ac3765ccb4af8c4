//! A boot log from a serial port, on a simulated 20x4.
//!
//!     cargo run --example terminal --features sim

mod viewer;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780, Terminal};

/// It has a window title, colours, a line that is written again, and a line longer than a row.
const LOG: &str = "\x1B]0;boot\x07Booting\r\n\
    [\x1B[32m OK \x1B[0m] Sensors\r\n\
    [\x1B[31mFAIL\x1B[0m] SD card\r\n\
    Wi-Fi: searching...\r\x1B[K[\x1B[32m OK \x1B[0m] Wi-Fi\r\n\
    It is 21.5°C inside and 4.0°C outside\r\n";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_20X4);
    let mut viewer = viewer::Viewer::default();

    let config = Config::new(Geometry::LCD_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    let mut terminal = Terminal::new(Frame::<20, 4>::new(&config));

    // A serial port delivers its bytes in pieces that can end anywhere.
    for received in LOG.as_bytes().chunks(16) {
        terminal.feed(received);
        lcd.flush(terminal.frame_mut())?;
        viewer.show(&sim, 400)?;
    }
    Ok(())
}
