//! A cooker on a simulated 16x2. The appliance itself is in `cooker.rs`.
//!
//!     cargo run --example menu --features sim
//!
//! In a terminal it takes keys. Otherwise it plays a script.

mod cooker;
#[path = "../viewer/mod.rs"]
mod viewer;

use std::error::Error;
use std::io;
use std::time::Duration;

use cooker::Cooker;
use crossterm::event::{self, KeyCode};
use crossterm::terminal;
use hd44780_lcd::MenuKey::{self, Back, Character, Down, Left, Right, Select, Up};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780, Menu, Now};
use viewer::Viewer;

/// How often the keys and the sensor are read.
const TICK_MS: u64 = 20;

enum Input {
    Key(MenuKey),
    Nothing,
    Quit,
}

fn main() -> Result<(), Box<dyn Error>> {
    let viewer = Viewer::default();
    if !viewer.is_live() {
        return run(viewer, |now_ms| Ok(scripted_key(now_ms)));
    }
    println!("Enter opens the menu and selects. The arrows move, and digits type. Esc goes back.");
    println!("Hold an arrow key for coarse steps. Q quits.");
    terminal::enable_raw_mode()?;
    let outcome = run(viewer, |_| read_key());
    terminal::disable_raw_mode()?;
    outcome
}

fn run(
    mut viewer: Viewer,
    mut input: impl FnMut(u64) -> io::Result<Input>,
) -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_16X2);
    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    let mut frame = Frame::<16, 2>::new(&config);
    let (mut cooker, mut menu) = (Cooker::START, Menu::new());
    let (mut water, mut next_tick_ms, mut viewed) = (21.5_f32, 0, None);
    loop {
        // On a board, time passes by itself.
        sim.advance_ns(100_000);
        let now_ms = sim.now_ns() / 1_000_000;
        if now_ms >= next_tick_ms {
            next_tick_ms += TICK_MS;
            let key = match input(now_ms)? {
                Input::Key(key) => Some(key),
                Input::Nothing => None,
                Input::Quit => return Ok(()),
            };
            water += if cooker.is_heating() { 0.01 } else { (21.5 - water) / 20_000.0 };
            cooker.update(&mut menu, &mut frame, key, now_ms, Some((water * 10.0) as i32))?;
        }

        match lcd.poll_flush(&mut frame, Now::micros(sim.now_us())) {
            Ok(()) => {}
            Err(nb::Error::WouldBlock) => continue,
            Err(nb::Error::Other(error)) => return Err(error.into()),
        }
        let view = Some((sim.rows(), cooker.brightness()));
        if view != viewed {
            viewed = view;
            viewer.set_brightness(cooker.brightness());
            viewer.show(&sim, 0)?;
        }
    }
}

/// Types a target, and sets a start time. It then opens the menu and lets it time out.
fn scripted_key(now_ms: u64) -> Input {
    const KEYS: [MenuKey; 14] = [
        Select,
        Select,
        Character('6'),
        Character('2'),
        Select,
        Down,
        Down,
        Select,
        Up,
        Select,
        Down,
        Select,
        Select,
        Select,
    ];
    match KEYS.get((now_ms / 500) as usize) {
        Some(&key) if (now_ms % 500) / TICK_MS == 20 => Input::Key(key),
        None if now_ms > 18_000 => Input::Quit,
        _ => Input::Nothing,
    }
}

/// It waits for one tick at most, which keeps the simulated time near the real time.
fn read_key() -> io::Result<Input> {
    if !event::poll(Duration::from_millis(TICK_MS))? {
        return Ok(Input::Nothing);
    }
    Ok(match event::read()?.as_key_press_event().map(|key| key.code) {
        Some(KeyCode::Up) => Input::Key(Up),
        Some(KeyCode::Down) => Input::Key(Down),
        Some(KeyCode::Left) => Input::Key(Left),
        Some(KeyCode::Right) => Input::Key(Right),
        Some(KeyCode::Enter) => Input::Key(Select),
        Some(KeyCode::Esc) => Input::Key(Back),
        // Ctrl-C arrives as a `c`.
        Some(KeyCode::Char('q' | 'Q' | 'c')) => Input::Quit,
        Some(KeyCode::Char(character)) => Input::Key(Character(character)),
        _ => Input::Nothing,
    })
}
