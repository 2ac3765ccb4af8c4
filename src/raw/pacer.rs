//! How long the controller is still busy, and how that time is spent.

use super::timing::{ExecutionTimes, Timing};
use super::transfer::{Transfer, Wait};
use crate::bus::{Enable, Properties};

/// The busy flag in a status byte.
pub(crate) const BUSY_FLAG: u8 = 0x80;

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

/// The execution times, and the wait that the last transfer still needs.
#[derive(Debug)]
pub(super) struct Pacer {
    execution: ExecutionTimes,
    power_on_ms: u16,
    trusts_delay: bool,
    uses_busy_flag: bool,
    wait: Wait,
    #[cfg(feature = "hd66717")]
    on_quarter_clock: bool,
    /// The controllers whose busy flag ends the wait. If there are none, the wait is timed.
    watched: Enable,
    /// For `nb`: whether `started_us` holds the first time that was seen after the transfer.
    has_started: bool,
    started_us: u32,
}

/// A timed wait, which is spent either on the wire or in the delay.
pub(super) struct TimedWait {
    /// How often the bus is to repeat its last change.
    pub padding: u32,
    pub delay_ns: u32,
}

impl Pacer {
    /// No wait is shorter than `least_ns`.
    #[inline]
    pub fn new(timing: &Timing, worst_case: ExecutionTimes, least_ns: u32) -> Self {
        let execution = timing.execution(worst_case, least_ns.div_ceil(1000) as u16);
        // A warm restart may find a clear under way.
        let least_power_on_ms = execution.clear_us.div_ceil(1000);
        Self {
            execution,
            power_on_ms: timing.power_on_ms.min(MAX_POWER_ON_MS).max(least_power_on_ms),
            trusts_delay: timing.exact_delay,
            uses_busy_flag: timing.busy_flag,
            wait: Wait::None,
            #[cfg(feature = "hd66717")]
            on_quarter_clock: false,
            watched: Enable::LOW,
            has_started: false,
            started_us: 0,
        }
    }

    /// What to ask of `delay_us` so that `ns` really pass, or `None` if `delay_ns` is trusted.
    ///
    /// It must follow a `delay_us(1)`, which ends on a tick of a delay that counts ticks. The
    /// shifts divide by 950, for delays that run 5 % short. A Cortex-M0 has no division.
    #[inline]
    pub fn padded_us(&self, ns: u32) -> Option<u32> {
        (!self.trusts_delay).then(|| ((ns + (ns >> 4) + (ns >> 6)) >> 10) + 1)
    }

    /// Notes the wait that `transfer` needs.
    #[inline]
    pub fn begin_wait(&mut self, transfer: Transfer, bus: Properties) {
        let polls =
            bus.has_busy_flag() && self.uses_busy_flag && transfer.wait.ends_with_busy_flag();
        self.watched = if polls { transfer.enable.and(bus.enables()) } else { Enable::LOW };
        self.wait = transfer.wait;
        self.has_started = false;
        #[cfg(feature = "hd66717")]
        {
            self.on_quarter_clock = transfer.on_quarter_clock;
        }
    }

    pub fn end_wait(&mut self) {
        self.wait = Wait::None;
        self.watched = Enable::LOW;
    }

    pub fn is_ready(&self) -> bool {
        self.wait == Wait::None
    }

    pub fn is_timed(&self, bus: Properties) -> bool {
        !self.is_ready() && self.next_poll(bus).is_none()
    }

    /// The read of the busy flag that the wait calls for, unless it is timed or over.
    pub fn next_poll(&self, bus: Properties) -> Option<Transfer> {
        self.watched.one().filter(|_| bus.has_busy_flag()).map(Transfer::poll_busy_flag)
    }

    /// Takes the answer to `poll`, and returns whether that controller is still busy.
    pub fn note_status(&mut self, poll: Transfer, status: u8) -> bool {
        let is_busy = status & BUSY_FLAG != 0;
        if !is_busy {
            self.watched = self.watched.without(poll.enable);
            if self.watched == Enable::LOW {
                self.end_wait();
            }
        }
        is_busy
    }

    /// The pause before the next poll, when `spent_ns` have passed, or `None` after the timeout.
    pub fn pause_after_busy(&self, status: u8, spent_ns: u32, bus: Properties) -> Option<u32> {
        // Some VFDs repeat the high nibble while busy, and lose the nibble phase if they finish
        // between the two strobes of a poll. So when the nibbles are equal, wait the full time.
        let may_be_vfd = bus.is_four_bit() && status >> 4 == status & 0x0F;
        let pause_ns = match (self.wait_us() * 1000).checked_sub(spent_ns) {
            Some(rest_ns) if may_be_vfd => rest_ns,
            Some(_) => 0,
            // Overdue: poll less often, so that slow pins and delays do not stretch the timeout.
            None => spent_ns / 16,
        };
        (spent_ns + pause_ns <= self.timeout_us() * 1000).then_some(pause_ns)
    }

    /// Ends the wait, and says how to spend its time.
    #[inline]
    pub fn take_timed_wait(&mut self, bus: Properties) -> TimedWait {
        // On a wire, the next write is latched two changes from now.
        let wire_ns = bus.wire_time_ns();
        let ns = (self.wait_us() * 1000).saturating_sub(2 * wire_ns);
        self.end_wait();
        // A short wait is spent on the wire, so that it does not end an I2C transaction.
        if wire_ns > 0 && ns <= bus.max_padding() * wire_ns {
            let padding = (0..bus.max_padding()).take_while(|count| count * wire_ns < ns).count();
            TimedWait { padding: padding as u32, delay_ns: 0 }
        } else {
            TimedWait { padding: 0, delay_ns: ns }
        }
    }

    /// Starts the clock of the wait, unless it is running. The time that came with the transfer
    /// itself cannot serve, because it was read before the transfer.
    pub fn start_clock(&mut self, now_us: u32) {
        if !self.has_started {
            (self.has_started, self.started_us) = (true, now_us);
        }
    }

    pub fn elapsed_us(&self, now_us: u32) -> Option<u32> {
        self.has_started.then(|| now_us.wrapping_sub(self.started_us))
    }

    /// After a data access the address counter moves 1.5 clocks after the busy flag falls, and an
    /// instruction takes 10 clocks.
    pub fn counter_lag_ns(&self) -> u32 {
        self.on_controller_clock(self.execution.instruction_us.into()) * 160
    }

    pub fn timeout_us(&self) -> u32 {
        TIMEOUT_BASE_US + TIMEOUT_CLEARS * self.on_controller_clock(self.execution.clear_us.into())
    }

    #[inline]
    pub fn wait_us(&self) -> u32 {
        let ExecutionTimes { instruction_us, data_us, clear_us } = self.execution;
        self.on_controller_clock(match self.wait {
            Wait::None => 0,
            Wait::Instruction => instruction_us.into(),
            Wait::Data => data_us.into(),
            Wait::Clear => clear_us.into(),
            Wait::NoBusyFlag => u32::from(instruction_us) + SECOND_INIT_WAIT_US,
            Wait::Longest => u32::from(clear_us).max(FIRST_INIT_WAIT_US),
            #[cfg(feature = "hd66717")]
            Wait::Oscillator => return OSCILLATOR_US,
            #[cfg(feature = "st7032")]
            Wait::Follower => return FOLLOWER_US,
            Wait::PowerOn => return u32::from(self.power_on_ms) * 1000,
        })
    }

    fn on_controller_clock(&self, us: u32) -> u32 {
        #[cfg(feature = "hd66717")]
        if self.on_quarter_clock {
            return 4 * us;
        }
        us
    }
}
