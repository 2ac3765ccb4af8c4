//! Waits without blocking: by looking at the time, or by one read of the busy flag.

use embedded_hal::delay::DelayNs;

use super::{Now, RawLcd};
use crate::Error;
use crate::bus::Bus;

impl<C, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    /// Whether a transfer may be made in this poll. A read of the busy flag uses the poll up.
    pub(crate) fn poll_ready(&mut self, now: Now) -> Result<bool, Error<B::Error>> {
        self.pacer.start_clock(now.us);
        let Some(poll) = self.pacer.next_poll(self.bus.properties()) else {
            if self.poll_delay_us(now) == 0 {
                self.pacer.end_wait();
            }
            return Ok(self.pacer.is_ready());
        };
        let status = self.read_or_write(poll).map_err(Error::Bus)?;
        let timeout_us = self.pacer.timeout_us() + u32::from(now.step_us);
        if self.pacer.note_status(poll, status) && self.pacer.elapsed_us(now.us) > Some(timeout_us)
        {
            return Err(Error::Timeout);
        }
        Ok(false)
    }

    pub(crate) fn poll_delay_us(&self, now: Now) -> u32 {
        match self.pacer.elapsed_us(now.us) {
            Some(elapsed_us) if self.pacer.is_timed(self.bus.properties()) => {
                (self.pacer.wait_us() + u32::from(now.step_us)).saturating_sub(elapsed_us)
            }
            _ => 0,
        }
    }

    /// Keeps the hold time after a transfer, for a caller that goes on before the wait is over.
    pub(crate) fn hold_lines(&mut self) -> Result<(), Error<B::Error>> {
        let is_timed = self.pacer.is_timed(self.bus.properties());
        self.pause(if is_timed { self.waveform.low_ns() } else { 0 }).map_err(Error::Bus)
    }

    /// Gives up the wait for the last transfer, because a longer one comes next.
    pub(crate) fn abandon_wait(&mut self) {
        self.pacer.end_wait();
    }
}
