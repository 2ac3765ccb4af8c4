//! Waits without blocking: by looking at the time, or by one read of the busy flag.

use embedded_hal::delay::DelayNs;

use super::transfer::{BUSY_FLAG, Busy, Transfer, Wait};
use super::{Chip, Now, RawLcd};
use crate::Error;
use crate::bus::{Bus, Enable};

/// The wait for a transfer that a poll has made.
#[derive(Debug)]
pub(crate) struct PolledWait {
    busy: Option<Busy>,
    /// Whether `started_us` holds the first time that was seen after the transfer. The time that
    /// came with the transfer itself cannot serve, because it was read before the transfer.
    has_started: bool,
    started_us: u32,
}

impl PolledWait {
    pub const OVER: Self = Self { busy: None, has_started: false, started_us: 0 };

    pub fn abandon(&mut self) {
        self.busy = None;
    }
}

impl<C: Chip, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    /// Makes `transfer`, and leaves its wait in `wait`. It returns what it read.
    pub(crate) fn begin(
        &mut self,
        transfer: Transfer,
        wait: &mut PolledWait,
    ) -> Result<u8, Error<B::Error>> {
        let byte = self.execute(transfer.without_wait())?;
        let busy = transfer.to(transfer.enable(self.bus.properties())).busy;
        (wait.busy, wait.has_started) = ((busy.wait != Wait::Hold).then_some(busy), false);
        Ok(byte)
    }

    /// Whether a transfer may be made in this poll. A read of the busy flag uses the poll up.
    pub(crate) fn poll_ready(
        &mut self,
        wait: &mut PolledWait,
        now: Now,
    ) -> Result<bool, Error<B::Error>> {
        let Some(mut busy) = wait.busy else { return Ok(true) };
        if !wait.has_started {
            (wait.has_started, wait.started_us) = (true, now.us);
        }
        if !self.pace.polls(busy, self.bus.properties()) {
            if self.poll_delay_us(wait, now) == 0 {
                wait.busy = None;
            }
            return Ok(wait.busy.is_none());
        }
        let controller = busy.controllers.one().unwrap_or(Enable::FIRST);
        let status = self.execute(Transfer::poll_busy_flag(controller))?;
        if status & BUSY_FLAG == 0 {
            busy.controllers = busy.controllers.without(controller);
            wait.busy = (busy.controllers != Enable::LOW).then_some(busy);
        } else if now.us.wrapping_sub(wait.started_us)
            > self.pace.timeout_us(busy) + u32::from(now.step_us)
        {
            return Err(Error::Timeout);
        }
        Ok(false)
    }

    /// What is left of a timed wait whose clock is running, or else 0.
    pub(crate) fn poll_delay_us(&self, wait: &PolledWait, now: Now) -> u32 {
        match wait.busy {
            Some(busy) if wait.has_started && !self.pace.polls(busy, self.bus.properties()) => {
                let length_us = self.pace.wait_us(busy) + u32::from(now.step_us);
                length_us.saturating_sub(now.us.wrapping_sub(wait.started_us))
            }
            _ => 0,
        }
    }

    /// Blocks for a wait that a poll has left. With no clock, a timed one takes its whole length.
    pub(crate) fn finish_wait(&mut self, wait: &mut PolledWait) -> Result<(), Error<B::Error>> {
        wait.busy.take().map_or(Ok(()), |busy| self.execute(Transfer::only_wait(busy)).map(drop))
    }
}
