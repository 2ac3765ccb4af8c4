//! Measuring the controller's speed with no clock.

use embedded_hal::delay::DelayNs;

use super::CLEAR;
use crate::bus::ReadBus;
use crate::controller::Controller;
use crate::raw::delay::SLEEP_US;
use crate::raw::{Transfer, Wait};
use crate::{Diagnosis, Error, Lcd};

/// Ten times the slowest clear we know of.
const LIMIT_US: u32 = 80_000;
/// From the end of a delay to the rise of E: an I2C address and two bytes.
const WIRE_TIMES_TO_A_READ: u32 = 3;

impl<C: Controller, B: ReadBus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Finds the time of a clear by a binary search on the busy flag, and gives it to `verdict`.
    pub(super) fn time_a_clear(
        &mut self,
        verdict: fn(u32) -> Diagnosis,
    ) -> Result<Diagnosis, Error<B::Error>> {
        let (mut too_short_us, mut enough_us) = (0, LIMIT_US);
        while enough_us - too_short_us > 1 {
            let trial_us = too_short_us + (enough_us - too_short_us) / 2;
            if self.is_busy_after_clear(trial_us)? {
                too_short_us = trial_us;
                self.raw.pause_ns(enough_us * 1000).map_err(Error::Bus)?;
            } else {
                enough_us = trial_us;
            }
        }
        let wire_ns = WIRE_TIMES_TO_A_READ * self.properties().wire_time_ns();
        let latency_ns = wire_ns + self.raw.write_to_read_ns();
        let clear_us = enough_us + latency_ns / 1000;
        Ok(if enough_us < LIMIT_US { verdict(clear_us) } else { Diagnosis::Garbled })
    }

    fn is_busy_after_clear(&mut self, us: u32) -> Result<bool, Error<B::Error>> {
        self.raw.execute(Transfer::instruction(CLEAR, Wait::Hold))?;
        self.raw.end_call()?;
        // A longer request may sleep until the tick of an RTOS, which is too coarse to measure with.
        for waited_us in (0..us).step_by(SLEEP_US as usize - 1) {
            self.raw.delay_mut().delay_us((us - waited_us).min(SLEEP_US - 1));
        }
        self.is_either_half_busy()
    }
}
