//! A graph of the last 20 readings, drawn with embedded-graphics on a simulated 16x2.
//!
//!     cargo run --example graph --features sim,embedded-graphics
//!
//! Run it in a terminal to see the dots.

mod viewer;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Polyline, PrimitiveStyle};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Bitmap, Config, Frame, Geometry, Hd44780, InputError};

/// `history` is in percent, and ends with the newest reading.
fn draw(frame: &mut Frame<16, 2>, history: &[u8; 20]) -> Result<(), InputError> {
    // Four cells by two are 20 dots by 16, and the dot (0, 0) is at the top left.
    let mut graph = Bitmap::<4, 2>::new();
    let points: [Point; 20] =
        core::array::from_fn(|x| Point::new(x as i32, 15 - i32::from(history[x]) * 15 / 100));
    let line = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    let Ok(()) = Polyline::new(&points).into_styled(line).draw(&mut graph);

    frame.clear();
    write!(frame, "Humidity\n{}%", history[19])?;
    frame.bitmap(12, 0, &graph, 0)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut viewer = viewer::Viewer::default();

    let config = Config::new(Geometry::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    let mut frame = Frame::new(&config);

    let mut history = [50; 20];
    for time in 0..if viewer.is_live() { 60 } else { 4 } {
        history.rotate_left(1);
        history[19] = (50.0 + 45.0 * (f64::from(time) / 3.0).sin()) as u8;
        draw(&mut frame, &history)?;
        lcd.flush(&mut frame)?;
        viewer.show(&sim, 200)?;
    }
    Ok(())
}
