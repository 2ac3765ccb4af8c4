//! Runs a blocking call. `asynch/run.rs` is its twin.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::Error;
use crate::bus::{Bus, Properties};
use crate::controller::Controller;
use crate::driver::{Job, Progress};

impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Runs `job` to its end, with everything that is pending before it and after it.
    pub(super) fn run<J: Job<C>>(&mut self, job: &mut J) -> Result<(), Error<B::Error>> {
        self.driver.begin_call(J::NEEDS_READS, self.properties())?;
        let start = self.driver.place();
        let result = self.try_run(job).inspect_err(|_| self.driver.restore_place(start));
        self.driver.end_call(result)
    }

    fn try_run<J: Job<C>>(&mut self, job: &mut J) -> Result<(), Error<B::Error>> {
        self.finish_polls()?;
        while job.advance(&mut self.driver) == Progress::Working {
            self.send_all()?;
            // The address is now set, so the bytes that follow it need no queue.
            while let Some(transfer) = job.direct_transfer(&mut self.driver) {
                job.take_answer(self.raw.execute(transfer)?);
            }
        }
        if J::RETURNS_TO_CURSOR {
            self.driver.return_to_cursor();
        }
        self.send_all()?;
        self.raw.end_call()
    }

    /// The wait and the requests that `nb` polls have left come first.
    fn finish_polls(&mut self) -> Result<(), Error<B::Error>> {
        if self.driver.is_about_to_start() {
            self.polled_wait.abandon();
        }
        self.raw.finish_wait(&mut self.polled_wait)?;
        if self.driver.has_queued() { self.send_all() } else { Ok(()) }
    }

    fn send_all(&mut self) -> Result<(), Error<B::Error>> {
        let bus = self.properties();
        while self.driver.has_unsent() {
            if let Some(transfer) = self.driver.next_transfer(bus) {
                let byte = self.raw.execute(transfer)?;
                if transfer.is_read(bus) {
                    self.driver.take_answer(byte);
                }
            }
        }
        Ok(())
    }

    pub(super) fn properties(&self) -> Properties {
        self.raw.bus().properties()
    }
}
