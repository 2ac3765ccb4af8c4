//! A table with a column of times and a column for each channel, as Saleae Logic exports it.

use std::format;
use std::io::Read;
use std::string::{String, ToString};
use std::vec::Vec;

use super::Change;
use super::cells::{self, Splitter};
use super::text::Text;
use super::time_column::{SPREADSHEET_CURE, TimeColumn};
use crate::sim::board::lines::RW;
use crate::sim::replay::Error;
use crate::sim::replay::channels::{Channel, Connections};

const FORMAT: &str = "CSV";
const DELIMITERS: [u8; 4] = *b",;\t|";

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
    times: TimeColumn,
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
        let (times, previous_row) = (TimeColumn::new(headings.unit_ns), Change::default());
        Ok((Self { text, headings, times, previous_row, first_gap: None }, channels))
    }

    pub fn next_change(&mut self, connections: &Connections) -> Result<Option<Change>, Error> {
        while self.text.advance().map_err(|error| self.text.unreadable(FORMAT, error))? {
            let cells = self.headings.splitter.split(&self.text.line);
            let is_blank = cells.iter().all(String::is_empty);
            let time = cells.get(self.headings.time_column);
            if !is_blank && !time.is_some_and(|cell| self.times.take_unit(cell)) {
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
        let mut notes = self.times.notes();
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
        let time_ns = self.times.read(cell(self.headings.time_column))?;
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
}
