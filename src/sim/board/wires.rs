//! The level on each wire, from what drives it, pulls it and is wrong with it.

use std::vec::Vec;

use super::lines::{self, DATA, E, E2, Lines, RESET, RS, RW};

const MODULE_PULL_UPS: Lines = DATA | RS | RW | RESET;
const GROUNDED_IF_UNWIRED: Lines = RW | E | E2;
/// A late edge on the other lines would need an event queue, and nobody wires them open-drain.
const SLOW_TO_RISE: Lines = DATA | RS | RW;

/// What one party does to the lines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outputs {
    pub low: Lines,
    pub high: Lines,
    pub pulled_up: Lines,
}

impl Outputs {
    pub fn driven(self) -> Lines {
        self.low | self.high
    }

    /// These outputs together with those of `other` on the lines in `reach`.
    pub fn with(self, other: Self, reach: Lines) -> Self {
        Self {
            low: self.low | other.low & reach,
            high: self.high | other.high & reach,
            pulled_up: self.pulled_up | other.pulled_up & reach,
        }
    }
}

#[derive(Debug, Default)]
pub struct WireFaults {
    pub no_module: bool,
    /// Whether the backpack is gone along with the module.
    pub unplugged: bool,
    pub stuck: Lines,
    pub stuck_levels: Lines,
    pub open: Lines,
    /// Each entry is a pair of lines.
    pub shorts: Vec<Lines>,
}

impl WireFaults {
    /// `lines` and all that are shorted to them, directly or in a chain.
    fn spread(&self, mut lines: Lines) -> Lines {
        while let Some(pair) = self.shorts.iter().find(|&&pair| {
            let reached = lines & pair;
            reached != 0 && reached != pair
        }) {
            lines |= pair;
        }
        lines
    }
}

/// The levels that the lines at one end are heading for.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub levels: Lines,
    driven_high: Lines,
}

/// One end of the wires. The two ends differ only where a wire is broken.
#[derive(Debug)]
pub struct End {
    /// A line that is still rising already counts as high here.
    pub levels: Lines,
    settled_at: [u64; lines::COUNT],
    /// Lines that went high by a pull-up, and may still be on their way.
    rising: Lines,
}

impl End {
    fn new() -> Self {
        Self {
            levels: MODULE_PULL_UPS & !GROUNDED_IF_UNWIRED,
            settled_at: [0; lines::COUNT],
            rising: 0,
        }
    }

    /// The levels as an input reads them.
    pub fn sample(&self, now: u64) -> Lines {
        lines::indices(self.rising)
            .filter(|&index| self.settled_at[index] > now)
            .fold(self.levels, |levels, index| levels & !(1 << index))
    }

    /// When the last of these lines reached, or will reach, its level.
    pub fn settled_at(&self, lines: Lines) -> u64 {
        let times = lines::indices(lines).map(|index| self.settled_at[index]);
        times.max().unwrap_or(0)
    }

    fn target(&self, outputs: Outputs, faults: &WireFaults) -> Target {
        let stuck_high = faults.stuck & faults.stuck_levels;
        let low = faults.spread(outputs.low | faults.stuck & !stuck_high);
        let driven_high = faults.spread(outputs.high | stuck_high);
        let floating_high = self.levels & !(E | E2);
        let high = driven_high | faults.spread(outputs.pulled_up) | floating_high;
        Target { levels: high & !low | stuck_high, driven_high }
    }

    fn reach(&mut self, target: Target, now: u64, rise_time_ns: u64) {
        let changed = self.levels ^ target.levels;
        let slow = target.levels & !target.driven_high & SLOW_TO_RISE;
        for index in lines::indices(self.rising & !slow) {
            self.settled_at[index] = self.settled_at[index].min(now);
        }
        self.rising = if rise_time_ns == 0 { 0 } else { (self.rising | changed) & slow };
        for index in lines::indices(changed) {
            let is_rising = self.rising >> index & 1 == 1;
            self.settled_at[index] = now.saturating_add(if is_rising { rise_time_ns } else { 0 });
        }
        self.levels = target.levels;
    }
}

#[derive(Debug)]
pub struct Wires {
    /// Lines that have a pin or an expander at the host's end.
    pub wired: Lines,
    /// The level that each of those is set to. High is released, unless it is push-pull.
    pub set_high: Lines,
    pub push_pull: Lines,
    pub board_pull_ups: Lines,
    pub expander_pull_ups: Lines,
    pub rise_time_ns: u64,
    pub faults: WireFaults,
    pub host_end: End,
    pub module_end: End,
}

impl Wires {
    pub fn new() -> Self {
        Self {
            wired: 0,
            set_high: 0,
            push_pull: 0,
            board_pull_ups: 0,
            expander_pull_ups: 0,
            rise_time_ns: 0,
            faults: WireFaults::default(),
            host_end: End::new(),
            module_end: End::new(),
        }
    }

    /// The lines that the host drives right through to the module.
    pub fn driven_by_host(&self) -> Lines {
        self.host_outputs().driven() & !self.faults.open
    }

    /// Where the host's end and the module's end are heading.
    pub fn targets(&self, controllers: Outputs) -> (Target, Target) {
        let host = self.host_outputs();
        let module = Outputs {
            pulled_up: if self.faults.no_module { 0 } else { MODULE_PULL_UPS },
            ..controllers
        };
        let intact = !self.faults.open;
        (
            self.host_end.target(host.with(module, intact), &self.faults),
            self.module_end.target(module.with(host, intact), &self.faults),
        )
    }

    pub fn reach(&mut self, (host, module): (Target, Target), now: u64) {
        self.host_end.reach(host, now, self.rise_time_ns);
        self.module_end.reach(module, now, self.rise_time_ns);
    }

    fn host_outputs(&self) -> Outputs {
        Outputs {
            low: lines::merged(GROUNDED_IF_UNWIRED, !self.set_high, self.wired),
            high: self.wired & self.set_high & self.push_pull,
            pulled_up: self.board_pull_ups | self.expander_pull_ups,
        }
    }
}
