//! A `Timing`, worked out once for one controller, one bus and one kind of delay.

use super::delay::{DelayKind, Pause};
use super::timing::{ExecutionTimes, Timing};
use super::transfer::{Busy, Wait};
use crate::bus::Properties;

const MAX_POWER_ON_MS: u16 = 3000;
/// The waits after the first and the second function set of the init flowchart.
const FIRST_INIT_WAIT_US: u16 = 4100;
const SECOND_INIT_WAIT_US: u16 = 100;
#[cfg(feature = "hd66717")]
const OSCILLATOR_US: u32 = 10_100;
#[cfg(feature = "st7032")]
const FOLLOWER_US: u32 = 200_000;
/// A controller is busy this long after power-on.
const TIMEOUT_BASE_US: u32 = 10_000;
const TIMEOUT_CLEARS: u32 = 8;
/// The pause after a read on I2C. The `read` of rp2040-hal returns before it has sent its STOP,
/// and a write that follows within a few bit times is lost.
const AFTER_READ_US: u32 = 100;

/// The first four fields are the pauses within a strobe, each cut down from a [`Pause`].
#[derive(Debug)]
pub(crate) struct Pace {
    setup: u16,
    /// E high. It covers the data set-up time, the read delay, and the rise of an open-drain line.
    high: u16,
    /// E high where no line has to rise by itself.
    short_high: u16,
    low: u16,
    pub(super) delay_kind: DelayKind,
    uses_busy_flag: bool,
    /// In the order of [`Wait`], and in microseconds, but `PowerOn` in milliseconds. None is shorter
    /// than `low`, so each also serves as that pause.
    waits: [u16; 6],
}

/// What has come before the pulse of a strobe.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum After {
    /// RS and R/W have not changed, so there is no set-up pause.
    SameOperation,
    Setup,
    ReadAndSetup,
}

/// The time after a strobe, which is spent either on the wire or in the delay.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    /// The bus repeats its last change this often, so that an I2C transaction does not end.
    pub padding: u8,
    pub pause: Pause,
}

impl From<Pause> for Gap {
    #[inline]
    fn from(pause: Pause) -> Self {
        Self { padding: 0, pause }
    }
}

impl Pace {
    // Inlined so that a constant timing is worked out at compile time.
    #[inline(always)]
    pub fn new(timing: &Timing, worst_case: ExecutionTimes, bus: Properties) -> Self {
        let delay_kind = if timing.exact_delay { DelayKind::Exact } else { DelayKind::Padded };
        let pause = |ns: u16| pause_on(bus, delay_kind, ns.into()).0 as u16;
        let rise_ns = if bus.has_open_drain() { timing.rise_ns } else { 0 };
        let high_ns = timing.enable_high_ns.saturating_add(rise_ns);
        let least_low_ns = timing.setup_ns.saturating_add(timing.hold_ns);
        let low_ns = timing.enable_cycle_ns.saturating_sub(high_ns).max(least_low_ns);
        let low = pause(low_ns);
        let rest_of_cycle_ns = timing
            .enable_cycle_ns
            .saturating_sub(delay_kind.least_ns(Pause(low.into())).min(u16::MAX.into()) as u16);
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
            waits: [
                instruction_us,
                data_us,
                clear_us,
                instruction_us.saturating_add(SECOND_INIT_WAIT_US),
                clear_us.max(FIRST_INIT_WAIT_US),
                timing.power_on_ms.min(MAX_POWER_ON_MS).max(least_power_on_ms),
            ],
        }
    }

    /// From a change of RS or R/W to the rise of E.
    #[inline]
    pub(super) fn setup(&self) -> Pause {
        Pause(self.setup.into())
    }

    /// E high, for long enough in any case.
    #[inline]
    pub(super) fn high(&self) -> Pause {
        Pause(self.high.into())
    }

    /// E high in one strobe. Lines that rise by themselves may have begun to do so earlier.
    #[inline]
    pub(super) fn high_in(&self, lines_rise: bool, after: After, bus: Properties) -> Pause {
        if !bus.has_open_drain() {
            return self.high();
        }
        let head_start = match after {
            After::SameOperation => 0,
            After::Setup => self.setup,
            // They have been free since the read's pulse ended.
            After::ReadAndSetup => self.setup.saturating_add(self.low),
        };
        let for_rise = if lines_rise { self.high.saturating_sub(head_start) } else { 0 };
        Pause(for_rise.max(self.short_high).into())
    }

    /// E low. It covers the hold time and the rest of the cycle.
    #[inline]
    pub(super) fn low(&self) -> Pause {
        Pause(self.low.into())
    }

    #[inline]
    pub(super) fn after_read(&self, bus: Properties) -> Pause {
        if bus.wire_time_ns() > 0 {
            self.delay_kind.pause_for_us(AFTER_READ_US)
        } else {
            Pause::NONE
        }
    }

    /// The time of an instruction.
    #[cfg(feature = "st7032")]
    pub(super) fn instruction(&self) -> Pause {
        self.delay_kind.pause_for_us(self.time_of(Wait::Instruction))
    }

    /// The pause that keeps the next change of the lines at least `ns` from the last one.
    #[inline]
    pub(super) fn pause_for_ns(&self, ns: u32, bus: Properties) -> Pause {
        pause_on(bus, self.delay_kind, ns)
    }

    /// Whether the busy flag ends this wait. If not, it is timed.
    #[inline]
    pub(super) fn polls(&self, busy: Busy, bus: Properties) -> bool {
        bus.has_busy_flag() && self.uses_busy_flag && busy.wait.ends_with_busy_flag()
    }

    #[inline]
    pub(super) fn wait_us(&self, busy: Busy) -> u32 {
        let time = self.time_of(busy.wait);
        match busy.wait {
            Wait::PowerOn => time * 1000,
            #[cfg(feature = "hd66717")]
            Wait::Oscillator => OSCILLATOR_US,
            #[cfg(feature = "st7032")]
            Wait::Follower => FOLLOWER_US,
            _ => busy.on_controller_clock(time),
        }
    }

    #[inline]
    fn time_of(&self, wait: Wait) -> u32 {
        self.waits.get(wait as usize).map_or(0, |&time| time.into())
    }

    /// What follows the last strobe of a transfer. It is the whole wait, unless that
    /// [polls](Self::polls). It always keeps E low for long enough.
    #[inline]
    pub(super) fn gap_after(&self, busy: Busy, bus: Properties) -> Gap {
        if busy.wait == Wait::Hold || self.polls(busy, bus) {
            return self.low().into();
        }
        let (us, wire_ns) = (self.wait_us(busy), bus.wire_time_ns());
        if wire_ns == 0 {
            return self.delay_kind.pause_for_us(us).into();
        }
        // The next write is latched two changes from now.
        let ns = (us * 1000).saturating_sub(2 * wire_ns);
        match (0..bus.max_padding() + 1).find(|count| count * wire_ns >= ns) {
            Some(count) => Gap { padding: count as u8, pause: Pause::NONE },
            None => self.delay_kind.pause_for_ns(ns).into(),
        }
    }

    /// The least time that the pauses put between a write and the pulse of a read that follows.
    pub(super) fn write_to_read_ns(&self) -> u32 {
        self.delay_kind.least_ns(Pause(self.low().0 + self.setup().0))
    }

    /// The least time that one poll of the busy flag takes.
    pub(super) fn poll_ns(&self, bus: Properties) -> u32 {
        let strobe = Pause(u32::from(self.short_high) + u32::from(self.low));
        let strobes = if bus.is_four_bit() { 2 } else { 1 };
        strobes * self.delay_kind.least_ns(strobe).max(1)
    }

    pub(super) fn timeout_us(&self, busy: Busy) -> u32 {
        TIMEOUT_BASE_US + TIMEOUT_CLEARS * busy.on_controller_clock(self.time_of(Wait::Clear))
    }

    /// The address counter moves 1.5 clocks after the busy flag falls, and an instruction takes 10.
    pub(super) fn counter_lag_ns(&self, busy: Busy) -> u32 {
        busy.on_controller_clock(self.time_of(Wait::Instruction)) * 160
    }
}

#[inline]
fn pause_on(bus: Properties, delay_kind: DelayKind, ns: u32) -> Pause {
    if ns <= bus.wire_time_ns() { Pause::NONE } else { delay_kind.pause_for_ns(ns) }
}
