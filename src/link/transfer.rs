//! A step as strobes of E.

use crate::bus::{Enable, Properties, Signals};
use crate::engine::step::{Action, Step};

/// Yields the signals of each strobe, high nibble first.
pub struct Transfer {
    pub enable: Enable,
    signals: Signals,
    strobes: u8,
    /// What has been read so far.
    pub read: u8,
}

impl Transfer {
    #[inline]
    pub fn new(step: Step, bus: Properties) -> Self {
        let is_read = bus.reads && (step.action == Action::ReadData || step.action.reads_status());
        let is_data = matches!(step.action, Action::Data | Action::ReadData);
        Self {
            enable: step.enable.and(bus.enables),
            signals: Signals { is_data, is_read, data: if is_read { u8::MAX } else { step.byte } },
            strobes: if bus.four_bit && step.action != Action::Strobe { 2 } else { 1 },
            read: 0,
        }
    }

    #[inline]
    pub fn next_strobe(&mut self) -> Option<Signals> {
        self.strobes = self.strobes.checked_sub(1)?;
        let signals = self.signals;
        self.signals.data = signals.data.rotate_left(4);
        Some(signals)
    }

    pub fn record(&mut self, sample: u8, bus: Properties) {
        self.read = if bus.four_bit { self.read << 4 | sample >> 4 } else { sample };
    }
}
