//! All of the driver's logic, with no I/O: it turns calls into steps for a runner.

pub mod call;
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

use crate::bus::Properties;
use crate::controller::Controller;
use crate::error::ensure;
use crate::flags::Flags;
use crate::{Config, InputError, Overflow, Rom};
use call::Owed;
use chores::Chores;
use contents::Contents;
use ram::{Access, Location};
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

impl<C: Controller> Engine<C> {
    // Inlined so that a constant configuration is checked and unpacked at compile time.
    #[inline(always)]
    pub fn new(config: &Config, bus: Properties) -> Self {
        let enables_match = config.geometry.has_two_controllers() == bus.has_second_enable();
        let mut engine = Self {
            state: State {
                geometry: config.geometry.unpacked(),
                glyph_ram: C::glyph_ram(config),
                modes: Flags::NONE.with(mode::CLIP, config.overflow == Overflow::Clip),
                place: Place::START,
                counter: Location::new(Access::Unknown, 0),
                contents: Contents::NEW,
                chores: Chores::NONE,
            },
            chip: C::new(config),
            rom: config.rom,
            owed: Owed::Init,
            mismatch: C::check(config, bus)
                .and(ensure(enables_match, InputError::EnableLines))
                .err(),
        };
        engine.init();
        engine
    }

    pub fn check_config(&self) -> Result<(), InputError> {
        self.mismatch.map_or(Ok(()), Err)
    }
}
