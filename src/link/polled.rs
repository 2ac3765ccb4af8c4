//! The `nb` runner's way to wait: by looking at the time, or once at the busy flag.

use embedded_hal::delay::DelayNs;

use super::Now;
use super::blocking::Link;
use crate::Error;
use crate::bus::Bus;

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
