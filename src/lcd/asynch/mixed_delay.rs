//! A delay that blocks for the short waits, and awaits a timer for the long ones.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal_async::delay::DelayNs as AsyncDelay;

const DEFAULT_THRESHOLD_US: u32 = 500;

/// An async delay that spends short waits in a blocking delay.
///
/// On GPIO, each character needs several waits of a few microseconds. An async timer rounds each
/// of them up to its tick, and adds a round trip through the executor. With this delay the driver
/// awaits the timer only for waits of 500 us or more: init, clear and home.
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
/// The blocking delay must resolve microseconds to be of use. `embassy_time::Delay` does so only
/// with a tick of 1 MHz. With a slower tick, use a delay that counts processor cycles.
#[derive(Clone, Debug)]
pub struct MixedDelay<Timer, Blocking> {
    timer: Timer,
    blocking: Blocking,
    threshold_us: u32,
}

impl<Timer: AsyncDelay, Blocking: BlockingDelay> MixedDelay<Timer, Blocking> {
    /// Joins an async `timer` and a `blocking` delay.
    pub const fn new(timer: Timer, blocking: Blocking) -> Self {
        Self { timer, blocking, threshold_us: DEFAULT_THRESHOLD_US }
    }

    /// Awaits the timer for waits of `us` or more.
    ///
    /// By default a whole `print` blocks, for about 0.12 ms a character. With a timer that ticks
    /// every microsecond, a threshold of 20 us lets other tasks run after each character.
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
            // on a tick. The driver's own short wait before this one went to the other delay.
            self.timer.delay_us(1).await;
            self.timer.delay_us(us).await;
        }
    }
}
