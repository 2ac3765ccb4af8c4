//! The choice between channels whose names fit the same signal.

use std::collections::BTreeMap;
use std::vec::Vec;

use super::channel::{Channel, Family};
use crate::sim::board::lines::{HIGH_NIBBLE, Lines};

/// One bit of a channel that may carry a signal.
#[derive(Clone, Copy, Debug)]
pub struct Candidate<'a> {
    /// The channel's place in the file's list.
    pub index: usize,
    pub channel: &'a Channel,
    pub bit: u32,
    pub line: Lines,
}

impl<'a> Candidate<'a> {
    pub fn has_same_values(&self, other: &Self) -> bool {
        (self.channel.id, self.bit) == (other.channel.id, other.bit)
    }

    fn has_usual_name(&self) -> bool {
        self.channel.usual_signals().contains(&(self.line, self.bit))
    }

    /// Its family among the data lines, and among all lines.
    fn families(&self) -> [Family<'a>; 2] {
        let family = self.channel.family(self.line);
        [family, Family { data_style: None, ..family }]
    }
}

/// The channels that have usual names, and that the user gave to no signal.
pub struct Candidates<'a> {
    all: Vec<Candidate<'a>>,
    /// The signals for which each family has a channel.
    lines_by_family: BTreeMap<Family<'a>, Lines>,
    /// The families of the usual names that the user chose.
    chosen_families: Vec<Family<'a>>,
}

impl<'a> Candidates<'a> {
    pub fn new(channels: &'a [Channel], named: &[Candidate<'a>]) -> Self {
        let mut all = Vec::new();
        for (index, channel) in channels.iter().enumerate() {
            let signals = channel.usual_signals().into_iter();
            all.extend(signals.map(|(line, bit)| Candidate { index, channel, bit, line }));
        }
        all.retain(|candidate| !named.iter().any(|named| named.has_same_values(candidate)));
        let mut lines_by_family = BTreeMap::new();
        for candidate in &all {
            for family in candidate.families() {
                *lines_by_family.entry(family).or_default() |= candidate.line;
            }
        }
        let usual = named.iter().filter(|named| named.has_usual_name());
        let chosen_families = usual.flat_map(Candidate::families).collect();
        Self { all, lines_by_family, chosen_families }
    }

    pub fn lines(&self) -> Lines {
        self.all.iter().fold(0, |lines, candidate| lines | candidate.line)
    }

    /// The candidates for a signal that belong best with the other channels, and then the rest.
    pub fn for_line(&self, line: Lines) -> (Vec<Candidate<'a>>, Vec<Candidate<'a>>) {
        let fitting = self.all.iter().copied().filter(|candidate| candidate.line == line);
        let best = fitting.clone().map(|candidate| self.rank(&candidate)).max();
        fitting.partition(|candidate| Some(self.rank(candidate)) == best)
    }

    /// The reasons to choose a candidate, strongest first.
    fn rank(&self, candidate: &Candidate) -> impl Ord + Copy + use<> {
        let families @ [narrow, wide] = candidate.families();
        let chosen = families.iter().filter(|family| self.chosen_families.contains(family)).count();
        let data_lines = narrow.data_style.map(|_| self.lines_by_family[&narrow] & HIGH_NIBBLE);
        // An analyser calls its unnamed channels D0, D1 and so on.
        let is_renamed = !matches!(narrow, Family { prefix: "", data_style: Some(("D", _)), .. });
        let lines = self.lines_by_family[&wide];
        (chosen, data_lines.map(Lines::count_ones), is_renamed, lines.count_ones())
    }
}
