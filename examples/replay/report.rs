//! Prints the events of a replay.

use std::collections::HashMap;
use std::error::Error;
use std::io::{Read, Write};

use hd44780_lcd::sim::Transfer::{Data, Instruction};
use hd44780_lcd::sim::replay::Event;
use hd44780_lcd::sim::{Screen, State};

use crate::arguments::Arguments;

/// One mistake in a loop breaks a rule thousands of times.
const LISTED_OF_EACH_KIND: u64 = 10;

pub fn print(
    capture: impl Read,
    arguments: &Arguments,
    out: &mut impl Write,
) -> Result<(), Box<dyn Error>> {
    let mut violations = HashMap::new();
    for event in arguments.simulator.replay(capture, &arguments.options)? {
        match event? {
            Event::Screen { time_ns, screen, state, .. } => {
                writeln!(out, "{}  Screen{}", time(time_ns), remarks(&screen, state))?;
                if arguments.prints_dots {
                    writeln!(out, "{}", screen.picture().to_string().trim_end())?;
                } else {
                    writeln!(out, "{screen}")?;
                }
            }
            Event::Write {
                time_ns, transfer: Instruction(byte) | Data(byte), description, ..
            } if arguments.prints_instructions => {
                writeln!(out, "{}  {byte:#04X}  {description}", time(time_ns))?;
            }
            Event::Read { time_ns, description, .. } if arguments.prints_instructions => {
                writeln!(out, "{}        {description}", time(time_ns))?;
            }
            Event::Violation(violation) => {
                let count = violations.entry(violation.kind()).or_insert(0);
                *count += 1;
                if *count <= LISTED_OF_EACH_KIND || arguments.prints_instructions {
                    // The text begins with the time in nanoseconds, which is hard to read.
                    let text = violation.to_string();
                    let text = text.split_once(": ").map_or(text.as_str(), |(_, rest)| rest);
                    writeln!(out, "{}  Violation: {text}", time(violation.time_ns()))?;
                }
            }
            Event::Note(note) => writeln!(out, "Note: {note}")?,
            _ => {}
        }
    }

    writeln!(out, "Violations: {}", violations.values().sum::<u64>())?;
    let mut kinds: Vec<_> = violations.iter().map(|(kind, n)| (kind.to_string(), n)).collect();
    kinds.sort();
    for (kind, count) in kinds {
        writeln!(out, "  {kind}: {count}")?;
    }
    Ok(())
}

fn time(ns: u64) -> String {
    format!("{:>6}.{:03} ms", ns / 1_000_000, ns / 1000 % 1000)
}

/// What the text of a screen does not show.
fn remarks(screen: &Screen, state: State) -> String {
    let mut remarks = String::new();
    if !state.is_display_on() {
        remarks += ", display off";
    } else if state.lines() == 1 && screen.rows().len() > 1 {
        remarks += ", one-line mode";
    }
    if !screen.is_backlight_on() {
        remarks += ", backlight off";
    }
    for (column, row) in screen.cursors() {
        let style = if state.is_blink_on() { "blinking cursor" } else { "cursor" };
        remarks += &format!(", {style} at column {column} of row {row}");
    }
    remarks
}
