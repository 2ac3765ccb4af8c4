//! The checks of the bus timing table.

use super::{Context, Wait};
use crate::bus::Line;
use crate::sim::ViolationKind::{
    AddressHold, AddressSetup, DataHold, DataSetup, EnableCycle, EnableHigh, ReadDelay,
};
use crate::sim::board::lines::{Lines, RS, RW};
use crate::sim::board::wires::End;
use crate::sim::violation::Evidence;

/// Watches the lines around one controller's E.
#[derive(Debug, Default)]
pub struct BusTiming {
    rose_at: Option<u64>,
    fell_at: Option<u64>,
    /// The data lines that the last strobe wrote.
    latched: Lines,
}

impl BusTiming {
    pub fn enable_rose(&mut self, end: &End, context: &mut Context) {
        let limits = &context.settings.limits;
        if let Some(previous) = self.rose_at.replace(context.now) {
            context.require(EnableCycle, Wait::new(previous, limits.cycle_ns));
        }
        let setup = Wait::new(end.settled_at(RS | RW), limits.address_setup_ns);
        context.require(AddressSetup, setup);
    }

    /// `latched` is empty for a read.
    pub fn enable_fell(&mut self, latched: Lines, end: &End, context: &mut Context) {
        let limits = &context.settings.limits;
        if let Some(rose_at) = self.rose_at {
            context.require(EnableHigh, Wait::new(rose_at, limits.enable_high_ns));
            if latched != 0 {
                let setup = Wait::new(end.settled_at(latched), limits.data_setup_ns);
                context.require(DataSetup, setup);
            }
        }
        self.fell_at = Some(context.now);
        self.latched = latched;
    }

    pub fn changed_during_pulse(&self, changed: Lines, context: &mut Context) {
        for (bit, line) in [(RS, Line::Rs), (RW, Line::Rw)] {
            if changed & bit != 0 {
                context.report(AddressHold, Evidence::ChangedDuringPulse(line));
            }
        }
    }

    pub fn changed_after_pulse(&self, changed: Lines, context: &mut Context) {
        let limits = &context.settings.limits;
        let Some(fell_at) = self.fell_at else { return };
        if changed & (RS | RW) != 0 {
            context.require(AddressHold, Wait::new(fell_at, limits.address_hold_ns));
        }
        if changed & self.latched != 0 {
            context.require(DataHold, Wait::new(fell_at, limits.data_hold_ns));
        }
    }

    pub fn output_read(&self, context: &mut Context) {
        if let Some(rose_at) = self.rose_at {
            let delay = Wait::new(rose_at, context.settings.limits.read_delay_ns);
            context.require(ReadDelay, delay);
        }
    }
}
