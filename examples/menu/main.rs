//! A settings menu on a simulated 16x2. The menu itself is in `settings.rs`.
//!
//!     cargo run --example menu --features sim
//!
//! In a terminal it takes keys. Otherwise it plays a script.

mod settings;
#[path = "../viewer/mod.rs"]
mod viewer;

use std::error::Error;
use std::io;

use crossterm::event::{self, KeyCode};
use crossterm::terminal;
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780};
use settings::Key::{Down, Select, Up};
use settings::{Key, Menu};
use viewer::Viewer;

fn main() -> Result<(), Box<dyn Error>> {
    let viewer = Viewer::default();
    if !viewer.is_live() {
        let mut script = [Down, Down, Down, Select, Up, Select, Up].into_iter();
        return run(viewer, || Ok(script.next()));
    }
    println!("Up and Down move. Enter starts and ends an edit. Q quits.");
    terminal::enable_raw_mode()?;
    let outcome = run(viewer, read_key);
    terminal::disable_raw_mode()?;
    outcome
}

fn run(
    mut viewer: Viewer,
    mut next_key: impl FnMut() -> io::Result<Option<Key>>,
) -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_16X2);
    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    let mut frame = Frame::new(&config);
    let mut menu = Menu::START;
    loop {
        menu.draw(&mut frame)?;
        lcd.flush(&mut frame)?;
        viewer.show(&sim, 0)?;
        let Some(key) = next_key()? else { return Ok(()) };
        menu.press(key);
    }
}

/// Waits for a key of the menu. `None` means quit.
fn read_key() -> io::Result<Option<Key>> {
    loop {
        match event::read()?.as_key_press_event().map(|key| key.code) {
            Some(KeyCode::Up) => return Ok(Some(Up)),
            Some(KeyCode::Down) => return Ok(Some(Down)),
            Some(KeyCode::Enter) => return Ok(Some(Select)),
            // Ctrl-C arrives as a `c`.
            Some(KeyCode::Char('q' | 'Q' | 'c') | KeyCode::Esc) => return Ok(None),
            _ => {}
        }
    }
}
