//! A Value Change Dump.

use core::fmt::Display;
use std::collections::BTreeMap;
use std::format;
use std::io::Read;
use std::string::String;
use std::vec::Vec;

use vcd::{Command, IdCode, ParseError, Parser, Value, VarType};

use super::period::{NS_PER_SECOND, Period};
use super::text::Text;
use super::vcd_text::VcdText;
use super::{Change, FLOATING};
use crate::sim::replay::Error;
use crate::sim::replay::channels::{Channel, Connections};

const FORMAT: &str = "VCD";

pub struct Vcd<R> {
    parser: Parser<VcdText<R>>,
    /// The [`Channel::id`] for each code. Variables that share a code are one channel.
    ids: BTreeMap<IdCode, usize>,
    /// One unit of time in the file is the first number of seconds, divided by the second.
    timescale: (u32, u64),
}

impl<R: Read> Vcd<R> {
    /// Reads the header, which begins on the current line.
    pub fn open(text: Text<R>, period: &mut Period) -> Result<(Self, Vec<Channel>), Error> {
        let parser = Parser::new(VcdText::new(text));
        let mut vcd = Self { parser, ids: BTreeMap::new(), timescale: (0, 1) };
        let channels = vcd.read_header(period)?;
        if vcd.timescale.0 == 0 {
            return Err(vcd.malformed("the header gives no $timescale"));
        }
        period.set_unit_ns(vcd.in_ns(1).unwrap_or(u64::MAX));
        Ok((vcd, channels))
    }

    pub fn text(&mut self) -> &Text<R> {
        &self.parser.reader().text
    }

    pub fn next_change(&mut self, connections: &Connections) -> Result<Option<Change>, Error> {
        self.parser.reader().renew_limit();
        let Some(command) = self.next_command()? else { return Ok(None) };
        Ok(Some(match command {
            Command::Timestamp(units) => {
                let time_ns = self.in_ns(units);
                let time_ns = time_ns.ok_or_else(|| self.malformed("the time is too large"))?;
                Change { time_ns: Some(time_ns), ..Change::default() }
            }
            Command::ChangeScalar(code, value) => self.change(connections, code, &[value]),
            Command::ChangeVector(code, values) => {
                self.change(connections, code, &Vec::from_iter(values.iter()))
            }
            _ => Change::default(),
        }))
    }

    pub fn malformed(&mut self, problem: impl Display) -> Error {
        self.text().malformed(FORMAT, format!("{problem}; export the capture again"))
    }

    fn read_header(&mut self, period: &mut Period) -> Result<Vec<Channel>, Error> {
        let (mut channels, mut scopes) = (Vec::new(), Vec::<String>::new());
        loop {
            match self.next_command()?.ok_or_else(|| self.text().cut_off())? {
                Command::Enddefinitions => return Ok(channels),
                Command::Timescale(count, unit) => self.timescale = (count, unit.divisor()),
                Command::Comment(text) => period.read_comment(&text),
                Command::ScopeDef(_, name) => scopes.push(name),
                Command::Upscope => drop(scopes.pop()),
                Command::Date(_) | Command::Version(_) | Command::VarDef(VarType::Real, ..) => {}
                Command::VarDef(_, width, code, name, index) => {
                    let id = *self.ids.entry(code).or_insert(channels.len());
                    let name = index.map_or(name.clone(), |index| format!("{name}{index}"));
                    let scope = scopes.last().map_or("", String::as_str);
                    channels.push(Channel::new(id, scope, &name, width));
                }
                _ => return Err(self.malformed("the header has no $enddefinitions")),
            }
        }
    }

    /// `values` begins with the highest bit.
    fn change(&self, connections: &Connections, code: IdCode, values: &[Value]) -> Change {
        // A value may leave out its leading bits: zeros, or repeats of an x or a z.
        let left_out = values.first().filter(|&&first| first != Value::V1).unwrap_or(&Value::V0);
        let id = self.ids.get(&code).copied();
        let mut change = Change::default();
        for connection in connections.iter().filter(|connection| Some(connection.id) == id) {
            let is_high = match values.iter().rev().nth(connection.bit as usize).unwrap_or(left_out)
            {
                Value::V0 => false,
                Value::V1 => true,
                Value::X | Value::Z => FLOATING & connection.line != 0,
            };
            change.set(connection.line, is_high);
        }
        change
    }

    fn in_ns(&self, units: u64) -> Option<u64> {
        let (count, divisor) = self.timescale;
        let scaled = u128::from(units) * u128::from(count) * u128::from(NS_PER_SECOND);
        u64::try_from(scaled / u128::from(divisor)).ok()
    }

    fn next_command(&mut self) -> Result<Option<Command>, Error> {
        self.parser.next().transpose().map_err(|error| {
            match error.get_ref().and_then(|inner| inner.downcast_ref::<ParseError>()) {
                Some(parse_error) => self.malformed(parse_error.kind()),
                None => self.text().unreadable(FORMAT, error),
            }
        })
    }
}
