//! The times of a table, which are numbers or clock times.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::{BACKWARDS, cells, clock_time};

pub const SPREADSHEET_CURE: &str =
    "use the analyser's own file, not one that a spreadsheet changed";
/// Up to here, which is 11 days, an `f64` tells all nanoseconds apart.
const MAX_NS: f64 = 1e15;

pub struct TimeColumn {
    /// `None` if the file does not state the unit of its numbers.
    unit_ns: Option<f64>,
    /// The time in the first row, and how it was written.
    first: Option<(Time, String)>,
}

/// In nanoseconds.
#[derive(Clone, Copy)]
enum Time {
    Number(i128),
    Clock(i128),
}

impl TimeColumn {
    pub fn new(unit_ns: Option<f64>) -> Self {
        Self { unit_ns, first: None }
    }

    /// A row of units may follow the headings. Returns whether `cell` is from such a row.
    pub fn take_unit(&mut self, cell: &str) -> bool {
        let unit_ns = if self.first.is_none() { cells::unit_ns(cell) } else { None };
        self.unit_ns = unit_ns.or(self.unit_ns);
        unit_ns.is_some()
    }

    /// The nanoseconds from the start of the capture to the time in `cell`, or what is wrong.
    pub fn read(&mut self, cell: &str) -> Result<u64, String> {
        let time = self.parse(cell)?;
        let ns = match (time, self.first.get_or_insert_with(|| (time, cell.into())).0) {
            (Time::Number(ns), Time::Number(first_ns)) => ns - first_ns.min(0),
            (Time::Clock(ns), Time::Clock(first_ns)) => ns - first_ns,
            _ => return Err(format!("it mixes clock times and numbers; {SPREADSHEET_CURE}")),
        };
        if ns >= 2 * MAX_NS as i128 {
            return Err(not_a_time(cell));
        }
        u64::try_from(ns).map_err(|_| BACKWARDS.into())
    }

    /// What had to be assumed about the times that were read.
    pub fn notes(&self) -> Vec<String> {
        let counted_from = |start| format!("Times count from the first row, which is at {start}.");
        if let Some((Time::Clock(_), cell)) = &self.first {
            return std::vec![counted_from(cell.clone())];
        }
        let mut notes = Vec::new();
        if self.unit_ns.is_none() {
            let note = "The times are taken to be seconds. If they are not, give their column \
                a heading such as \"Time [us]\".";
            notes.push(note.into());
        }
        if let Some((Time::Number(ns @ ..0), _)) = self.first {
            notes.push(counted_from(format!("{} s", ns as f64 / 1e9)));
        }
        notes
    }

    fn parse(&self, cell: &str) -> Result<Time, String> {
        if cell.contains(':') {
            return clock_time::ns(cell).map(Time::Clock).ok_or_else(|| {
                let example = "2026-01-30T14:06:06.202946000+00:00";
                format!("\"{cell}\" is not a clock time such as {example}; {SPREADSHEET_CURE}")
            });
        }
        let ns = cells::time_ns(cell, self.unit_ns.unwrap_or(1e9)).filter(|ns| ns.abs() < MAX_NS);
        ns.map(|ns| Time::Number(ns.round() as i128)).ok_or_else(|| not_a_time(cell))
    }
}

fn not_a_time(cell: &str) -> String {
    format!("\"{cell}\" is not a time in a capture; {SPREADSHEET_CURE}")
}
