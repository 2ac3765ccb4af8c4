//! A delay that blocks for the short waits, and awaits a timer for the long ones.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal_async::delay::DelayNs as AsyncDelay;

use crate::raw::delay::{SLEEP_US, TO_TICK_US};

const DEFAULT_THRESHOLD_US: u32 = 500;

/// An async delay that blocks for short waits, and awaits a timer for long ones. It makes the async
/// driver faster on GPIO.
///
/// On GPIO, each character needs several waits of a few microseconds. An async timer rounds each of
/// them up to a whole tick, and the executor adds time to wake the task. With this delay, the
/// driver awaits the timer only for waits of 500 us or more, which are those of init, clear and
/// home.
///
/// ```
/// use hd44780_lcd::asynch::{Hd44780, MixedDelay};
/// # use hd44780_lcd::{Config, Geometry, sim::{Panel, Simulator}};
/// # let (sim, config) = (Simulator::new(Panel::LCD_16X2), Config::new(Geometry::LCD_16X2));
/// # let (bus, timer, busy_wait) = (sim.four_bit(), sim.delay(), sim.delay());
/// # embassy_futures::block_on(async {
///
/// let mut lcd = Hd44780::new(bus, MixedDelay::new(timer, busy_wait), config);
/// lcd.print("Hello").await?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// # }).unwrap();
/// ```
///
/// The blocking delay must be able to wait for single microseconds. `embassy_time::Delay` can do so
/// only with a tick rate of 1 MHz. With a slower tick, use a delay that counts processor cycles.
#[derive(Clone, Debug)]
pub struct MixedDelay<Timer, Blocking> {
    timer: Timer,
    blocking: Blocking,
    threshold_us: u32,
}

impl<Timer: AsyncDelay, Blocking: BlockingDelay> MixedDelay<Timer, Blocking> {
    /// Makes a delay from an async `timer` and a `blocking` delay.
    pub const fn new(timer: Timer, blocking: Blocking) -> Self {
        Self { timer, blocking, threshold_us: DEFAULT_THRESHOLD_US }
    }

    /// Sets the shortest wait, in microseconds, for which the timer is used. The default is 500.
    ///
    /// With the default, a `print` blocks from start to end, for about 0.12 ms for each character.
    /// If your timer ticks every microsecond, a threshold of 20 us lets other tasks run after each
    /// character.
    #[must_use]
    pub const fn with_threshold_us(mut self, us: u32) -> Self {
        self.threshold_us = us;
        self
    }

    /// Gives the timer and the blocking delay back.
    pub fn release(self) -> (Timer, Blocking) {
        (self.timer, self.blocking)
    }
}

impl<Timer: AsyncDelay, Blocking: BlockingDelay> AsyncDelay for MixedDelay<Timer, Blocking> {
    async fn delay_ns(&mut self, ns: u32) {
        if ns / 1000 < self.threshold_us {
            self.blocking.delay_ns(ns);
        } else {
            self.delay_us(ns.div_ceil(1000)).await;
        }
    }

    async fn delay_us(&mut self, us: u32) {
        if us < self.threshold_us {
            self.blocking.delay_us(us);
        } else {
            // A timer that counts ticks can end a wait almost a tick early, unless the wait starts
            // on a tick. The driver's own request for that may have gone to the other delay.
            let to_tick_us = if self.threshold_us > SLEEP_US { SLEEP_US } else { TO_TICK_US };
            self.timer.delay_us(to_tick_us).await;
            self.timer.delay_us(us).await;
        }
    }
}
