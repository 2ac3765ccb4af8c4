//! How long to wait, and for what.

use super::BUSY;
use crate::Timing;
use crate::bus::{Enable, Properties};
use crate::config::Execution;
use crate::engine::step::{Action, Step, Wait};
use crate::flags::Flags;

const MAX_POWER_ON_MS: u16 = 3000;
/// The flowchart's waits after its first and second strobes.
const SETTLE_US: u32 = 4100;
const BLIND_US: u32 = 100;
/// 10 ms, and room for the gap that a timed wait counts as spent.
#[cfg(feature = "hd66717")]
const WAKE_US: u32 = 10_100;
/// A controller is busy this long after power-on.
const TIMEOUT_BASE_US: u32 = 10_000;
const TIMEOUT_CLEARS: u32 = 8;
/// Waits up to this many bytes are spent on the wire, so that they do not end a transaction.
const MAX_PADDING: u32 = 16;

// The flags in `Pacer::flags`.
const EXACT_DELAY: u8 = 1 << 0;
const POLLS: u8 = 1 << 1;
const SLOW: u8 = 1 << 2;
const STAMPED: u8 = 1 << 3;

/// The timing, and the wait that the last step is still owed.
#[derive(Debug)]
pub struct Pacer {
    execution: Execution,
    power_on_ms: u16,
    /// E high, which also covers data set-up, read delay and a slow rise.
    high_ns: u16,
    /// E low, before and after each strobe: set-up, hold, and the rest of the cycle.
    gap_ns: u16,
    flags: Flags,
    owed: Wait,
    /// The controllers whose busy flag ends the wait. If there are none, it is timed.
    watched: Enable,
    /// For `nb`: the first time seen after the step.
    since_us: u32,
}

/// A timed wait: repeats of the last change, or a delay.
pub struct TimedWait {
    pub padding: u32,
    pub delay_ns: u32,
}

impl Pacer {
    // Inlined so that a constant configuration is worked out at compile time.
    #[inline(always)]
    pub fn new(timing: &Timing, worst_case: Execution, bus: Properties) -> Self {
        let rise_ns = if bus.open_drain { timing.rise_ns } else { 0 };
        let high_ns = timing.enable_high_ns.saturating_add(rise_ns);
        let half_of_low_ns = timing.enable_cycle_ns.saturating_sub(high_ns).div_ceil(2);
        let execution = timing.execution(worst_case);
        // A warm restart may find a clear under way.
        let least_power_on_ms = execution.clear_us.div_ceil(1000);
        Self {
            execution,
            power_on_ms: timing.power_on_ms.min(MAX_POWER_ON_MS).max(least_power_on_ms),
            high_ns,
            gap_ns: half_of_low_ns.max(timing.setup_ns).max(timing.hold_ns),
            flags: Flags::NONE.with(EXACT_DELAY, timing.exact_delay).with(POLLS, timing.busy_flag),
            owed: Wait::None,
            watched: Enable::LOW,
            since_us: 0,
        }
    }

    pub fn high_ns(&self) -> u32 {
        self.high_ns.into()
    }

    pub fn gap_ns(&self) -> u32 {
        self.gap_ns.into()
    }

    /// What to ask of `delay_us` so that `ns` really pass, or `None` if `delay_ns` is trusted.
    ///
    /// It must follow a `delay_us(1)`, which ends on a tick of a tick-counting delay. The shifts
    /// divide by 950 without a division, for delays that run 5 % short.
    pub fn padded_us(&self, ns: u32) -> Option<u32> {
        let exact = self.flags.has(EXACT_DELAY);
        (!exact).then(|| ((ns + (ns >> 4) + (ns >> 6)) >> 10) + 1)
    }

    /// Whether `step` must wait for the one before it.
    pub fn holds_back(&self, step: Step) -> bool {
        !matches!(step.action, Action::Start | Action::ReadStatus)
    }

    /// Notes the wait that `step` needs.
    pub fn owe(&mut self, step: Step, bus: Properties) {
        if bus.reads && step.action == Action::ReadStatus {
            return;
        }
        let polls = bus.busy_flag && self.flags.has(POLLS) && step.wait.can_poll();
        self.watched = if polls { step.enable.and(bus.enables) } else { Enable::LOW };
        self.owed = step.wait;
        self.flags.set(STAMPED, false);
        #[cfg(feature = "hd66717")]
        self.flags.set(SLOW, step.slow);
    }

    pub fn is_ready(&self) -> bool {
        self.owed == Wait::None
    }

    pub fn mark_ready(&mut self) {
        self.owed = Wait::None;
        self.watched = Enable::LOW;
    }

    /// The status read that the owed wait calls for, unless it is timed.
    pub fn status_poll(&self, bus: Properties) -> Option<Step> {
        self.watched.one().filter(|_| bus.busy_flag).map(Step::status)
    }

    /// Takes the answer to `poll`, and returns whether that controller is still busy.
    pub fn is_busy(&mut self, poll: Step, status: u8) -> bool {
        let busy = status & BUSY != 0;
        if !busy {
            self.watched = self.watched.without(poll.enable);
            if self.watched == Enable::LOW {
                self.mark_ready();
            }
        }
        busy
    }

    /// The pause before the next poll, or `None` to give up. `spent_ns` counts the time so far.
    pub fn pause_after_busy(&self, status: u8, spent_ns: &mut u32, bus: Properties) -> Option<u32> {
        let strobes = if bus.four_bit { 2 } else { 1 };
        *spent_ns += strobes * (self.high_ns() + 2 * self.gap_ns()).max(1);
        // Some VFDs repeat the high nibble while busy, and lose step if they finish between the
        // two strobes of a poll. So when the nibbles are equal, wait out the full time.
        let may_be_vfd = bus.four_bit && status >> 4 == status & 0x0F;
        let pause_ns = match (self.owed_us() * 1000).checked_sub(*spent_ns) {
            Some(rest_ns) if may_be_vfd => rest_ns,
            Some(_) => 0,
            // Overdue: back off, so that slow pins and delays do not stretch the timeout.
            None => *spent_ns / 16,
        };
        *spent_ns += pause_ns;
        (*spent_ns <= self.timeout_us() * 1000).then_some(pause_ns)
    }

    /// Takes the owed wait as a timed one.
    pub fn take_timed_wait(&mut self, bus: Properties) -> TimedWait {
        // The strobe ended with a gap. On a wire, the next write is latched two changes from now.
        let wire_ns = bus.wire_time_ns;
        let ns = (self.owed_us() * 1000).saturating_sub(self.gap_ns().max(2 * wire_ns));
        self.mark_ready();
        if wire_ns > 0 && ns <= MAX_PADDING * wire_ns {
            let padding = (0..MAX_PADDING).take_while(|bytes| bytes * wire_ns < ns).count();
            TimedWait { padding: padding as u32, delay_ns: 0 }
        } else {
            TimedWait { padding: 0, delay_ns: ns }
        }
    }

    /// The time since the step. The clock starts at the first time seen after it, because the
    /// time given with the step itself was read before it.
    pub fn elapsed_us(&self, now_us: u32) -> Option<u32> {
        self.flags.has(STAMPED).then(|| now_us.wrapping_sub(self.since_us))
    }

    pub fn stamp(&mut self, now_us: u32) {
        if !self.flags.has(STAMPED) {
            self.flags.set(STAMPED, true);
            self.since_us = now_us;
        }
    }

    pub fn owed_us(&self) -> u32 {
        self.duration_us(self.owed)
    }

    /// After a data access the address counter moves 1.5 clocks after the busy flag falls, and an
    /// instruction takes 10.
    pub fn counter_lag_ns(&self) -> u32 {
        self.duration_us(Wait::Instruction) * 160
    }

    pub fn timeout_us(&self) -> u32 {
        TIMEOUT_BASE_US + TIMEOUT_CLEARS * self.duration_us(Wait::Clear)
    }

    fn duration_us(&self, wait: Wait) -> u32 {
        let Execution { instruction_us, data_us, clear_us } = self.execution;
        let at_full_clock = match wait {
            Wait::None => 0,
            Wait::Instruction => instruction_us.into(),
            Wait::Data => data_us.into(),
            Wait::Clear => clear_us.into(),
            Wait::Blind => u32::from(instruction_us) + BLIND_US,
            Wait::Settle => u32::from(clear_us).max(SETTLE_US),
            #[cfg(feature = "hd66717")]
            Wait::Wake => return WAKE_US,
            Wait::PowerOn => return u32::from(self.power_on_ms) * 1000,
        };
        let slow = cfg!(feature = "hd66717") && self.flags.has(SLOW);
        if slow { 4 * at_full_clock } else { at_full_clock }
    }
}
