//! All of the driver's logic, with no I/O: it turns calls into steps for a runner.

mod call;
pub mod chores;
pub mod commands;
pub mod contents;
pub mod cursor;
pub mod job;
mod memory;
pub mod ram;
pub mod state;
pub mod step;
pub mod typesetter;

use crate::bus::{Enable, Properties};
use crate::controller::Controller;
use crate::error::ensure;
use crate::flags::Flags;
use crate::{Config, Error, InputError, Overflow, Rom};
use call::Call;
use chores::Chores;
use contents::Contents;
use cursor::Cursor;
use job::Job;
use ram::Location;
use state::{Place, State, mode};

#[derive(Debug)]
pub struct Engine<C> {
    pub state: State,
    pub chip: C,
    pub rom: &'static Rom,
    owed: Owed,
    /// Why the configuration cannot work. `new` cannot fail, so every call reports it.
    mismatch: Option<InputError>,
}

/// What the next call must do first, because the one before it did not end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Owed {
    Nothing,
    Resync,
    /// It had yet to clear the screen.
    Init,
}

impl<C: Controller> Engine<C> {
    // Inlined so that a constant configuration is checked and unpacked at compile time.
    #[inline(always)]
    pub fn new(config: &Config, bus: Properties) -> Self {
        let chip = C::new(config);
        let enables_match = config.geometry.has_two_controllers() == bus.has_second_enable();
        let mut engine = Self {
            state: State {
                geometry: config.geometry,
                glyph_ram: C::glyph_ram(config),
                modes: Flags::NONE.with(mode::CLIP, config.overflow == Overflow::Clip),
                place: Place { cursor: Cursor::START, shift: 0 },
                counter: Location::text(0),
                contents: Contents::NEW,
                chores: Chores::NONE,
            },
            chip,
            rom: config.rom,
            owed: Owed::Nothing,
            mismatch: C::check(config, bus)
                .and(ensure(enables_match, InputError::EnableLines))
                .err(),
        };
        engine.init(bus);
        engine
    }

    /// Starts a call, which first makes up for an earlier one that did not end.
    pub fn begin<'a, E>(
        &'a mut self,
        job: &'a mut dyn Job,
        bus: Properties,
    ) -> Result<Call<'a, C>, Error<E>> {
        self.check_config()?;
        // A backpack's type can read even if its wiring has no R/W.
        ensure(bus.reads || !job.reads(), InputError::NotReadable)?;
        if self.is_out_of_step() {
            if !C::can_resync(bus) {
                return Err(Error::NeedsReset);
            }
            self.start_over(self.owed == Owed::Init, bus);
            self.state.contents.changed();
        }
        self.owed = if self.state.chores.has_any(C::CLEAR) { Owed::Init } else { Owed::Resync };
        Ok(Call::new(self, job, bus))
    }

    pub fn check_config(&self) -> Result<(), InputError> {
        self.mismatch.map_or(Ok(()), Err)
    }

    /// Whether the next step is the first of an init, a recovery or a resynchronisation.
    pub fn is_starting(&self) -> bool {
        self.is_out_of_step() || self.state.chores.has_any(C::POWER_ON)
    }

    pub fn is_out_of_step(&self) -> bool {
        self.owed != Owed::Nothing
    }

    /// Schedules the way into a known state from any other, with or without a clear.
    pub fn start_over(&mut self, init: bool, bus: Properties) {
        let chores = self.chip.startup(init, bus);
        self.state.chores.add(chores);
        self.seek();
    }

    /// Schedules a move of the address counter to the cursor, wherever we believe it is.
    pub fn seek(&mut self) {
        self.state.counter = self.state.location_of(self.state.place.cursor);
        self.state.chores.add(C::ADDRESS);
    }

    /// Schedules what an access to `location` needs. A `plain` one counts upwards with no shift.
    fn aim(&mut self, location: Location, plain: bool) {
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

    /// Schedules the end of a call: the application's entry mode, and the address counter in
    /// DDRAM. Only a visible cursor is worth a transfer to put it on the exact cell.
    pub fn park(&mut self, cursor: Cursor, bus: Properties) {
        let state = &mut self.state;
        let visible = state.modes.has(mode::UNDERLINE | mode::BLINK) || self.chip.shows_cursor();
        let mut location = state.counter;
        if visible || !location.access.is_text() {
            location = state.location_of(cursor);
        }
        let below = location.enable() == Enable::SECOND;
        if bus.has_second_enable() && visible && state.modes.has(mode::CURSOR_BELOW) != below {
            state.modes.set(mode::CURSOR_BELOW, below);
            state.chores.add(C::DISPLAY);
        }
        self.aim(location, false);
    }
}
