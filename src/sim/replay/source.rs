//! A capture of either bus, as the steps that reach the module.

use std::io::Read;
use std::string::String;
use std::vec::Vec;

use super::file::{File, Sample};
use super::i2c::I2c;
use super::step::Step;
use super::{Error, Options};
use crate::sim::Simulator;
use crate::sim::board::Input;
use crate::sim::board::lines::{Lines, SDA};

pub struct Source<R> {
    pub file: File<R>,
    /// `None` if the capture has the module's own lines.
    i2c: Option<I2c>,
}

impl<R: Read> Source<R> {
    pub fn open(capture: R, options: &Options, rows: usize) -> Result<Self, Error> {
        let mut file = File::open(capture, options)?;
        let i2c =
            (file.connections.lines() & SDA != 0).then(|| I2c::open(&mut file, options, rows));
        Ok(Self { file, i2c })
    }

    /// Makes the simulator fit the capture. Returns what was chosen on the user's behalf.
    pub fn set_up(&self, sim: &Simulator, options: &Options) -> Vec<String> {
        let of_i2c = self.i2c.iter().flat_map(|i2c| i2c.set_up(sim, options));
        self.file.connections.notes.iter().cloned().chain(of_i2c).collect()
    }

    /// The module's lines whose levels are known.
    pub fn wired(&self) -> Lines {
        self.i2c.as_ref().map_or(self.file.connections.lines(), I2c::wired)
    }

    pub fn next_step(&mut self) -> Option<Step> {
        if let Some(i2c) = &mut self.i2c {
            return i2c.next_step(&mut self.file);
        }
        let Sample { time_ns, levels } = self.file.next_sample()?;
        Some(Step { time_ns, input: Input::Levels(levels), is_backlight_on: true })
    }

    /// What there is to say once the whole file has been read.
    pub fn closing_notes(&mut self) -> Vec<String> {
        let of_i2c = self.i2c.iter().flat_map(I2c::closing_notes);
        of_i2c.chain(self.file.closing_notes()).collect()
    }
}
