//! Takes a blocking call through the engine's course.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::Error;
use crate::bus::Bus;
use crate::controller::Controller;
use crate::engine::job::Job;

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Runs `job` and the chores around it to the end.
    pub(crate) fn run(&mut self, job: &mut impl Job) -> Result<(), Error<B::Error>> {
        self.engine.begin(job.reads(), self.link.bus.properties())?;
        let start = self.engine.state.place;
        self.try_run(job).inspect_err(|_| self.engine.state.place = start)
    }

    fn try_run(&mut self, job: &mut impl Job) -> Result<(), Error<B::Error>> {
        let bus = self.link.bus.properties();
        while let Some(request) = job.next(&mut self.engine.state) {
            self.engine.aim(request, bus);
            self.do_chores()?;
            let read = self.link.execute(self.engine.serve(request, bus))?;
            job.served(&mut self.engine.state, read);
        }
        self.finish(job.parks(), job.waits())
    }

    /// Returns whether there was a chore to do.
    pub(super) fn do_chore(&mut self) -> Result<bool, Error<B::Error>> {
        let Some(chore) = self.engine.state.chores.take_first() else { return Ok(false) };
        let step = self.engine.step_for(chore, self.link.bus.properties());
        self.link.execute(step).map(|_| true)
    }

    fn do_chores(&mut self) -> Result<(), Error<B::Error>> {
        while self.do_chore()? {}
        Ok(())
    }

    fn finish(&mut self, parks: bool, waits: bool) -> Result<(), Error<B::Error>> {
        if parks {
            self.engine.park(self.link.bus.properties());
        }
        self.do_chores()?;
        if waits {
            self.link.settle()?;
        }
        self.end()
    }

    pub(super) fn end(&mut self) -> Result<(), Error<B::Error>> {
        self.link.bus.flush().map_err(Error::Bus)?;
        self.engine.end();
        Ok(())
    }
}
