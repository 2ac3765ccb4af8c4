//! Which channel of the file carries which signal.

use std::collections::BTreeMap;
use std::string::{String, ToString};
use std::vec::Vec;

use vcd::IdCode;

use super::Error;
use crate::sim::board::lines::{E, HIGH_NIBBLE, LOW_NIBBLE, Lines, RS, SCL, SDA};
use crate::sim::signals::{SIGNALS, Signal};

const PARALLEL: Lines = RS | E | HIGH_NIBBLE;
const I2C: Lines = SDA | SCL;

#[derive(Debug)]
pub struct Channel {
    pub code: IdCode,
    pub name: String,
}

/// The channels that are in use, each with the signals that it carries.
#[derive(Debug, Default)]
pub struct Connections(BTreeMap<IdCode, Lines>);

impl Connections {
    /// Connects the channels that the user named, then those with usual names.
    pub fn find(channels: &[Channel], named: &[(String, String)]) -> Result<Self, Error> {
        let names = || channels.iter().map(|channel| channel.name.clone()).collect();
        let mut connections = Self::default();
        for (signal, name) in named {
            let signal =
                signal_named(signal).ok_or_else(|| Error::UnknownSignal(signal.clone()))?;
            let channel = channels.iter().find(|channel| plain(&channel.name) == plain(name));
            let unknown = || Error::UnknownChannel { name: name.clone(), found: names() };
            connections.connect(channel.ok_or_else(unknown)?, signal);
        }
        let named = connections.lines();
        connections.connect_usual_names(channels);

        let needed = needed_lines(named, connections.lines());
        let missing = needed & !connections.lines();
        if missing != 0 {
            let missing = SIGNALS.iter().filter(|signal| signal.line & missing != 0);
            let missing: Vec<_> = missing.map(|signal| signal.name.to_string()).collect();
            return Err(Error::MissingChannels { missing, found: names() });
        }
        // D0 to D3 are an analyser's own names too, so they count only as a whole set.
        let unused = match needed {
            I2C => !I2C,
            _ if connections.lines() & LOW_NIBBLE == LOW_NIBBLE => I2C,
            _ => I2C | LOW_NIBBLE,
        };
        connections.0.values_mut().for_each(|lines| *lines &= !unused);
        Ok(connections)
    }

    pub fn lines(&self) -> Lines {
        self.0.values().fold(0, |all, lines| all | lines)
    }

    pub fn lines_of(&self, code: IdCode) -> Lines {
        self.0.get(&code).copied().unwrap_or(0)
    }

    fn connect(&mut self, channel: &Channel, signal: &Signal) {
        // If a signal is named twice, the later name counts.
        self.0.values_mut().for_each(|lines| *lines &= !signal.line);
        *self.0.entry(channel.code).or_default() |= signal.line;
    }

    fn connect_usual_names(&mut self, channels: &[Channel]) {
        for signal in &SIGNALS {
            let free = |name| {
                let mut free = channels.iter().filter(|channel| self.lines_of(channel.code) == 0);
                free.find(|channel| without_prefix(&channel.name) == name)
            };
            let channel = signal.usual_names().find_map(free);
            if let Some(channel) = channel.filter(|_| self.lines() & signal.line == 0) {
                self.connect(channel, signal);
            }
        }
    }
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

fn signal_named(name: &str) -> Option<&'static Signal> {
    SIGNALS.iter().find(|signal| signal.usual_names().any(|usual| usual == plain(name)))
}

/// A name in capitals, without spaces or punctuation.
fn plain(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_uppercase).collect()
}

fn without_prefix(name: &str) -> String {
    let name = plain(name);
    name.strip_prefix("LCD").or(name.strip_prefix("I2C")).unwrap_or(&name).into()
}
