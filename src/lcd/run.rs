//! Runs a blocking call. `asynch/run.rs` is its twin.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::Error;
use crate::bus::{Bus, Properties};
use crate::controller::Controller;
use crate::state::{Job, Progress};

impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Runs `job` to its end, with everything that is pending before it and after it.
    pub(super) fn run<J: Job<C>>(&mut self, job: &mut J) -> Result<(), Error<B::Error>> {
        self.state.begin_call(J::NEEDS_READS, self.properties())?;
        let start = self.state.place();
        let result = self.try_run(job).inspect_err(|_| self.state.restore_place(start));
        self.state.end_call(result)
    }

    fn try_run<J: Job<C>>(&mut self, job: &mut J) -> Result<(), Error<B::Error>> {
        let mut round = self.state.first_round::<J>(self.properties());
        loop {
            if round.only_checks(self.properties()) {
                self.raw.bus_mut().expect_power_loss();
            } else {
                self.send_job(job)?;
            }
            self.raw.end_call()?;
            let Some(next) = self.state.next_round(round, self.properties())? else {
                return Ok(());
            };
            round = next;
        }
    }

    fn send_job<J: Job<C>>(&mut self, job: &mut J) -> Result<(), Error<B::Error>> {
        self.finish_polls()?;
        while job.advance(&mut self.state) == Progress::Working {
            self.send_all()?;
            // The address is now set, so the bytes that follow it need no queue.
            while let Some(transfer) = job.direct_transfer(&mut self.state) {
                job.take_answer(self.raw.execute(transfer)?);
            }
        }
        if J::RETURNS_TO_CURSOR {
            self.state.return_to_cursor();
        }
        self.send_all()
    }

    /// The wait and the requests that `nb` polls have left come first.
    fn finish_polls(&mut self) -> Result<(), Error<B::Error>> {
        self.abandon_wait_before_start();
        self.raw.finish_wait(&mut self.polled_wait)?;
        if self.state.has_queued() { self.send_all() } else { Ok(()) }
    }

    /// The busy flag may mean nothing now, and a start begins with a longer wait.
    pub(super) fn abandon_wait_before_start(&mut self) {
        if self.state.is_about_to_start() {
            self.polled_wait.abandon();
        }
    }

    fn send_all(&mut self) -> Result<(), Error<B::Error>> {
        let bus = self.properties();
        while let Some(transfer) = self.state.next_transfer(bus) {
            let byte = self.raw.execute(transfer)?;
            if transfer.is_read(bus) {
                self.state.take_answer(byte);
            }
        }
        Ok(())
    }

    // Inlined so that what is constant about the bus folds away.
    #[inline(always)]
    pub(super) fn properties(&self) -> Properties {
        self.raw.bus().properties()
    }
}
