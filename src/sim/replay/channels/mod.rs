//! Which channel of the file carries which signal.

mod candidates;
mod channel;

use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

pub use channel::Channel;

use super::{Error, Options};
use crate::sim::board::lines::{E, HIGH_NIBBLE, LOW_NIBBLE, Lines, RS, SCL, SDA};
use crate::sim::signals::SIGNALS;
use candidates::{Candidate, Candidates};

const PARALLEL: Lines = RS | E | HIGH_NIBBLE;
const I2C: Lines = SDA | SCL;

/// The bit of a channel that carries a signal.
#[derive(Clone, Copy, Debug)]
pub struct Connection {
    /// See [`Channel::id`].
    pub id: usize,
    pub bit: u32,
    pub line: Lines,
}

#[derive(Debug, Default)]
pub struct Connections {
    all: Vec<Connection>,
    /// Which channel was taken, wherever there was a choice.
    pub notes: Vec<String>,
}

impl Connections {
    /// Connects the channels that the user named, then those with usual names.
    pub fn find(channels: &[Channel], options: &Options) -> Result<Self, Error> {
        let labels = channel::labels(channels);
        let mut named: Vec<Candidate> = Vec::new();
        for (signal, name) in &options.channels {
            let line = channel::signal_named(signal);
            let line = line.ok_or_else(|| Error::UnknownSignal(signal.clone()))?;
            // If a signal is named twice, the later name counts.
            named.retain(|earlier| earlier.line != line);
            let unknown = || Error::UnknownChannel { name: name.clone(), found: labels.clone() };
            let fitting = channels_named(name, line, channels, &labels);
            named.push(only_one(&fitting, signal, &labels)?.ok_or_else(unknown)?);
        }
        let named_lines = named.iter().fold(0, |lines, named| lines | named.line);
        let candidates = Candidates::new(channels, &named);
        let found = named_lines | candidates.lines();

        let needed = needed_lines(named_lines | options.i2c_device.map_or(0, |_| I2C), found);
        let missing = SIGNALS.iter().filter(|signal| signal.line & needed & !found != 0);
        let missing: Vec<_> = missing.map(|signal| signal.name.to_string()).collect();
        if !missing.is_empty() {
            return Err(Error::MissingChannels { missing, found: labels });
        }
        // D0 to D3 are an analyser's own names too, so they count only as a whole set.
        let used = match needed {
            I2C => I2C,
            _ if found & LOW_NIBBLE == LOW_NIBBLE => !I2C,
            _ => !(I2C | LOW_NIBBLE),
        };

        let mut connections = Self::default();
        named.iter().filter(|named| named.line & used != 0).for_each(|one| connections.add(one));
        for signal in SIGNALS.iter().filter(|signal| signal.line & used & !named_lines != 0) {
            let (best, others) = candidates.for_line(signal.line);
            let Some(chosen) = only_one(&best, signal.name, &labels)? else { continue };
            connections.add(&chosen);
            if let Some(other) = others.iter().find(|other| !other.has_same_values(&chosen)) {
                let (name, chosen, other) =
                    (signal.name, &labels[chosen.index], &labels[other.index]);
                let note = format!("{name} is taken from channel \"{chosen}\", not \"{other}\".");
                connections.notes.push(note);
            }
        }
        Ok(connections)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Connection> {
        self.all.iter()
    }

    pub fn lines(&self) -> Lines {
        self.iter().fold(0, |lines, connection| lines | connection.line)
    }

    fn add(&mut self, &Candidate { channel, bit, line, .. }: &Candidate) {
        self.all.push(Connection { id: channel.id, bit, line });
    }
}

/// The channel that messages call `name`, or else all whose names are much the same.
fn channels_named<'a>(
    name: &str,
    line: Lines,
    channels: &'a [Channel],
    labels: &[String],
) -> Vec<Candidate<'a>> {
    let is_exact = |index: &usize| labels[*index] == name.trim() && channels[*index].has_one_bit();
    let exact = (0..channels.len()).find(is_exact);
    let candidate = |(index, channel): (usize, &'a Channel)| {
        let bit =
            exact.map_or_else(|| channel.bit_named(name), |exact| (exact == index).then_some(0))?;
        Some(Candidate { index, channel, bit, line })
    };
    channels.iter().enumerate().filter_map(candidate).collect()
}

/// The first of the candidates, unless another has other values.
fn only_one<'a>(
    candidates: &[Candidate<'a>],
    signal: &str,
    labels: &[String],
) -> Result<Option<Candidate<'a>>, Error> {
    if candidates.windows(2).all(|pair| pair[0].has_same_values(&pair[1])) {
        return Ok(candidates.first().copied());
    }
    let found = candidates.iter().map(|candidate| labels[candidate.index].clone()).collect();
    Err(Error::AmbiguousChannels { signal: signal.into(), found })
}

/// The signals of the bus that the user means, or else of the bus that the file seems to have.
fn needed_lines(named: Lines, found: Lines) -> Lines {
    let seems_i2c = found & I2C != 0 && (found & I2C == I2C || found & (RS | E) == 0);
    if named & I2C != 0 || named == 0 && found & PARALLEL != PARALLEL && seems_i2c {
        I2C
    } else if named & LOW_NIBBLE != 0 {
        PARALLEL | LOW_NIBBLE
    } else {
        PARALLEL
    }
}
