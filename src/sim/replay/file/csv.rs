//! A table with a column of times and a column for each channel, as Saleae Logic exports it.

use std::format;
use std::io::Read;
use std::string::{String, ToString};
use std::vec::Vec;

use super::Change;
use super::cells::{self, Splitter};
use super::text::Text;
use crate::sim::board::lines::RW;
use crate::sim::replay::Error;
use crate::sim::replay::channels::{Channel, Connections};

const FORMAT: &str = "CSV";
const DELIMITERS: [u8; 4] = *b",;\t|";
/// Up to here, which is 11 days, an `f64` tells all nanoseconds apart.
const MAX_NS: f64 = 1e15;
const SPREADSHEET_CURE: &str = "use the analyser's own file, not one that a spreadsheet changed";

/// The row that names the columns.
pub struct Headings {
    splitter: Splitter,
    names: Vec<String>,
    time_column: usize,
    /// `None` if the file does not state the unit of its times.
    unit_ns: Option<f64>,
}

impl Headings {
    /// The headings, if the line has one for the time and at least one other.
    pub fn parse(line: &str) -> Option<Self> {
        DELIMITERS.into_iter().find_map(|delimiter| {
            let mut splitter = Splitter::new(delimiter);
            let names = splitter.split(line);
            let mut units = names.iter().map(|name| cells::time_heading(name)).enumerate();
            let (time_column, unit_ns) = units.find_map(|(column, unit)| Some((column, unit?)))?;
            let has_others = names.iter().filter(|name| !name.is_empty()).count() > 1;
            has_others.then_some(Self { splitter, names, time_column, unit_ns })
        })
    }
}

pub struct Csv<R> {
    pub text: Text<R>,
    headings: Headings,
    /// What is added to each time, so that none is below zero. The first row sets it.
    offset_ns: Option<i64>,
    previous_row: Change,
    /// The line and the column of the first `X` in a channel that is in use.
    first_gap: Option<(u64, usize)>,
}

impl<R: Read> Csv<R> {
    /// The current line of the text is the one with the headings.
    pub fn open(text: Text<R>, headings: Headings) -> Result<(Self, Vec<Channel>), Error> {
        if headings.names.iter().any(|name| name == "Packet ID") {
            let problem = "it has decoded bytes, not levels; choose \"Export Raw Data\"";
            return Err(text.malformed(FORMAT, problem));
        }
        let columns = headings.names.iter().enumerate();
        let channels = columns.filter(|&(column, _)| column != headings.time_column);
        let channels = channels.map(|(column, name)| Channel::new(column, "", name, 1)).collect();
        let previous_row = Change::default();
        Ok((Self { text, headings, offset_ns: None, previous_row, first_gap: None }, channels))
    }

    pub fn next_change(&mut self, connections: &Connections) -> Result<Option<Change>, Error> {
        while self.text.advance().map_err(|error| self.text.unreadable(FORMAT, error))? {
            let cells = self.headings.splitter.split(&self.text.line);
            let is_blank = cells.iter().all(String::is_empty);
            let time = cells.get(self.headings.time_column).filter(|_| self.offset_ns.is_none());
            // A row of units may follow the headings.
            if let Some(unit_ns) = time.and_then(|cell| cells::unit_ns(cell)) {
                self.headings.unit_ns = Some(unit_ns);
            } else if !is_blank {
                let row = self.read_row(&cells, connections);
                return row.map(Some).map_err(|problem| self.malformed(problem));
            }
        }
        Ok(None)
    }

    pub fn malformed(&self, problem: impl ToString) -> Error {
        self.text.malformed(FORMAT, problem)
    }

    /// What had to be assumed about the rows that were read.
    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.headings.unit_ns.is_none() {
            let note = "The times are taken to be seconds. If they are not, give their column \
                a heading such as \"Time [us]\".";
            notes.push(note.into());
        }
        if let Some(offset_ns @ 1..) = self.offset_ns {
            let start_s = -offset_ns as f64 / 1e9;
            notes.push(format!("Times count from the first row, which is at {start_s} s."));
        }
        if let Some((line, column)) = self.first_gap {
            notes.push(format!(
                "Channel \"{}\" has no data (X) at line {line}, so the screen may be wrong. If \
                the analyser could not keep up, record again at a lower sample rate.",
                self.headings.names[column],
            ));
        }
        notes
    }

    fn read_row(&mut self, cells: &[String], connections: &Connections) -> Result<Change, String> {
        if cells.iter().skip(self.headings.names.len()).any(|cell| !cell.is_empty()) {
            return Err("it has more cells than there are headings; if the times have a decimal \
                comma, save the file with semicolons between the cells"
                .into());
        }
        let cell = |column: usize| cells.get(column).map_or("", String::as_str);
        let time_ns = self.time_ns(cell(self.headings.time_column))?;
        let mut row = Change { time_ns: Some(time_ns), ..Change::default() };
        for connection in connections.iter() {
            let (cell, column) = (cell(connection.id), connection.id);
            if let Some(is_high) = cells::level(cell) {
                row.set(connection.line, is_high);
            } else if cell.eq_ignore_ascii_case("X") {
                self.first_gap.get_or_insert((self.text.line_number, column));
            } else {
                let name = &self.headings.names[column];
                return Err(format!(
                    "channel \"{name}\" has \"{cell}\", but a level is 0, 1 or X; export the \
                    digital channels"
                ));
            }
        }
        // A line without data keeps its level. But if R/W floated high, every write would be lost.
        if row.selected != 0 && row.selected & RW == 0 {
            row.set(RW, false);
        }
        let previous = core::mem::replace(&mut self.previous_row, row);
        if previous.time_ns == row.time_ns && previous.levels != row.levels {
            return Err(format!(
                "it has the time of the row before, so the times were rounded; {SPREADSHEET_CURE}"
            ));
        }
        Ok(row)
    }

    fn time_ns(&mut self, cell: &str) -> Result<u64, String> {
        let ns = match cells::time_ns(cell, self.headings.unit_ns.unwrap_or(1e9)) {
            Some(ns) if ns.abs() < MAX_NS => ns.round() as i64,
            None if cell.contains(':') => {
                let cure = "export the times as seconds, without ISO 8601 timestamps";
                return Err(format!("\"{cell}\" is a time of day; {cure}"));
            }
            _ => return Err(format!("\"{cell}\" is not a time in a capture; {SPREADSHEET_CURE}")),
        };
        let offset_ns = *self.offset_ns.get_or_insert(-ns.min(0));
        u64::try_from(ns + offset_ns).map_err(|_| super::BACKWARDS.into())
    }
}
