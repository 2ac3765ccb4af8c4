//! The current time, for the `nb` methods.

/// The current time, which you pass to [`poll_flush`](crate::Lcd::poll_flush) and the other `poll_`
/// methods.
///
/// Take it from a counter that runs all the time, like Arduino's `micros()` or `millis()`. The
/// counter must use all 32 bits, and go from `u32::MAX` back to 0. If yours has 64 bits, cut it
/// down with `as u32`. Always use the same counter with one driver.
///
/// ```
/// use hd44780_lcd::Now;
///
/// # let (micros, millis) = (5, 7);
/// let now = Now::micros(micros);
/// let now = Now::millis(millis);
/// // Microseconds worked out from a 32,768 Hz timer.
/// let now = Now::micros(micros).with_step_us(32);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Now {
    pub(super) us: u32,
    pub(super) step_us: u16,
}

impl Now {
    /// Takes the time from a counter that goes up by one every microsecond.
    pub const fn micros(count: u32) -> Self {
        Self { us: count, step_us: 1 }
    }

    /// Takes the time from a counter that goes up by one every millisecond.
    pub const fn millis(count: u32) -> Self {
        Self { us: count.wrapping_mul(1000), step_us: 1000 }
    }

    /// Tells the driver that the time moves in steps of `us` microseconds. Use it if you calculate
    /// microseconds from a slower timer.
    ///
    /// Such a time can be a whole step old, so the driver makes each wait one step longer.
    pub const fn with_step_us(mut self, us: u16) -> Self {
        self.step_us = us;
        self
    }
}
