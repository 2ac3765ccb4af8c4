//! Runs a blocking call. `asynch/run.rs` is its twin.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::Error;
use crate::bus::{Bus, Properties};
use crate::controller::Controller;
use crate::driver::{Ending, Job, Progress};
use crate::raw::Transfer;

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Runs `job` to its end, with everything that is pending before it and after it.
    pub(super) fn run(&mut self, job: &mut dyn Job<C>) -> Result<(), Error<B::Error>> {
        self.driver.begin_call(job.needs_reads(), self.properties())?;
        let start = self.driver.place();
        let result = self.try_run(job).inspect_err(|_| self.driver.restore_place(start));
        self.driver.end_call(result)
    }

    fn try_run(&mut self, job: &mut dyn Job<C>) -> Result<(), Error<B::Error>> {
        // A request that a poll has left in the queue goes first.
        while self.driver.has_queued() || job.advance(&mut self.driver) == Progress::Working {
            self.send_all(job)?;
        }
        let ending = job.ending();
        if ending == Ending::AtCursor {
            self.driver.return_to_cursor();
        }
        self.send_all(job)?;
        if ending != Ending::AtOnce {
            self.raw.wait_until_ready()?;
        }
        self.raw.end_call()
    }

    #[inline]
    fn send_all(&mut self, job: &mut dyn Job<C>) -> Result<(), Error<B::Error>> {
        while self.driver.has_unsent() {
            if let Some(transfer) = self.driver.next_transfer(self.properties()) {
                self.send(transfer, job)?;
            }
        }
        Ok(())
    }

    #[inline]
    pub(super) fn send(
        &mut self,
        transfer: Transfer,
        job: &mut dyn Job<C>,
    ) -> Result<(), Error<B::Error>> {
        let byte = self.raw.execute(transfer)?;
        if self.properties().can_read() && transfer.is_read() {
            self.driver.take_answer(byte, job);
        }
        Ok(())
    }

    pub(super) fn properties(&self) -> Properties {
        self.raw.bus().properties()
    }
}
