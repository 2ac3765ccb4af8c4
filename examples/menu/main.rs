//! A cooker's menu on a simulated 16x2. Its items are in `cooker.rs`.
//!
//!     cargo run --example menu --features sim
//!
//! In a terminal it takes keys. Otherwise it plays a script.

mod cooker;
#[path = "../viewer/mod.rs"]
mod viewer;

use std::error::Error;
use std::io;

use cooker::Cooker;
use crossterm::event::{self, KeyCode};
use crossterm::terminal;
use hd44780_lcd::MenuKey::{self, Back, Down, Left, Right, Select, Up};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780, Menu};
use viewer::Viewer;

/// Firmware with no allocator has a `heapless::String<32>` here.
type Password = String;

fn main() -> Result<(), Box<dyn Error>> {
    let viewer = Viewer::default();
    if !viewer.is_live() {
        let mut script = [
            Select, Up, Select, Down, Down, Down, Select, Select, Down, Select, Select, Select,
            Back,
        ]
        .into_iter();
        return run(viewer, || Ok(script.next()));
    }
    println!("The arrow keys move. Enter selects, and Esc goes back. Q quits.");
    terminal::enable_raw_mode()?;
    let outcome = run(viewer, read_key);
    terminal::disable_raw_mode()?;
    outcome
}

fn run(
    mut viewer: Viewer,
    mut next_key: impl FnMut() -> io::Result<Option<MenuKey>>,
) -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_16X2);
    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    let mut frame = Frame::<16, 2>::new(&config);
    let mut menu = Menu::new().with_back_key();
    let mut cooker = Cooker::START;
    let mut key = None;
    loop {
        menu.show(&mut frame, key, |page| cooker.items(page));
        lcd.flush(&mut frame)?;
        viewer.show(&sim, 0)?;
        key = next_key()?;
        if key.is_none() {
            return Ok(());
        }
    }
}

/// Waits for a key of the menu. `None` means quit.
fn read_key() -> io::Result<Option<MenuKey>> {
    loop {
        match event::read()?.as_key_press_event().map(|key| key.code) {
            Some(KeyCode::Up) => return Ok(Some(Up)),
            Some(KeyCode::Down) => return Ok(Some(Down)),
            Some(KeyCode::Left) => return Ok(Some(Left)),
            Some(KeyCode::Right) => return Ok(Some(Right)),
            Some(KeyCode::Enter) => return Ok(Some(Select)),
            Some(KeyCode::Esc) => return Ok(Some(Back)),
            // Ctrl-C arrives as a `c`.
            Some(KeyCode::Char('q' | 'Q' | 'c')) => return Ok(None),
            _ => {}
        }
    }
}
