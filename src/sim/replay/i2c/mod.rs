//! An I2C capture, as the steps that reach the display.

mod decoder;
mod identify;
mod instructions;
mod port;

use core::iter;
use std::collections::{BTreeSet, VecDeque};
use std::format;
use std::io::Read;
use std::string::String;
use std::vec::Vec;

use super::Options;
use super::file::File;
use super::step::Step;
use crate::sim::Simulator;
use crate::sim::board::lines::Lines;
use decoder::{Access, Decoder, Kind};
use identify::Guess;
use port::Port;

/// How many bytes are read ahead to find the display. They last 6 s on a full bus at 100 kHz.
const OPENING_BYTES: usize = 1 << 16;

/// The accesses to the addresses that a display may have.
struct Traffic {
    decoder: Decoder,
    given_address: Option<u8>,
    written: BTreeSet<u8>,
    unanswered: BTreeSet<u8>,
}

impl Traffic {
    fn next<R: Read>(&mut self, file: &mut File<R>) -> Option<Access> {
        let may_be_display = |access: &Access| match self.given_address {
            Some(address) => access.address == address,
            None => matches!(access.address, 0x20..=0x27 | 0x38..=0x3F),
        };
        let samples = iter::from_fn(|| file.next_sample());
        let access =
            samples.filter_map(|sample| self.decoder.follow(sample)).find(may_be_display)?;
        match access.kind {
            Kind::Written(_) => self.written.insert(access.address),
            Kind::Unanswered => self.unanswered.insert(access.address),
            Kind::Addressed { .. } | Kind::Read(_) => false,
        };
        Some(access)
    }
}

pub struct I2c {
    traffic: Traffic,
    /// The accesses that were read ahead.
    opening: VecDeque<Access>,
    /// `None` if no device accepted a byte.
    display: Option<(Guess, Port)>,
}

impl I2c {
    /// Reads ahead, and finds the first device that seems to drive a panel of `rows` rows.
    pub fn open<R: Read>(file: &mut File<R>, options: &Options, rows: usize) -> Self {
        let mut traffic = Traffic {
            decoder: Decoder::default(),
            given_address: options.i2c_address,
            written: BTreeSet::new(),
            unanswered: BTreeSet::new(),
        };
        // A host may call for a long time before anything answers.
        let answered =
            iter::from_fn(|| traffic.next(file)).filter(|one| one.kind != Kind::Unanswered);
        let opening: VecDeque<Access> = answered.take(OPENING_BYTES).collect();

        let mut guesses: Vec<Guess> = Vec::new();
        for &Access { address, kind, .. } in &opening {
            if matches!(kind, Kind::Written(_)) && guesses.iter().all(|one| one.address != address)
            {
                let own = opening.iter().copied().filter(|access| access.address == address);
                guesses.push(Guess::new(address, &Vec::from_iter(own), options, rows));
            }
        }
        let guess = guesses.iter().find(|guess| guess.fits).or(guesses.first());
        Self { traffic, opening, display: guess.map(|&guess| (guess, guess.port())) }
    }

    /// Gives the simulator the controller that was found. Returns what there is to say about it.
    pub fn set_up(&self, sim: &Simulator, options: &Options) -> Vec<String> {
        let Some((guess, _)) = &self.display else { return Vec::new() };
        let (mut name, address) = (guess.device.name(), guess.address);
        let mut is_doubtful = !guess.fits;
        if let Some(model) = guess.device.controller() {
            let mut board = sim.board();
            if options.i2c_device.is_none() && board.has_i2c_port() {
                (name, is_doubtful) = ("panel's own controller", false);
            } else {
                board.fit_controller(model);
            }
        }
        let mut notes =
            std::vec![format!("The {name} at I2C address {address:#04X} was replayed.")];
        if is_doubtful {
            notes.push(format!(
                "The traffic does not look like that of a display on this {name}, so the screen \
                may be wrong. Name the device, the backpack's wiring or the address."
            ));
        }
        if guess.is_booster_off {
            sim.board().settings.supply_mv = 5000;
            let note = "The booster is off, so the supply is taken to be 5 V. At 3.3 V, the screen \
                would be blank.";
            notes.push(note.into());
        }
        if guess.has_three_row_bias && sim.rows().len() != 3 {
            notes.push("The bias is that of an ST7036 with three rows. Check the size.".into());
        }
        if !guess.set_up.is_empty() {
            notes.push(format!(
                "The {name} is taken to be set up already, with its pins as outputs."
            ));
        }
        notes
    }

    /// The module's lines whose levels are known.
    pub fn wired(&self) -> Lines {
        self.display.as_ref().map_or(0, |(_, port)| port.wired())
    }

    pub fn next_step<R: Read>(&mut self, file: &mut File<R>) -> Option<Step> {
        iter::from_fn(|| self.opening.pop_front().or_else(|| self.traffic.next(file))).find_map(
            |access| {
                let (guess, port) = self.display.as_mut()?;
                (access.address == guess.address).then(|| port.follow(access))?
            },
        )
    }

    /// What there is to say once the whole file has been read.
    pub fn closing_notes(&self) -> Vec<String> {
        let Traffic { written, unanswered, .. } = &self.traffic;
        let mut notes = Vec::new();
        if written.is_empty() {
            let note = "No PCF8574 accepted a byte, and no other display did. Check the address, \
                SDA and SCL.";
            notes.push(note.into());
        }
        let replayed = self.display.as_ref().map(|(guess, _)| guess.address);
        if let Some(others) = listed(written.iter().filter(|&&address| Some(address) != replayed)) {
            notes.push(format!(
                "The bytes to I2C address {others} were left out. If the display is there, name \
                its address."
            ));
        }
        if let Some(unanswered) = listed(unanswered.iter()) {
            notes.push(format!("The host got no answer at I2C address {unanswered}."));
        }
        notes
    }
}

fn listed<'a>(addresses: impl Iterator<Item = &'a u8>) -> Option<String> {
    addresses.map(|address| format!("{address:#04X}")).reduce(|list, next| list + ", " + &next)
}
