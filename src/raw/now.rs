//! The time, as the `nb` methods are told it.

/// A reading of a free-running counter, for the `poll_` methods.
///
/// The counter must wrap at 2³², and one driver must always be given the same counter.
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
    /// The reading of a counter that steps every microsecond.
    pub const fn micros(count: u32) -> Self {
        Self { us: count, step_us: 1 }
    }

    /// The reading of a counter that steps every millisecond.
    pub const fn millis(count: u32) -> Self {
        Self { us: count.wrapping_mul(1000), step_us: 1000 }
    }

    /// Declares a coarser step. A reading can be a whole step old, so each wait grows by one.
    pub const fn with_step_us(mut self, us: u16) -> Self {
        self.step_us = us;
        self
    }
}
