//! What one pin did over time, as a logic analyser would show it.

use std::ops::Range;

use crate::event::Drive;

/// The history of a pin, which starts released. Times are in nanoseconds.
#[derive(Debug, Default)]
pub struct Waveform {
    changes: Vec<(u64, Drive)>,
}

impl Waveform {
    pub(crate) fn record(&mut self, time_ns: u64, drive: Drive) {
        self.changes.push((time_ns, drive));
    }

    pub(crate) fn last(&self) -> Drive {
        self.changes.last().map_or(Drive::Released, |change| change.1)
    }

    /// The share of `window` for which the pin was driven high, from 0 to 1.
    pub fn duty(&self, window: Range<u64>) -> f64 {
        let clamp = |time_ns: u64| time_ns.clamp(window.start, window.end);
        let highs = self.spans(Drive::High);
        let high_ns: u64 = highs.map(|span| clamp(span.end) - clamp(span.start)).sum();
        high_ns as f64 / (window.end - window.start) as f64
    }

    /// The times at which the pin changed.
    pub fn edges_ns(&self) -> Vec<u64> {
        self.changes.iter().map(|change| change.0).collect()
    }

    /// The start and end of each high pulse that has ended.
    pub fn pulses_ns(&self) -> impl Iterator<Item = Range<u64>> {
        self.spans(Drive::High).filter(|span| span.end != u64::MAX)
    }

    fn spans(&self, wanted: Drive) -> impl Iterator<Item = Range<u64>> {
        let later_changes = self.changes.iter().skip(1);
        let ends = later_changes.map(|change| change.0).chain([u64::MAX]);
        let spans = self.changes.iter().zip(ends);
        spans.filter_map(move |(&(start, drive), end)| (drive == wanted).then_some(start..end))
    }
}
