//! What a chip knows of the world: the time, the settings, and where to report.

use std::vec::Vec;

use crate::sim::settings::Settings;
use crate::sim::violation::Evidence;
use crate::sim::{Violation, ViolationKind};

/// A time that has to pass.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wait {
    pub since: u64,
    pub ns: u64,
}

impl Wait {
    pub fn new(since: u64, ns: u64) -> Self {
        Self { since, ns }
    }

    pub fn end(self) -> u64 {
        self.since.saturating_add(self.ns)
    }
}

pub struct Context<'a> {
    pub now: u64,
    pub settings: &'a Settings,
    violations: &'a mut Vec<Violation>,
}

impl<'a> Context<'a> {
    pub fn new(now: u64, settings: &'a Settings, violations: &'a mut Vec<Violation>) -> Self {
        Self { now, settings, violations }
    }

    /// Reports `kind` unless the wait is over. Returns whether it is.
    pub fn require(&mut self, kind: ViolationKind, wait: Wait) -> bool {
        let is_over = self.now.saturating_add(self.settings.tolerance_ns) >= wait.end();
        if !is_over {
            let evidence = Evidence::TooShort {
                measured_ns: self.now.saturating_sub(wait.since),
                required_ns: wait.ns,
            };
            self.report(kind, evidence);
        }
        is_over
    }

    pub fn report(&mut self, kind: ViolationKind, evidence: Evidence) {
        let violation = Violation { kind, time_ns: self.now, evidence };
        // Several lines, or both halves of a 40x4, can make the same mistake in one instant.
        if self.violations.last() != Some(&violation) {
            self.violations.push(violation);
        }
    }
}
