//! A transfer as pulses on E: two on a 4-bit bus, and one on an 8-bit bus.

use super::Timing;
use super::transfer::{Operation, Transfer};
use crate::bus::{Enable, Properties, Signals};

/// One pulse on E: set the lines, wait `setup_ns`, raise E, wait `high_ns`, lower E, wait `low_ns`.
#[derive(Clone, Copy)]
pub(super) struct Strobe {
    pub signals: Signals,
    pub enable: Enable,
    pub setup_ns: u32,
    pub high_ns: u32,
    pub low_ns: u32,
}

/// The datasheet's bus timing.
#[derive(Debug)]
pub(super) struct Waveform {
    setup_ns: u16,
    /// E high, which also covers the data set-up time, the read delay, and the time that an
    /// open-drain line takes to rise.
    high_ns: u16,
    /// E high in a poll of the busy flag. The module then drives the lines, so they rise at once.
    poll_high_ns: u16,
    /// E low, which covers the hold time and the rest of the cycle.
    low_ns: u16,
    /// RS and R/W as the last strobe of this call left them. Between two calls, the driver of
    /// another display may use the same pins.
    control: Option<Control>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Control {
    WriteInstruction,
    WriteData,
    ReadStatus,
    ReadData,
}

impl Waveform {
    #[inline]
    pub fn new(timing: &Timing, bus: Properties) -> Self {
        let rise_ns = if bus.has_open_drain() { timing.rise_ns } else { 0 };
        let high_ns = timing.enable_high_ns.saturating_add(rise_ns);
        let least_low_ns = timing.setup_ns.saturating_add(timing.hold_ns);
        let low_ns = timing.enable_cycle_ns.saturating_sub(high_ns).max(least_low_ns);
        Self {
            setup_ns: timing.setup_ns,
            high_ns,
            poll_high_ns: timing.enable_cycle_ns.saturating_sub(low_ns).max(timing.enable_high_ns),
            low_ns,
            control: None,
        }
    }

    pub fn longest_high_ns(&self) -> u32 {
        self.high_ns.into()
    }

    pub fn low_ns(&self) -> u32 {
        self.low_ns.into()
    }

    /// How long one read of the busy flag takes.
    pub fn poll_ns(&self, bus: Properties) -> u32 {
        let strobes = if bus.is_four_bit() { 2 } else { 1 };
        strobes * (u32::from(self.poll_high_ns) + self.low_ns()).max(1)
    }

    pub fn forget_control_lines(&mut self) {
        self.control = None;
    }

    /// The strobes of `transfer`. If a timed wait follows, that also keeps E low for long enough.
    #[inline]
    pub fn strobes(
        &mut self,
        transfer: Transfer,
        wait_follows: bool,
        bus: Properties,
    ) -> (Strobe, Option<Strobe>) {
        let is_read = bus.can_read() && transfer.is_read();
        let is_data = matches!(transfer.operation, Operation::WriteData | Operation::ReadData);
        let control = Some(match (is_read, is_data) {
            (false, false) => Control::WriteInstruction,
            (false, true) => Control::WriteData,
            (true, false) => Control::ReadStatus,
            (true, true) => Control::ReadData,
        });
        let setup_ns = if self.control == control { 0 } else { self.setup_ns.into() };
        self.control = control;

        let is_poll = bus.has_busy_flag() && transfer.operation == Operation::PollBusyFlag;
        let data = if is_read { u8::MAX } else { transfer.byte };
        let only = Strobe {
            signals: Signals::new(is_data.into(), is_read.into(), data),
            enable: transfer.enable.and(bus.enables()),
            setup_ns,
            high_ns: if is_poll { self.poll_high_ns } else { self.high_ns }.into(),
            low_ns: if wait_follows { 0 } else { self.low_ns() },
        };
        if !bus.is_four_bit() || transfer.operation == Operation::WriteSingleStrobe {
            return (only, None);
        }
        let low_nibble = Signals::new(is_data.into(), is_read.into(), data.rotate_left(4));
        (
            Strobe { low_ns: self.low_ns(), ..only },
            Some(Strobe { signals: low_nibble, setup_ns: 0, ..only }),
        )
    }
}

/// The byte that two strobes on D7 to D4 have read.
pub(super) fn join_nibbles(high: u8, low: u8) -> u8 {
    high & 0xF0 | low >> 4
}
