//! Things that go wrong, and when.

use std::vec::Vec;

use embedded_hal::digital::PinState;

use super::Counts;
use crate::bus::Line;

/// Something that goes wrong with the hardware.
///
/// Unplugging, and faults of the wiring and the RAM, last until you call
/// [`Simulator::repair`](super::Simulator::repair). The others happen once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// Each controller sees one extra pulse on E, with the other lines as they are. If E is high,
    /// it is a short dip instead. The simulator does not check the timing of this pulse.
    StrayPulse,
    /// The supply fails and returns at once. A backpack shares it, so its expander is reset too,
    /// and refuses the rest of an I2C message in progress.
    PowerLoss,
    /// The module is unplugged, and its pull-ups with it. When repaired, it starts from power-on.
    /// A backpack stays, and still answers.
    NoModule,
    /// A line is tied to a level, whatever drives it.
    Stuck(Line, PinState),
    /// A wire is broken. The module reads E as low, and any other line as high by its pull-up.
    Open(Line),
    /// Two lines touch. If either is driven low, both are low.
    Shorted(Line, Line),
    /// A bit of DDRAM is stuck at 0.
    BadDdram {
        /// The address, plus 0x80 for the second controller of a 40x4 panel.
        address: u8,
        /// The bit, from 0 to 7.
        bit: u8,
    },
    /// A bit of CGRAM is stuck at 0.
    BadCgram {
        /// The address, plus 0x80 for the second controller of a 40x4 panel.
        address: u8,
        /// The bit, from 0 to 7.
        bit: u8,
    },
    /// The next pin call or SPI transaction fails and has no effect.
    PinFailure,
    /// The next pin call or SPI transaction has its effect, then fails.
    PinFailureAfterEffect,
    /// The next I2C byte, which may be an address or a byte read, fails and has no effect.
    Nack,
    /// The module is unplugged together with its backpack, so nothing answers on I2C. When
    /// repaired, both start from power-on.
    Unplugged,
    /// I2C and SPI refuse a transaction that sends a constant, as an nRF does because its DMA cannot
    /// read flash. It lasts until it is repaired. I2C gives the error kind `Other`.
    ///
    /// The simulator tells a constant by its address. It finds no fault with the stack or the heap,
    /// but it may take a buffer in a `static` for a constant.
    SendsOnlyFromRam,
}

/// When a fault happens.
///
/// The number says how many events of that kind pass first, so 0 means the next one. [`Counts`]
/// counts the same events.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Moment {
    /// Just before that pin call, I2C byte or SPI transaction.
    Call(u64),
    /// Just after that level change.
    Edge(u64),
    /// Just after that whole byte is written.
    Transfer(u64),
}

impl Moment {
    /// The running total that this moment waits on, and how many of its events to let pass.
    fn progress(self, counts: &Counts) -> (u64, u64) {
        match self {
            Self::Call(n) => (counts.calls, n),
            Self::Edge(n) => (counts.edges, n),
            Self::Transfer(n) => (counts.transfers, n),
        }
    }
}

/// Faults that have yet to happen, each with the totals at the time it was scheduled.
#[derive(Debug, Default)]
pub(super) struct Schedule(Vec<(Counts, Moment, Fault)>);

impl Schedule {
    pub fn add(&mut self, counts: Counts, moment: Moment, fault: Fault) {
        self.0.push((counts, moment, fault));
    }

    pub fn take_due(&mut self, counts: &Counts) -> Option<Fault> {
        let index = self.0.iter().position(|(start, moment, _)| {
            let (total_then, to_pass) = moment.progress(start);
            let (total_now, _) = moment.progress(counts);
            total_now - total_then > to_pass
        })?;
        let (.., fault) = self.0.remove(index);
        Some(fault)
    }
}
