//! Reads the output of `emulator.c`, and checks that the display shows the rows given as arguments.

use std::{env, io};

use embedded_hal::digital::OutputPin;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{Panel, Simulator};

/// The bits of port D and the lines that they drive.
const WIRES: [(u8, Line); 6] =
    [(2, Line::Rs), (3, Line::E), (4, Line::D4), (5, Line::D5), (6, Line::D6), (7, Line::D7)];

fn main() {
    // The emulator alone decides how much time passes.
    let display = Simulator::new(Panel::LCD_16X2).with_pin_cost_ns(0);
    let mut pins = WIRES.map(|(bit, line)| (bit, display.pin(line)));
    let mut drive = |port: u8| {
        for (bit, pin) in &mut pins {
            pin.set_state((port >> *bit & 1 != 0).into()).unwrap();
        }
    };
    drive(0);
    for line in io::stdin().lines().map(Result::unwrap) {
        let (time_ns, port) = parse(&line).unwrap_or_else(|| panic!("not a pin change: {line}"));
        display.advance_ns(time_ns - display.now_ns());
        drive(port);
    }
    let rows: Vec<String> = env::args().skip(1).collect();
    display.assert_rows(&rows.iter().map(String::as_str).collect::<Vec<_>>());
    display.assert_no_violations();
}

fn parse(line: &str) -> Option<(u64, u8)> {
    let (time_ns, port) = line.split_once(' ')?;
    Some((time_ns.parse().ok()?, port.parse().ok()?))
}
