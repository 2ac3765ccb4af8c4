//! A `Timing`, worked out once for one controller, one bus and one kind of delay.

use super::timing::{ExecutionTimes, Timing};
use super::transfer::{Busy, Wait};
use crate::bus::Properties;

const MAX_POWER_ON_MS: u16 = 3000;
/// The waits after the first and the second function set of the init flowchart.
const FIRST_INIT_WAIT_US: u32 = 4100;
const SECOND_INIT_WAIT_US: u32 = 100;
#[cfg(feature = "hd66717")]
const OSCILLATOR_US: u32 = 10_100;
#[cfg(feature = "st7032")]
const FOLLOWER_US: u32 = 200_000;
/// A controller is busy this long after power-on.
const TIMEOUT_BASE_US: u32 = 10_000;
const TIMEOUT_CLEARS: u32 = 8;

/// How the delay is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DelayKind {
    /// `delay_ns`, which is trusted never to return early.
    Exact,
    /// `delay_us(1)`, which ends on a tick of a delay that counts ticks. Then `delay_us`, with a
    /// margin for a delay that runs 5 % short.
    Padded,
}

impl DelayKind {
    /// The argument that makes the delay last `ns`. The shifts divide by 950, because a Cortex-M0
    /// has no division.
    #[inline]
    pub fn argument_for_ns(self, ns: u32) -> u32 {
        match self {
            Self::Exact => ns,
            Self::Padded => ((ns + (ns >> 4) + (ns >> 6)) >> 10) + 1,
        }
    }

    #[inline]
    pub fn argument_for_us(self, us: u32) -> u32 {
        match self {
            Self::Exact => us * 1000,
            Self::Padded => us + (us >> 4) + 1,
        }
    }

    fn least_ns(self, argument: u32) -> u32 {
        if self == Self::Exact { argument } else { argument * 950 }
    }
}

/// A pause within a strobe, as the argument for the delay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pause(pub u16);

impl Pause {
    /// The time that the bus takes on the wire is enough.
    pub const ON_THE_WIRE: Self = Self(0);
}

#[derive(Debug)]
pub(crate) struct Pace {
    /// From a change of RS or R/W to the rise of E.
    pub(super) setup: Pause,
    /// E high. It covers the data set-up time, the read delay, and the rise of an open-drain line.
    pub(super) high: Pause,
    /// E high where no line has to rise by itself.
    pub(super) short_high: Pause,
    /// E low. It covers the hold time and the rest of the cycle.
    pub(super) low: Pause,
    pub(super) delay_kind: DelayKind,
    uses_busy_flag: bool,
    /// In the order of [`Wait`]. None is shorter than `low`, so each also serves as that pause.
    short_waits_us: [u16; 4],
    power_on_ms: u16,
}

/// A timed wait on I2C, which is spent either on the wire or in the delay.
pub(super) enum WireWait {
    /// The bus repeats its last change this often, so that the transaction does not end.
    Padding(usize),
    DelayNs(u32),
}

impl Pace {
    // Inlined so that a constant timing is worked out at compile time.
    #[inline(always)]
    pub fn new(timing: &Timing, worst_case: ExecutionTimes, bus: Properties) -> Self {
        let delay_kind = if timing.exact_delay { DelayKind::Exact } else { DelayKind::Padded };
        let pause = |ns: u16| match u32::from(ns) {
            ns if ns <= bus.wire_time_ns() => Pause::ON_THE_WIRE,
            ns => Pause(delay_kind.argument_for_ns(ns) as u16),
        };
        let rise_ns = if bus.has_open_drain() { timing.rise_ns } else { 0 };
        let high_ns = timing.enable_high_ns.saturating_add(rise_ns);
        let least_low_ns = timing.setup_ns.saturating_add(timing.hold_ns);
        let low_ns = timing.enable_cycle_ns.saturating_sub(high_ns).max(least_low_ns);
        let low = pause(low_ns);
        let rest_of_cycle_ns = timing
            .enable_cycle_ns
            .saturating_sub(delay_kind.least_ns(low.0.into()).min(u16::MAX.into()) as u16);
        let hold_us = low_ns.div_ceil(1000);
        let ExecutionTimes { instruction_us, data_us, clear_us } =
            timing.execution(worst_case, hold_us);
        // A warm restart may find a clear under way.
        let least_power_on_ms = clear_us.div_ceil(1000);
        Self {
            setup: pause(timing.setup_ns),
            high: pause(high_ns),
            short_high: pause(rest_of_cycle_ns.max(timing.enable_high_ns)),
            low,
            delay_kind,
            uses_busy_flag: timing.busy_flag,
            short_waits_us: [instruction_us, data_us, clear_us, hold_us],
            power_on_ms: timing.power_on_ms.min(MAX_POWER_ON_MS).max(least_power_on_ms),
        }
    }

    /// Whether the busy flag ends this wait. If not, it is timed.
    #[inline]
    pub(super) fn polls(&self, busy: Busy, bus: Properties) -> bool {
        bus.has_busy_flag() && self.uses_busy_flag && busy.wait.ends_with_busy_flag()
    }

    #[inline]
    pub(super) fn wait_us(&self, busy: Busy) -> u32 {
        match self.short_waits_us.get(busy.wait as usize) {
            Some(&us) => busy.on_controller_clock(us.into()),
            None => self.rare_wait_us(busy),
        }
    }

    /// The waits of the init sequences.
    #[inline]
    fn rare_wait_us(&self, busy: Busy) -> u32 {
        busy.on_controller_clock(match busy.wait {
            Wait::PowerOn => return u32::from(self.power_on_ms) * 1000,
            #[cfg(feature = "hd66717")]
            Wait::Oscillator => return OSCILLATOR_US,
            #[cfg(feature = "st7032")]
            Wait::Follower => return FOLLOWER_US,
            Wait::NoBusyFlag => self.short_wait_us(Wait::Instruction) + SECOND_INIT_WAIT_US,
            _ => self.short_wait_us(Wait::Clear).max(FIRST_INIT_WAIT_US),
        })
    }

    /// The length of one of the first four kinds of wait.
    pub(super) fn short_wait_us(&self, wait: Wait) -> u32 {
        self.short_waits_us.get(wait as usize).map_or(0, |&us| us.into())
    }

    pub(super) fn wait_on_wire(&self, busy: Busy, bus: Properties) -> WireWait {
        // The next write is latched two changes from now.
        let wire_ns = bus.wire_time_ns();
        let ns = (self.wait_us(busy) * 1000).saturating_sub(2 * wire_ns);
        if ns <= bus.max_padding() * wire_ns {
            WireWait::Padding(
                (0..bus.max_padding()).take_while(|count| count * wire_ns < ns).count(),
            )
        } else {
            WireWait::DelayNs(ns)
        }
    }

    /// Takes a `status` that says busy. It returns the pause before the next poll, or `None` after
    /// the timeout. `spent_ns` counts the time so far.
    pub(super) fn pause_after_busy(
        &self,
        busy: Busy,
        status: u8,
        spent_ns: &mut u32,
        bus: Properties,
    ) -> Option<u32> {
        let strobes = if bus.is_four_bit() { 2 } else { 1 };
        let strobe_ns =
            self.delay_kind.least_ns(u32::from(self.short_high.0) + u32::from(self.low.0));
        *spent_ns += strobes * strobe_ns.max(1);
        // Some VFDs repeat the high nibble while busy, and lose the nibble phase if they finish
        // between the two strobes of a poll. So when the nibbles are equal, wait the full time.
        let may_be_vfd = bus.is_four_bit() && status >> 4 == status & 0x0F;
        let pause_ns = match (self.wait_us(busy) * 1000).checked_sub(*spent_ns) {
            Some(rest_ns) if may_be_vfd => rest_ns,
            Some(_) => 0,
            // Overdue: poll less often, so that slow pins and delays do not stretch the timeout.
            None => *spent_ns / 16,
        };
        *spent_ns += pause_ns;
        (*spent_ns <= self.timeout_us(busy) * 1000).then_some(pause_ns)
    }

    pub(super) fn timeout_us(&self, busy: Busy) -> u32 {
        TIMEOUT_BASE_US + TIMEOUT_CLEARS * busy.on_controller_clock(self.short_wait_us(Wait::Clear))
    }

    /// The address counter moves 1.5 clocks after the busy flag falls, and an instruction takes 10.
    pub(super) fn counter_lag_ns(&self, busy: Busy) -> u32 {
        busy.on_controller_clock(self.short_wait_us(Wait::Instruction)) * 160
    }
}
