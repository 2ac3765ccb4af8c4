//! Takes an async call through the engine's course: the twin of the blocking `run`.

use embedded_hal_async::delay::DelayNs;

use super::{Bus, Lcd};
use crate::Error;
use crate::controller::Controller;
use crate::engine::job::Job;
use crate::engine::state::Place;

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    pub(crate) async fn run(&mut self, job: &mut dyn Job) -> Result<(), Error<B::Error>> {
        let mut guard = PlaceGuard { kept: self.engine.state.place, lcd: self };
        guard.lcd.try_run(job).await?;
        guard.kept = guard.lcd.engine.state.place;
        Ok(())
    }

    async fn try_run(&mut self, job: &mut dyn Job) -> Result<(), Error<B::Error>> {
        let bus = self.link.bus.properties();
        self.engine.begin(job.reads(), bus)?;
        while let Some(request) = job.next(&mut self.engine.state) {
            self.engine.aim(request, bus);
            self.do_chores().await?;
            let read = self.link.execute(self.engine.serve(request, bus)).await?;
            job.served(&mut self.engine.state, read);
        }
        if job.parks() {
            self.engine.park(bus);
        }
        self.do_chores().await?;
        if job.waits() {
            self.link.settle().await?;
        }
        self.link.bus.flush().await.map_err(Error::Bus)?;
        self.engine.end();
        Ok(())
    }

    async fn do_chores(&mut self) -> Result<(), Error<B::Error>> {
        while let Some(chore) = self.engine.state.chores.take_first() {
            let step = self.engine.step_for(chore, self.link.bus.properties());
            self.link.execute(step).await?;
        }
        Ok(())
    }
}

/// Puts the cursor back when a call fails or is dropped.
struct PlaceGuard<'a, C, B, D> {
    lcd: &'a mut Lcd<C, B, D>,
    kept: Place,
}

impl<C, B, D> Drop for PlaceGuard<'_, C, B, D> {
    fn drop(&mut self) {
        self.lcd.engine.state.place = self.kept;
    }
}
