//! The course of a call. An `nb` poll follows it too, but ends after one step.
//!
//! 1. `begin`.
//! 2. For each request of the job: `aim`, do the chores, and do the step that `serve` gives.
//! 3. `park`, and do the chores.
//! 4. `end`. Until then the driver counts as out of step, so a call that fails or is dropped needs
//!    no cleaning up.

use super::Engine;
use super::chores::Chore;
use super::job::Request;
use super::ram::Location;
use super::state::mode;
use super::step::{Action, Step, Wait};
use crate::bus::{Enable, Properties};
use crate::controller::Controller;
use crate::error::ensure;
use crate::{Direction, Error, InputError};

/// What the next call must do first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Owed {
    Nothing,
    /// A call did not end.
    Resync,
    /// A call did not end, and had yet to wait for the module's supply.
    Recovery,
    /// A call did not end, and had yet to clear the screen.
    Restart,
    Init,
}

impl<C: Controller> Engine<C> {
    pub fn begin<E>(&mut self, reads: bool, bus: Properties) -> Result<(), Error<E>> {
        // A backpack's type can read even if its wiring has no R/W.
        ensure(bus.reads || !reads, InputError::NotReadable)?;
        self.check_config()?;
        if self.is_out_of_step() {
            if self.owed != Owed::Init && !C::can_resync(bus) {
                return Err(Error::NeedsReset);
            }
            self.start_over(self.owed, bus);
        }
        self.owed = match self.state.chores {
            chores if chores.has_any(C::CLEAR) => Owed::Restart,
            chores if chores.has_any(C::POWER_ON) => Owed::Recovery,
            _ => Owed::Resync,
        };
        Ok(())
    }

    pub fn end(&mut self) {
        self.owed = Owed::Nothing;
    }

    pub fn is_out_of_step(&self) -> bool {
        self.owed != Owed::Nothing
    }

    /// Whether an init, a resynchronisation or any other chore is due.
    pub fn has_work(&self) -> bool {
        self.is_out_of_step() || !self.state.chores.is_empty()
    }

    /// Whether the next step is the first of an init, a recovery or a resynchronisation.
    pub fn is_starting(&self) -> bool {
        self.is_out_of_step() || self.state.chores.has_any(C::POWER_ON)
    }

    /// Schedules the way into a known state from any other.
    pub fn start_over(&mut self, owed: Owed, bus: Properties) {
        let clears = owed >= Owed::Restart;
        self.state.chores.add(self.chip.startup(clears, bus));
        if owed == Owed::Recovery {
            self.state.chores.add(C::POWER_ON);
        }
        self.state.contents.reset(clears);
        self.state.lose_counter();
    }

    pub fn step_for(&mut self, chore: Chore, bus: Properties) -> Step {
        let step = self.chip.step(chore, &mut self.state, bus);
        self.chip.on_our_clock(step)
    }

    /// Schedules the address and the entry mode that `request` needs.
    pub fn aim(&mut self, request: Request, bus: Properties) {
        match request {
            Request::Type(_) => self.point_at(self.state.cursor_location(), false),
            Request::Ram { location, .. } => self.point_at(location, true),
            // It comes after an init or a resynchronisation, which has yet to set the address.
            Request::Direct(_) if !self.state.chores.is_empty() => self.park(bus),
            Request::Direct(_) => {}
        }
    }

    /// The step for a request whose chores are done.
    pub fn serve(&mut self, request: Request, bus: Properties) -> Step {
        let step = match request {
            Request::Type(code) => self.type_in(code),
            Request::Ram { location, byte } => self.access(location, byte, bus),
            Request::Direct(step) => {
                if !step.action.reads_status() {
                    self.state.lose_counter();
                    self.state.contents.changed();
                }
                step
            }
        };
        self.chip.on_our_clock(step)
    }

    /// Schedules the end of a call: the application's entry mode, and the address counter in
    /// DDRAM. Only a visible cursor is worth a transfer to put it on the exact cell.
    pub fn park(&mut self, bus: Properties) {
        let state = &mut self.state;
        let visible = state.modes.has(mode::UNDERLINE | mode::BLINK) || self.chip.shows_cursor();
        let mut location = state.counter;
        if visible || !location.access.is_text() {
            location = state.cursor_location();
        }
        let below = location.enable() == Enable::SECOND;
        if bus.has_second_enable() && visible && state.modes.has(mode::CURSOR_BELOW) != below {
            state.modes.set(mode::CURSOR_BELOW, below);
            state.chores.add(C::DISPLAY);
        }
        self.point_at(location, false);
    }

    /// A `plain` access counts upwards with no shift, whatever the application's entry mode.
    fn point_at(&mut self, location: Location, plain: bool) {
        let state = &mut self.state;
        let plain = plain && state.modes.has(mode::RIGHT_TO_LEFT | mode::AUTOSCROLL);
        if state.modes.has(mode::PLAIN_ENTRY) != plain {
            state.modes.set(mode::PLAIN_ENTRY, plain);
            state.chores.add(C::ENTRY);
        }
        if state.counter != location {
            state.counter = location;
            state.chores.add(C::ADDRESS);
        }
    }

    /// Writes at the cursor, and follows what that does to the counter and the picture.
    fn type_in(&mut self, code: u8) -> Step {
        let state = &mut self.state;
        let location = Location::text(state.counter.address);
        let backwards = state.modes.has(mode::RIGHT_TO_LEFT);
        state.counter.address = match backwards {
            true => location.address.wrapping_sub(1),
            false => self.chip.address_after(location),
        };
        if state.modes.has(mode::AUTOSCROLL) {
            state.place.shift_picture(if backwards { Direction::Right } else { Direction::Left });
        }
        state.place.cursor.advance(state.grid());
        state.contents.changed();
        Step::new(Action::Data, code, Wait::Data).to(location.enable())
    }

    fn access(&mut self, location: Location, byte: u8, bus: Properties) -> Step {
        self.state.counter.address = self.chip.address_after(location);
        let action = if bus.reads && location.access.is_read() {
            Action::ReadData
        } else {
            self.state.contents.changed();
            Action::Data
        };
        Step::new(action, byte, Wait::Data).to(location.enable())
    }
}
