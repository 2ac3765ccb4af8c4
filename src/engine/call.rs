//! One call in progress: chores and a job, turned into steps.

use super::job::{Job, Request};
use super::ram::{Access, Location};
use super::state::{Place, mode};
use super::step::{Action, Step, Wait};
use super::{Engine, Owed};
use crate::Direction;
use crate::bus::Properties;
use crate::controller::Controller;

/// The driver counts as out of step until [`Call::end`], so a call that fails or is dropped
/// needs no cleaning up.
pub struct Call<'a, C> {
    engine: &'a mut Engine<C>,
    job: &'a mut dyn Job,
    bus: Properties,
    place: Place,
    /// A request that waits for the chores it caused.
    held: Option<Request>,
    /// The last step served a request.
    serving: bool,
    /// The call returns only when the controller has finished. A status read does not.
    pub ends_idle: bool,
}

impl<'a, C: Controller> Call<'a, C> {
    pub(super) fn new(engine: &'a mut Engine<C>, job: &'a mut dyn Job, bus: Properties) -> Self {
        let place = engine.state.place;
        Self { engine, job, bus, place, held: None, serving: false, ends_idle: true }
    }

    pub fn next_step(&mut self) -> Option<Step> {
        let step = self.choose_step()?;
        self.ends_idle = step.action != Action::ReadStatus;
        Some(Step { slow: step.slow || self.engine.chip.is_slow(), ..step })
    }

    /// Reports that the last step was done, and what it read.
    pub fn done(&mut self, read: u8) {
        if core::mem::take(&mut self.serving) {
            self.job.served(&mut self.engine.state, read);
        }
    }

    pub fn end(self) {
        self.engine.state.place = self.place;
        self.engine.owed = Owed::Nothing;
    }

    fn choose_step(&mut self) -> Option<Step> {
        loop {
            let Engine { chip, state, .. } = &mut *self.engine;
            if let Some(chore) = state.chores.take_first() {
                return Some(chip.step(chore, state, self.bus));
            }
            if let Some(request) = self.held.take() {
                self.serving = true;
                return Some(self.serve(request));
            }
            self.held = self.job.next(state, &mut self.place);
            match self.held {
                Some(Request::Type { address, .. }) => {
                    self.engine.aim(Location::text(address), false);
                }
                Some(Request::Ram { location, .. }) => self.engine.aim(location, true),
                Some(Request::Direct(_)) => {}
                None => {
                    if self.job.parks() {
                        self.engine.park(self.place.cursor, self.bus);
                    }
                    if self.engine.state.chores.is_empty() {
                        self.job.finished();
                        return None;
                    }
                }
            }
        }
    }

    /// The step for a request at which the address counter has been aimed.
    fn serve(&mut self, request: Request) -> Step {
        let Engine { chip, state, .. } = &mut *self.engine;
        let byte = match request {
            Request::Type { code: byte, .. } | Request::Ram { byte, .. } => byte,
            Request::Direct(step) => {
                if step.action != Action::ReadStatus {
                    state.counter.access = Access::Unknown;
                    state.contents.changed();
                }
                return step;
            }
        };
        let location = state.counter;
        let backwards = state.enters(mode::RIGHT_TO_LEFT);
        state.counter.address = match backwards {
            true => location.address.wrapping_sub(1),
            false => chip.address_after(location),
        };
        if state.enters(mode::AUTOSCROLL) {
            self.place.shift_picture(if backwards { Direction::Right } else { Direction::Left });
        }
        let action = if self.bus.reads && location.access.is_read() {
            Action::ReadData
        } else {
            state.contents.changed();
            Action::Data
        };
        Step::new(action, byte, Wait::Data).to(location.enable())
    }
}
