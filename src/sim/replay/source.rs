//! A capture of either bus, as the levels on the module's lines.

use std::collections::BTreeSet;
use std::format;
use std::io::Read;
use std::string::String;
use std::vec::Vec;

use super::channels::Connections;
use super::file::{File, Sample};
use super::i2c::{Access, Decoder};
use super::{Error, Options};
use crate::sim::BackpackWiring;
use crate::sim::board::lines::{DATA, Lines, SDA};

/// The levels on the module's lines from one moment on.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub time_ns: u64,
    pub levels: Lines,
    pub is_backlight_on: bool,
}

pub struct Source<R> {
    pub file: File<R>,
    connections: Connections,
    backpack: Option<Backpack>,
}

impl<R: Read> Source<R> {
    pub fn open(capture: R, options: &Options) -> Result<Self, Error> {
        let file = File::open(capture)?;
        let connections = Connections::find(&file.channels, &options.channels)?;
        let backpack = (connections.lines() & SDA != 0).then(|| Backpack {
            decoder: Decoder::new(options.i2c_address),
            wiring: options.backpack,
            latch: None,
            unanswered: BTreeSet::new(),
        });
        Ok(Self { file, connections, backpack })
    }

    /// The module's lines whose levels are known.
    pub fn wired(&self) -> Lines {
        match &self.backpack {
            Some(backpack) => backpack.wiring.lines(0xFF),
            None => self.connections.lines(),
        }
    }

    pub fn next_step(&mut self) -> Result<Option<Step>, Error> {
        while let Some(sample) = self.file.next_sample(&self.connections)? {
            let Sample { time_ns, levels } = sample;
            let step = match &mut self.backpack {
                Some(backpack) => backpack.follow(sample),
                None => Some(Step { time_ns, levels, is_backlight_on: true }),
            };
            if step.is_some() {
                return Ok(step);
            }
        }
        Ok(None)
    }

    /// What there is to say once the whole file has been read.
    pub fn closing_notes(&self) -> Vec<String> {
        let Some(backpack) = &self.backpack else { return Vec::new() };
        let mut notes = Vec::new();
        notes.push(match backpack.decoder.address.filter(|_| backpack.latch.is_some()) {
            Some(address) => format!("The PCF8574 at I2C address {address:#04X} was replayed."),
            None => "No PCF8574 accepted a byte. Check the address, SDA and SCL.".into(),
        });
        let unanswered: Vec<_> =
            backpack.unanswered.iter().map(|address| format!("{address:#04X}")).collect();
        if !unanswered.is_empty() {
            notes.push(format!("The host got no answer at I2C address {}.", unanswered.join(", ")));
        }
        notes
    }
}

struct Backpack {
    decoder: Decoder,
    wiring: BackpackWiring,
    /// `None` before the first byte.
    latch: Option<u8>,
    unanswered: BTreeSet<u8>,
}

impl Backpack {
    fn follow(&mut self, sample: Sample) -> Option<Step> {
        let pins = match self.decoder.follow(sample.levels)? {
            Access::Written(byte) => *self.latch.insert(byte),
            // A read shows what the module drives on the data lines.
            Access::Read(byte) => self.latch? & (byte | !(self.wiring.pins(DATA) as u8)),
            Access::Unanswered(address) => {
                self.unanswered.insert(address);
                return None;
            }
        };
        let is_backlight_on =
            self.wiring.backlight.is_none_or(|light| light.is_lit_by(pins.into()));
        Some(Step {
            time_ns: sample.time_ns,
            levels: self.wiring.lines(pins.into()),
            is_backlight_on,
        })
    }
}
