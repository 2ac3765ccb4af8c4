//! Runs an async call. It is the twin of the blocking `run.rs`.

use embedded_hal_async::delay::DelayNs;

use super::Lcd;
use crate::Error;
use crate::bus::Properties;
use crate::bus::asynch::Bus;
use crate::controller::Controller;
use crate::state::{Job, Place, Progress};

impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    pub(in crate::lcd) async fn run<J: Job<C>>(
        &mut self,
        job: &mut J,
    ) -> Result<(), Error<B::Error>> {
        self.state.begin_call(J::NEEDS_READS, self.properties())?;
        let mut guard = PlaceGuard { kept: self.state.place(), lcd: self };
        let result = guard.lcd.try_run(job).await;
        if result.is_ok() {
            guard.kept = guard.lcd.state.place();
        }
        guard.lcd.state.end_call(result)
    }

    async fn try_run<J: Job<C>>(&mut self, job: &mut J) -> Result<(), Error<B::Error>> {
        let mut round = self.state.first_round::<J>(self.properties());
        loop {
            if round.only_checks(self.properties()) {
                self.raw.bus_mut().expect_power_loss();
            } else {
                // This is not a function of its own, because each one makes the future larger.
                while job.advance(&mut self.state) == Progress::Working {
                    self.send_all().await?;
                    while let Some(transfer) = job.direct_transfer(&mut self.state) {
                        job.take_answer(self.raw.execute_async(transfer).await?);
                    }
                }
                if J::RETURNS_TO_CURSOR {
                    self.state.return_to_cursor();
                }
                self.send_all().await?;
            }
            self.raw.end_call_async().await?;
            let Some(next) = self.state.next_round(round, self.properties())? else {
                return Ok(());
            };
            round = next;
        }
    }

    async fn send_all(&mut self) -> Result<(), Error<B::Error>> {
        let bus = self.properties();
        while let Some(transfer) = self.state.next_transfer(bus) {
            let byte = self.raw.execute_async(transfer).await?;
            if transfer.is_read(bus) {
                self.state.take_answer(byte);
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub(in crate::lcd) fn properties(&self) -> Properties {
        self.raw.bus().properties()
    }
}

/// Puts the cursor back when a call fails or is dropped.
struct PlaceGuard<'a, C, B, D, const S: bool> {
    lcd: &'a mut Lcd<C, B, D, S>,
    kept: Place,
}

impl<C, B, D, const S: bool> Drop for PlaceGuard<'_, C, B, D, S> {
    fn drop(&mut self) {
        self.lcd.state.restore_place(self.kept);
    }
}
