//! Delays in virtual time.

use embedded_hal::delay::DelayNs;

use super::NS_PER_SECOND;
#[cfg(feature = "async")]
use super::pause::between_pauses;
use crate::sim::Simulator;

/// The shortest wait for which esp-idf-hal's `Delay` sleeps.
const RTOS_SLEEP_US: u64 = 1000;

/// A way in which the delays of real HALs miss the time asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DelayFault {
    /// Rounds up to whole ticks and waits until a free-running counter has advanced by so many.
    /// The first tick can come at once, so the wait is up to one tick short. rp2040-hal, esp-hal
    /// and embassy-time do this.
    Ticks {
        /// The counter's rate, commonly 1,000,000 or 32,768.
        hz: u32,
        /// How long the counter had been running at time 0.
        phase_ns: u32,
    },
    /// Every wait is too short by a percentage, as with stm32f4xx-hal's `SysDelay` at some clock
    /// rates.
    Short {
        /// The percentage, from 0 to 100.
        percent: u8,
    },
    /// `delay_ns` takes its argument as microseconds, as stm32f4xx-hal's timer delay does.
    /// `delay_us` and `delay_ms` are right.
    NanosAsMicros,
    /// A wait under 1 ms is rounded up to whole microseconds. A longer one sleeps on the tick of an
    /// RTOS, as with [`Ticks`](Self::Ticks), so it is up to one tick short. esp-idf-hal's `Delay`
    /// does this.
    RtosTicks {
        /// The rate of the tick. It is 100 in ESP-IDF, unless the project changes it.
        hz: u32,
        /// How long the RTOS had been running at time 0.
        phase_ns: u32,
    },
    /// Rounds up to whole ticks of a timer that starts with the wait, but does not wait at all for
    /// a single tick. `delay_ns` takes its argument as microseconds. stm32f1xx-hal's timer delay
    /// does both.
    SkipsSingleTick {
        /// The timer's rate: 1,000,000 for a `DelayUs`, and 1,000 for a `DelayMs`.
        hz: u32,
    },
}

/// A delay that advances the simulator's clock and returns at once, from [`Simulator::delay`] or
/// [`Simulator::faulty_delay`].
///
/// Under the feature `async`, each wait is pending once before the time passes and once after.
#[derive(Clone, Debug)]
pub struct Delay {
    sim: Simulator,
    fault: Option<DelayFault>,
}

impl Delay {
    pub(in crate::sim) fn new(sim: Simulator, fault: Option<DelayFault>) -> Self {
        Self { sim, fault }
    }

    fn wait(&self, asked_ns: u64) {
        let mut board = self.sim.board();
        let asked_us = asked_ns.div_ceil(1000);
        let waited_ns = match self.fault {
            Some(DelayFault::RtosTicks { .. }) if asked_us < RTOS_SLEEP_US => asked_us * 1000,
            Some(DelayFault::Ticks { hz, phase_ns } | DelayFault::RtosTicks { hz, phase_ns }) => {
                ticked_ns(asked_ns, board.now.saturating_add(phase_ns.into()), hz)
            }
            Some(DelayFault::SkipsSingleTick { hz }) => {
                let is_single_tick = asked_ns.saturating_mul(hz.into()) <= NS_PER_SECOND;
                if is_single_tick { 0 } else { ticked_ns(asked_ns, 0, hz) }
            }
            Some(DelayFault::Short { percent }) => {
                asked_ns * u64::from(100u8.saturating_sub(percent)) / 100
            }
            Some(DelayFault::NanosAsMicros) | None => asked_ns,
        };
        board.advance(waited_ns);
    }
}

/// How long it takes a counter that has run for `uptime_ns` to advance by `asked_ns` in ticks.
fn ticked_ns(asked_ns: u64, uptime_ns: u64, hz: u32) -> u64 {
    let (hz, second) = (u128::from(hz.max(1)), u128::from(NS_PER_SECOND));
    let uptime_ns = u128::from(uptime_ns);
    let last_tick = uptime_ns * hz / second + (u128::from(asked_ns) * hz).div_ceil(second);
    let end_ns = (last_tick * second).div_ceil(hz);
    u64::try_from(end_ns.saturating_sub(uptime_ns)).unwrap_or(u64::MAX)
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        match self.fault {
            Some(DelayFault::NanosAsMicros | DelayFault::SkipsSingleTick { .. }) => {
                self.delay_us(ns);
            }
            _ => self.wait(ns.into()),
        }
    }

    fn delay_us(&mut self, us: u32) {
        self.wait(u64::from(us) * 1000);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.wait(u64::from(ms) * 1_000_000);
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        between_pauses(async { DelayNs::delay_ns(self, ns) }).await;
    }

    async fn delay_us(&mut self, us: u32) {
        between_pauses(async { DelayNs::delay_us(self, us) }).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        between_pauses(async { DelayNs::delay_ms(self, ms) }).await;
    }
}
