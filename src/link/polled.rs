//! The `nb` runner's way to wait: by looking at the time, or once at the busy flag.

use embedded_hal::delay::DelayNs;

use super::blocking::Link;
use crate::Error;
use crate::bus::Bus;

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
    us: u32,
    step_us: u16,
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

impl<B: Bus, D: DelayNs> Link<B, D> {
    /// Whether a step may be done in this poll. A status read uses the poll up.
    pub fn poll_ready(&mut self, now: Now) -> Result<bool, Error<B::Error>> {
        self.pacer.stamp(now.us);
        let Some(poll) = self.pacer.status_poll(self.bus.properties()) else {
            if self.poll_delay_us(now) == 0 {
                self.pacer.mark_ready();
            }
            return Ok(self.pacer.is_ready());
        };
        let status = self.perform(poll).map_err(Error::Bus)?;
        let timeout_us = self.pacer.timeout_us() + u32::from(now.step_us);
        if self.pacer.is_busy(poll, status) && self.pacer.elapsed_us(now.us) > Some(timeout_us) {
            return Err(Error::Timeout);
        }
        Ok(false)
    }

    pub fn poll_delay_us(&self, now: Now) -> u32 {
        let polls = self.pacer.status_poll(self.bus.properties()).is_some();
        match self.pacer.elapsed_us(now.us) {
            Some(elapsed_us) if !polls && !self.pacer.is_ready() => {
                (self.pacer.owed_us() + u32::from(now.step_us)).saturating_sub(elapsed_us)
            }
            _ => 0,
        }
    }
}
