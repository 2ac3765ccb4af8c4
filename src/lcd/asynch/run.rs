//! Runs an async call. It is the twin of the blocking `run.rs`.

use embedded_hal_async::delay::DelayNs;

use super::Lcd;
use crate::Error;
use crate::bus::Properties;
use crate::bus::asynch::Bus;
use crate::controller::Controller;
use crate::driver::{Ending, Job, Place, Progress};

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    pub(in crate::lcd) async fn run(
        &mut self,
        job: &mut dyn Job<C>,
    ) -> Result<(), Error<B::Error>> {
        self.driver.begin_call(job.needs_reads(), self.properties())?;
        let mut guard = PlaceGuard { kept: self.driver.place(), lcd: self };
        let result = guard.lcd.try_run(job).await;
        if result.is_ok() {
            guard.kept = guard.lcd.driver.place();
        }
        guard.lcd.driver.end_call(result)
    }

    async fn try_run(&mut self, job: &mut dyn Job<C>) -> Result<(), Error<B::Error>> {
        while job.advance(&mut self.driver) == Progress::Working {
            self.send_all(job).await?;
        }
        let ending = job.ending();
        if ending == Ending::AtCursor {
            self.driver.return_to_cursor();
        }
        self.send_all(job).await?;
        if ending != Ending::AtOnce {
            self.raw.wait_until_ready_async().await?;
        }
        self.raw.end_call_async().await
    }

    async fn send_all(&mut self, job: &mut dyn Job<C>) -> Result<(), Error<B::Error>> {
        while self.driver.has_unsent() {
            if let Some(transfer) = self.driver.next_transfer(self.properties()) {
                let byte = self.raw.execute_async(transfer).await?;
                if transfer.is_read() {
                    self.driver.take_answer(byte, job);
                }
            }
        }
        Ok(())
    }

    pub(super) fn properties(&self) -> Properties {
        self.raw.bus().properties()
    }
}

/// Puts the cursor back when a call fails or is dropped.
struct PlaceGuard<'a, C, B, D> {
    lcd: &'a mut Lcd<C, B, D>,
    kept: Place,
}

impl<C, B, D> Drop for PlaceGuard<'_, C, B, D> {
    fn drop(&mut self) {
        self.lcd.driver.restore_place(self.kept);
    }
}
