//! The cells of one line of CSV, and the ways in which they are spelled.

use std::boxed::Box;
use std::string::String;
use std::vec;
use std::vec::Vec;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// Splits lines at one delimiter.
pub struct Splitter(Box<Reader>);

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        Self(Box::new(ReaderBuilder::new().delimiter(delimiter).build()))
    }

    /// The cells, without their quotes and the white space around them.
    pub fn split(&mut self, line: &str) -> Vec<String> {
        let (mut unread, mut cells) = (line.as_bytes(), Vec::new());
        let (mut cell, mut length) = (vec![0; line.len() + 1], 0);
        self.0.reset();
        loop {
            let (result, read, written) = self.0.read_field(unread, &mut cell[length..]);
            (unread, length) = (&unread[read..], length + written);
            match result {
                // The next call, which has no input, ends the last cell.
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::Field { .. } => {
                    // The reader leaves the quotes on a cell that begins with a space.
                    let text = String::from_utf8_lossy(&cell[..length]);
                    cells.push(text.trim().trim_matches('"').into());
                    length = 0;
                }
                ReadFieldResult::End | ReadFieldResult::OutputFull => return cells,
            }
        }
    }
}

/// A number with a decimal point or a decimal comma, and perhaps an exponent.
fn number(cell: &str) -> Option<f64> {
    let plain = || cell.replace(',', ".").replace('\u{2212}', "-").parse();
    cell.parse().or_else(|_| plain()).ok().filter(|number: &f64| number.is_finite())
}

/// Whether a level is high.
pub fn level(cell: &str) -> Option<bool> {
    match number(cell) {
        Some(0.0) => Some(false),
        Some(1.0) => Some(true),
        _ => cell.to_ascii_lowercase().parse().ok(),
    }
}

/// Whether this is a heading such as `Time [s]` or `time_us`. If so, its unit, if it states one.
pub fn time_heading(heading: &str) -> Option<Option<f64>> {
    let letters = letters(heading);
    let unit = letters.strip_prefix("timestamp").or(letters.strip_prefix("time"))?;
    if unit.is_empty() { Some(None) } else { unit_ns(unit).map(Some) }
}

/// The nanoseconds in a time such as `0.25`, or `250 ms`, which brings its own unit.
pub fn time_ns(cell: &str, usual_unit_ns: f64) -> Option<f64> {
    let (digits, unit) = cell.split_at(cell.rfind(|c: char| c.is_ascii_digit())? + 1);
    Some(number(digits.trim())? * if unit.is_empty() { usual_unit_ns } else { unit_ns(unit)? })
}

/// The nanoseconds in a unit such as `ms` or `[s]`.
pub fn unit_ns(unit: &str) -> Option<f64> {
    match letters(unit).as_str() {
        "s" | "sec" | "seconds" => Some(1e9),
        "ms" => Some(1e6),
        "us" => Some(1e3),
        "ns" => Some(1.0),
        _ => None,
    }
}

fn letters(text: &str) -> String {
    // The last of these is what is left of a micro sign that was saved in a Windows code page.
    let text = text.to_lowercase().replace(['µ', 'μ', char::REPLACEMENT_CHARACTER], "u");
    text.chars().filter(|letter| letter.is_alphanumeric()).collect()
}
