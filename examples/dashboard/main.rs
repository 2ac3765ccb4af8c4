//! Animates a simulated 20x4 display, and counts what a frame saves over a full redraw.
//!
//! ```text
//! cargo run --example dashboard --features sim
//! cargo run --example dashboard --features sim -- --svg > docs/screen.svg
//! ```
//!
//! Piped, it prints a few frames and exits.

mod scene;

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::time::Duration;
use std::{env, fmt, thread};

use hd44780_lcd::sim::{Panel, Picture, Simulator};
use hd44780_lcd::{Config, Font, Frame, Geometry, Hd44780};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const CONFIG: Config = Config::new(Geometry::LCD_20X4);
const BLANK_FRAME: Frame<20, 4> = Frame::new(&CONFIG).with_font(&Font::EUROPEAN);

fn main() -> ExitCode {
    let mut out = io::stdout().lock();
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let outcome = match arguments.as_slice() {
        [] if out.is_terminal() => animate(&mut out),
        [] => print_a_few_frames(&mut out),
        [option] if option == "--svg" => print_svg(&mut out),
        _ => Err("usage: dashboard [--svg]".into()),
    };
    match outcome {
        Err(error) if !is_closed_pipe(error.as_ref()) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn is_closed_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

fn animate(out: &mut impl Write) -> Outcome {
    let mut back_to_top = String::new();
    play(u32::MAX, |picture, traffic| {
        let text = format!("{}{traffic}Ctrl-C quits.\n", picture.terminal());
        write!(out, "{back_to_top}{text}")?;
        back_to_top = format!("\x1b[{}A", text.lines().count());
        thread::sleep(Duration::from_secs(1) / scene::TICKS_PER_SECOND);
        Ok(())
    })
}

fn print_a_few_frames(out: &mut impl Write) -> Outcome {
    play(299, |picture, traffic| match traffic.frames % 100 {
        0 => writeln!(out, "{picture}\n{traffic}"),
        _ => Ok(()),
    })
}

fn print_svg(out: &mut impl Write) -> Outcome {
    play(0, |picture, _| out.write_all(picture.svg().as_bytes()))
}

/// Flushes the scene at each tick up to `last_tick`, and hands the screen to `show`.
fn play(last_tick: u32, mut show: impl FnMut(Picture, &Traffic) -> io::Result<()>) -> Outcome {
    let sim = Simulator::new(Panel::LCD_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    lcd.init()?;
    let mut frame = BLANK_FRAME;
    let mut traffic = Traffic::default();
    for tick in 0..=last_tick {
        scene::draw(&mut frame, tick)?;
        traffic.frames += 1;
        traffic.flush.record(transfers_of(&sim, || lcd.flush(&mut frame))?);
        traffic.redraw.record(full_redraw(tick)?);
        show(sim.screen().picture(), &traffic)?;
    }
    Ok(())
}

/// The transfers that send every cell and glyph of the scene, measured on a second module.
fn full_redraw(tick: u32) -> Outcome<u64> {
    let sim = Simulator::new(Panel::LCD_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    // After a direct write, a frame can take nothing on the screen for granted.
    lcd.print("?")?;
    let mut frame = BLANK_FRAME;
    scene::draw(&mut frame, tick)?;
    Ok(transfers_of(&sim, || lcd.flush(&mut frame))?)
}

fn transfers_of<E>(sim: &Simulator, work: impl FnOnce() -> Result<(), E>) -> Result<u64, E> {
    let before = sim.counts().transfers();
    work().map(|()| sim.counts().transfers() - before)
}

#[derive(Default)]
struct Traffic {
    frames: u64,
    flush: Tally,
    redraw: Tally,
}

#[derive(Default)]
struct Tally {
    latest: u64,
    total: u64,
}

impl Tally {
    fn record(&mut self, transfers: u64) {
        self.latest = transfers;
        self.total += transfers;
    }
}

impl fmt::Display for Traffic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "transfers    frame {:<6} mean", self.frames)?;
        for (name, tally) in [("flush", &self.flush), ("full redraw", &self.redraw)] {
            let mean = tally.total as f64 / self.frames as f64;
            writeln!(f, "{name:<12} {:>5} {mean:>11.1}", tally.latest)?;
        }
        Ok(())
    }
}
