//! Shows the simulated display on standard output, for the examples that move.
//! Firmware needs none of this.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;
use std::{process, thread};

use crossterm::cursor::MoveToPreviousLine;
use crossterm::{queue, terminal};
use hd44780_lcd::sim::Simulator;

const YELLOW_GREEN: [u8; 3] = [0xA8, 0xD0, 0x38];

#[derive(Default)]
pub struct Viewer {
    /// The height of the last picture, which the next one covers.
    lines: u16,
    /// By how much the backlight is below its full brightness of 255.
    dimming: u8,
}

impl Viewer {
    /// Whether a person is watching. If not, an example plays a script and ends.
    pub fn is_live(&self) -> bool {
        io::stdin().is_terminal() && io::stdout().is_terminal()
    }

    #[allow(dead_code, reason = "only one example has a dimmer")]
    pub fn set_brightness(&mut self, brightness: u8) {
        self.dimming = u8::MAX - brightness;
    }

    /// In a terminal, draws the dots over the last picture and then waits. Otherwise prints text.
    pub fn show(&mut self, sim: &Simulator, wait_ms: u64) -> io::Result<()> {
        if self.is_live() {
            self.redraw(sim)?;
            thread::sleep(Duration::from_millis(wait_ms));
            return Ok(());
        }
        match writeln!(io::stdout(), "{}", sim.screen()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => process::exit(0),
            written => written,
        }
    }

    fn redraw(&mut self, sim: &Simulator) -> io::Result<()> {
        let (columns, _) = terminal::size()?;
        let dimmed = |full: u8| full - (u16::from(full) * u16::from(self.dimming) / 510) as u8;
        let [red, green, blue] = YELLOW_GREEN.map(dimmed);
        let picture = sim.screen().picture().with_backlight(red, green, blue);
        let picture = picture.with_terminal_width(columns.into()).terminal();
        let mut out = io::stdout().lock();
        if self.lines > 0 {
            queue!(out, MoveToPreviousLine(self.lines))?;
        }
        self.lines = picture.lines().count() as u16;
        // While the menu reads keys, a line feed alone does not go back to the left edge.
        write!(out, "{}", picture.replace('\n', "\r\n"))?;
        out.flush()
    }
}
