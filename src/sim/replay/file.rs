//! A VCD file as a series of levels and times.

use std::io::{self, Read};
use std::string::ToString;
use std::vec::Vec;

use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::Error;
use super::channels::{Channel, Connections};
use super::text::Text;
use crate::sim::board::lines::{self, E, E2, Lines};

const NS_PER_SECOND: u64 = 1_000_000_000;
/// The levels of lines that nothing drives. Only E has no pull-up.
const FLOATING: Lines = !(E | E2);

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub time_ns: u64,
    pub levels: Lines,
}

pub struct File<R> {
    parser: Parser<Text<R>>,
    pub channels: Vec<Channel>,
    /// One unit of time in the file is the first number of seconds, divided by the second.
    timescale: (u32, u64),
    stated_rate_hz: Option<u64>,
    gaps: Gaps,
    /// `None` before the first timestamp.
    time_ns: Option<u64>,
    /// `None` before the first value of a channel that is in use.
    levels: Option<Lines>,
    reported_levels: Option<Lines>,
    /// Whether the text has ended, and the error that ended it if that has yet to be reported.
    end: Option<Option<Error>>,
}

impl<R: Read> File<R> {
    /// Reads the header.
    pub fn open(file: R) -> Result<Self, Error> {
        let mut file = Self {
            parser: Parser::new(Text::new(file)),
            channels: Vec::new(),
            timescale: (0, 1),
            stated_rate_hz: None,
            gaps: Gaps::default(),
            time_ns: None,
            levels: None,
            reported_levels: None,
            end: None,
        };
        file.read_header()?;
        Ok(file)
    }

    /// The latest timestamp that was read.
    pub fn time_ns(&self) -> u64 {
        self.time_ns.unwrap_or(0)
    }

    pub fn lacks_last_newline(&mut self) -> bool {
        self.parser.reader().is_line_unfinished
    }

    /// The sample period, from the first of: the user, the header, and the times read so far.
    pub fn sample_period_ns(&self, given_rate_hz: Option<u64>) -> u64 {
        let unit_ns = self.in_ns(1).unwrap_or(u64::MAX).max(1);
        let period_ns = match given_rate_hz.or(self.stated_rate_hz) {
            Some(hz) => NS_PER_SECOND.div_ceil(hz.max(1)),
            None if self.gaps.common_divisor_ns > unit_ns => self.gaps.common_divisor_ns,
            // The times may be rounded, but two of them are never closer than one period.
            None => self.gaps.shortest_ns.unwrap_or(0),
        };
        period_ns.max(unit_ns)
    }

    /// The next moment at which a connected channel changes.
    pub fn next_sample(&mut self, connections: &Connections) -> Result<Option<Sample>, Error> {
        while self.end.is_none() {
            let time_ns = self.time_ns();
            match self.read_moment(connections) {
                Ok(true) => {}
                outcome => self.end = Some(outcome.err()),
            }
            if let Some(levels) = self.levels.filter(|_| self.levels != self.reported_levels) {
                self.reported_levels = self.levels;
                return Ok(Some(Sample { time_ns, levels }));
            }
        }
        self.end.as_mut().and_then(Option::take).map_or(Ok(None), Err)
    }

    fn read_header(&mut self) -> Result<(), Error> {
        let mut command = match self.next_command() {
            Ok(Some(command)) if is_declaration(&command) => command,
            Err(error @ Error::Io(_)) => return Err(error),
            Err(error) if self.parser.reader().starts_as_vcd == Some(true) => return Err(error),
            _ => return Err(Error::NotVcd),
        };
        while command != Command::Enddefinitions {
            match command {
                Command::Timescale(count, unit) => self.timescale = (count, unit.divisor()),
                Command::Comment(text) => {
                    self.stated_rate_hz = self.stated_rate_hz.or(stated_rate_hz(&text));
                }
                Command::VarDef(_, 1, code, name, _) => self.channels.push(Channel { code, name }),
                _ if is_declaration(&command) => {}
                _ => return Err(self.malformed("the header has no $enddefinitions")),
            }
            command = self.next_command()?.ok_or_else(|| self.cut_off())?;
        }
        if self.timescale.0 == 0 {
            return Err(self.malformed("the header gives no $timescale"));
        }
        Ok(())
    }

    /// Reads up to the next later timestamp. Returns whether there was one.
    fn read_moment(&mut self, connections: &Connections) -> Result<bool, Error> {
        loop {
            self.parser.reader().renew_limit();
            match self.next_command()? {
                None => return Ok(false),
                Some(Command::Timestamp(units)) => {
                    if self.advance_to(units)? {
                        return Ok(true);
                    }
                }
                Some(Command::ChangeScalar(code, value)) => self.set(connections, code, value),
                Some(Command::ChangeVector(code, values)) => {
                    values.iter().for_each(|value| self.set(connections, code, value));
                }
                Some(_) => {}
            }
        }
    }

    /// Returns whether time has passed.
    fn advance_to(&mut self, units: u64) -> Result<bool, Error> {
        let time_ns = self.in_ns(units).ok_or_else(|| self.malformed("the time is too large"))?;
        let Some(gap_ns) = time_ns.checked_sub(self.time_ns.unwrap_or(time_ns)) else {
            return Err(self.malformed("the time goes backwards"));
        };
        self.time_ns = Some(time_ns);
        if gap_ns > 0 {
            self.gaps.add(gap_ns);
        }
        Ok(gap_ns > 0)
    }

    fn set(&mut self, connections: &Connections, code: IdCode, value: Value) {
        let selected = connections.lines_of(code);
        let levels = match value {
            Value::V0 => 0,
            Value::V1 => Lines::MAX,
            Value::X | Value::Z => FLOATING,
        };
        if selected != 0 {
            self.levels = Some(lines::merged(self.levels.unwrap_or(FLOATING), levels, selected));
        }
    }

    fn in_ns(&self, units: u64) -> Option<u64> {
        let (count, divisor) = self.timescale;
        let scaled = u128::from(units) * u128::from(count) * u128::from(NS_PER_SECOND);
        u64::try_from(scaled / u128::from(divisor)).ok()
    }

    fn next_command(&mut self) -> Result<Option<Command>, Error> {
        self.parser.next().transpose().map_err(|error| {
            let parse_error = error.get_ref().and_then(|inner| inner.downcast_ref::<ParseError>());
            match (parse_error, error.kind()) {
                (Some(parse_error), _) => self.malformed(parse_error.kind()),
                (None, io::ErrorKind::InvalidData) => self.malformed(&error),
                (None, io::ErrorKind::UnexpectedEof) => self.cut_off(),
                (None, _) => Error::Io(error),
            }
        })
    }

    fn malformed(&mut self, problem: impl ToString) -> Error {
        if self.lacks_last_newline() {
            return self.cut_off();
        }
        Error::Malformed { line: self.parser.reader().line_number, problem: problem.to_string() }
    }

    fn cut_off(&mut self) -> Error {
        Error::CutOff { line: self.parser.reader().line_number }
    }
}

fn is_declaration(command: &Command) -> bool {
    use Command::{Comment, Date, ScopeDef, Timescale, Upscope, VarDef, Version};
    matches!(
        command,
        Comment(_) | Date(_) | Version(_) | Timescale(..) | ScopeDef(..) | Upscope | VarDef(..)
    )
}

/// The rate in a comment such as "Acquisition with 6/8 channels at 24 MHz" or "sampled at 1 GHz".
fn stated_rate_hz(comment: &str) -> Option<u64> {
    let comment = comment.to_ascii_lowercase();
    let (_, rate) = ["channels at ", "sampled at "].iter().find_map(|at| comment.split_once(at))?;
    let mut words = rate.split_whitespace();
    let number: f64 = words.next()?.parse().ok()?;
    let unit = match words.next()? {
        "hz" => 1.0,
        "khz" => 1e3,
        "mhz" => 1e6,
        "ghz" => 1e9,
        _ => return None,
    };
    Some((number * unit) as u64).filter(|&hz| hz > 0)
}

/// What the gaps between timestamps tell about the sample period.
#[derive(Debug, Default)]
struct Gaps {
    shortest_ns: Option<u64>,
    common_divisor_ns: u64,
}

impl Gaps {
    fn add(&mut self, gap_ns: u64) {
        self.shortest_ns = Some(self.shortest_ns.unwrap_or(gap_ns).min(gap_ns));
        let mut other = gap_ns;
        while other != 0 {
            (self.common_divisor_ns, other) = (other, self.common_divisor_ns % other);
        }
    }
}
