//! Puts the controller to work, and notes what comes back.

use embedded_hal::delay::DelayNs;

use super::CLEAR;
use super::dummy_read::FirstRead;
use crate::bus::{Enable, Properties, ReadBus};
use crate::controller::geometry::SECOND_CONTROLLER;
use crate::controller::{Address, Controller, Ram};
use crate::glyph::DOTS;
use crate::raw::{BUSY_FLAG, Transfer};
use crate::state::WriteRam;
use crate::{Diagnosis, Error, Lcd, Switch};

/// The address counter moves 1.5 clocks after the busy flag falls.
const COUNTER_LAG_NS: u32 = 100_000;

#[derive(Default)]
pub struct Findings {
    pub upper: Answers,
    /// Only a 40x4 panel has a lower half.
    pub lower: Answers,
    clear_outlasts_its_wait: bool,
    text: Tally,
    glyphs: Tally,
}

/// What one controller answered.
#[derive(Default)]
pub struct Answers {
    pub miscounted: bool,
    pub gave_status: bool,
    /// Data lines, D7 in bit 7.
    pub seen_low: u8,
    pub seen_high: u8,
}

#[derive(Default)]
struct Tally {
    right: u16,
    wrong: u16,
    first_wrong: Option<u8>,
}

impl<C: Controller, B: ReadBus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    pub(super) fn exercise(&mut self) -> Result<Findings, Error<B::Error>> {
        let mut findings = Findings::default();
        self.init()?;
        self.set_display(Switch::Off)?;
        self.raw_instruction(CLEAR)?;
        findings.clear_outlasts_its_wait = self.is_either_half_busy()?;
        self.test_counter(&mut findings)?;

        let (geometry, glyph_bytes) = (self.geometry(), self.state.cgram().size());
        let has_ddram: [bool; 256] =
            core::array::from_fn(|address| self.state.has_ddram_at(address as u8));
        let text = (0..=u8::MAX).filter(|&address| has_ddram[usize::from(address)]);
        let glyphs = (0..=u8::MAX).filter(|&address| {
            let exists = address < SECOND_CONTROLLER || geometry.has_two_controllers();
            exists && within_half(address) < glyph_bytes
        });
        let first_read = self.find_first_read()?;
        for inverse in [0, u8::MAX] {
            self.test_ram(text.clone(), Ram::Ddram, inverse, first_read, &mut findings)?;
            self.test_ram(glyphs.clone(), Ram::Cgram, inverse, first_read, &mut findings)?;
        }
        Ok(findings)
    }

    pub(super) fn is_either_half_busy(&mut self) -> Result<bool, Error<B::Error>> {
        let mut status = self.raw.execute(Transfer::read_status(Enable::FIRST))?;
        if self.properties().has_second_enable() {
            status |= self.raw.execute(Transfer::read_status(Enable::SECOND))?;
        }
        Ok(status & BUSY_FLAG != 0)
    }

    /// RAM gives back what it got even through swapped lines, but then the counter miscounts.
    fn test_counter(&mut self, findings: &mut Findings) -> Result<(), Error<B::Error>> {
        for (address, next) in (0..u8::MAX).zip(1..=u8::MAX) {
            if self.state.has_ddram_at(address) && self.state.has_ddram_at(next) {
                self.write_ddram(address, b" ")?;
                self.raw.pause_ns(COUNTER_LAG_NS).map_err(Error::Bus)?;
                let read = Transfer::read_status(Address::ddram(address).holder());
                let status = self.raw.read_past_part_id(read)?;
                let answers = findings.half_at(address);
                answers.note(status, self.properties());
                answers.gave_status |= status != u8::MAX;
                answers.miscounted |= status != within_half(next);
            }
        }
        Ok(())
    }

    fn test_ram(
        &mut self,
        addresses: impl Iterator<Item = u8> + Clone,
        ram: Ram,
        inverse: u8,
        first_read: FirstRead,
        findings: &mut Findings,
    ) -> Result<(), Error<B::Error>> {
        let bits = if ram == Ram::Ddram { u8::MAX } else { DOTS };
        // An odd factor makes every byte differ. Glyphs can only be written to both halves.
        let pattern = move |address| within_half(address).wrapping_mul(37) ^ inverse;
        // In runs, as text is sent, so that a bus that overruns the controller shows it.
        for (first, last) in runs(addresses.clone()) {
            let offset = if ram == Ram::Ddram { first } else { within_half(first) };
            self.run(&mut WriteRam::new(Address { ram, offset }, (first..=last).map(pattern)))?;
        }
        for address in addresses {
            let byte = self.read_byte(Address { ram, offset: address }, first_read)?;
            findings.half_at(address).note(byte, self.properties());
            let tally = if ram == Ram::Ddram { &mut findings.text } else { &mut findings.glyphs };
            tally.count(address, (byte ^ pattern(address)) & bits == 0);
        }
        Ok(())
    }
}

impl Findings {
    /// RAM is blamed only if the status and most of the RAM were right.
    pub fn fault(&self) -> Option<Diagnosis> {
        let bad_status =
            self.clear_outlasts_its_wait || self.upper.miscounted || self.lower.miscounted;
        if bad_status || self.text.is_mostly_wrong() || self.glyphs.is_mostly_wrong() {
            return Some(Diagnosis::Garbled);
        }
        let bad_text = self.text.first_wrong.map(|address| Diagnosis::BadDdram { address });
        bad_text.or(self.glyphs.first_wrong.map(|address| Diagnosis::BadCgram { address }))
    }

    fn half_at(&mut self, address: u8) -> &mut Answers {
        if address < SECOND_CONTROLLER { &mut self.upper } else { &mut self.lower }
    }
}

impl Answers {
    /// The pull-ups alone answered.
    pub fn is_silent(&self) -> bool {
        self.seen_low == 0
    }

    fn note(&mut self, byte: u8, bus: Properties) {
        let lines_of = |bits: u8| if bus.is_four_bit() { (bits | bits << 4) & 0xF0 } else { bits };
        self.seen_high |= lines_of(byte);
        self.seen_low |= lines_of(!byte);
    }
}

impl Tally {
    fn count(&mut self, address: u8, is_right: bool) {
        if is_right {
            self.right += 1;
        } else {
            self.wrong += 1;
            self.first_wrong = Some(self.first_wrong.map_or(address, |first| first.min(address)));
        }
    }

    fn is_mostly_wrong(&self) -> bool {
        self.wrong > self.right
    }
}

fn within_half(address: u8) -> u8 {
    address & !SECOND_CONTROLLER
}

/// The first and last of each run of consecutive `addresses`.
fn runs(addresses: impl Iterator<Item = u8>) -> impl Iterator<Item = (u8, u8)> {
    let mut addresses = addresses.peekable();
    core::iter::from_fn(move || {
        let first = addresses.next()?;
        let mut last = first;
        while let Some(next) = addresses.next_if_eq(&last.wrapping_add(1)) {
            last = next;
        }
        Some((first, last))
    })
}
