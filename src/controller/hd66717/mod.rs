//! The HD66717. It shares the HD44780's bus, but the same bytes mean other things.

mod chore;
mod commands;
mod ddram;
mod opcode;
mod steps;

pub use commands::{Annunciator, Clock};

use super::Controller;
use super::model::Model;
use crate::bus::Properties;
use crate::config::{Execution, MadeFor};
use crate::engine::chores::{Chore, Chores};
use crate::engine::ram::{GlyphRam, Location};
use crate::engine::state::State;
use crate::engine::step::Step;
use crate::error::ensure;
use crate::flags::Flags;
use crate::{CharacterSize, Config, Geometry, InputError};

const MAX_CONTRAST: u8 = 15;
const ANNUNCIATOR_BYTES: u8 = 3;

/// The flags in `Hd66717Chip::flags`.
mod flag {
    pub const BOOSTER: u8 = 1 << 0;
    pub const SLEEP: u8 = 1 << 1;
    pub const STANDBY: u8 = 1 << 2;
    pub const QUARTER_CLOCK: u8 = 1 << 3;
    pub const INVERTING_CURSOR: u8 = 1 << 4;
    pub const LINE_CURSOR: u8 = 1 << 5;
    pub const SEGMENTS: u8 = 1 << 6;
    pub const ANNUNCIATORS: u8 = 1 << 7;
}

/// The controller of an [`Hd66717`](crate::Hd66717).
// None of these can be read back, and most share an instruction with another.
#[derive(Debug)]
pub struct Hd66717Chip {
    flags: Flags,
    lines: u8,
    /// One bit for each of the first three lines.
    double_height: Flags,
    contrast: u8,
    /// The top dot row shown, counting 8 to a line.
    scroll: u8,
    annunciators: [u8; ANNUNCIATOR_BYTES as usize],
}

impl Controller for Hd66717Chip {}

impl Model for Hd66717Chip {
    // 10 and 310 clocks at 40 kHz, half of what the WD-C2401P seems to run at.
    const WORST_CASE: Execution = Execution { instruction_us: 250, data_us: 250, clear_us: 7750 };

    const POWER_ON: Chores = Chores::of(&[chore::POWER_ON]);
    const CLEAR: Chores = Chores::of(&[chore::CLEAR]);
    const HOME: Chores = Chores::of(&[chore::HOME]);
    const ENTRY: Chores = Chores::of(&[chore::ENTRY]);
    const DISPLAY: Chores = Chores::of(&[chore::CURSOR, chore::DISPLAY]);
    const ADDRESS: Chores = Chores::of(&[chore::ADDRESS]);

    fn new(config: &Config) -> Self {
        Self::with_defaults(&config.geometry)
    }

    fn restore_defaults(&mut self, geometry: &Geometry) {
        *self = Self::with_defaults(geometry);
    }

    fn check(config: &Config, bus: Properties) -> Result<(), InputError> {
        let fits = match config.made_for {
            MadeFor::Any => true,
            MadeFor::Hd44780 => false,
            MadeFor::EightBitHd66717 => !bus.four_bit,
        };
        ensure(fits && !config.timing.ws0010, InputError::Module)?;
        ensure(ddram::can_show(&config.geometry), InputError::Geometry)?;
        ensure(config.character_size == CharacterSize::Dots5x8, InputError::CharacterSize)
    }

    fn glyph_ram(_: &Config) -> GlyphRam {
        GlyphRam::FourSlots
    }

    fn has_ddram_at(address: u8, _: &Geometry) -> bool {
        ddram::has_cell(address)
    }

    fn can_resync(bus: Properties) -> bool {
        bus.reset || !bus.four_bit
    }

    fn startup(&self, init: bool, bus: Properties) -> Chores {
        let mut chores = Chores::of(&[chore::SETTLE, chore::START_OSCILLATOR]).and(chore::SETTINGS);
        chores.set(chore::LOWER_ENABLE, !init);
        chores.set(chore::POWER_ON, init);
        chores.set(chore::CLEAR, init);
        // A reset blanks the screen, so it is kept for when nothing else will do.
        chores.set(chore::RESET_LOW, bus.reset && (init || bus.four_bit));
        chores.set(chore::ASLEEP, self.is_asleep());
        chores
    }

    fn settings(&self) -> Chores {
        chore::SETTINGS
    }

    fn step(&mut self, chore: Chore, state: &mut State, _: Properties) -> Step {
        self.step_for(chore, state)
    }

    fn address_after(&self, Location { access, address }: Location) -> u8 {
        if access.is_text() { ddram::next_cell(address) } else { address.wrapping_add(1) }
    }

    fn is_cheaper_to_rewrite(from: u8, to: u8) -> bool {
        to == ddram::next_cell(from)
    }

    fn admit(&self) -> Result<(), InputError> {
        ensure(!self.is_asleep(), InputError::Asleep)
    }

    fn shows_cursor(&self) -> bool {
        self.flags.has(flag::INVERTING_CURSOR | flag::LINE_CURSOR)
    }

    fn on_our_clock(&self, step: Step) -> Step {
        Step { slow: step.slow || self.flags.has(flag::QUARTER_CLOCK), ..step }
    }
}

impl Hd66717Chip {
    fn with_defaults(geometry: &Geometry) -> Self {
        Self {
            flags: Flags::NONE.with(flag::BOOSTER, true),
            lines: ddram::lines_for(geometry),
            double_height: Flags::NONE,
            contrast: MAX_CONTRAST,
            scroll: 0,
            annunciators: [0; ANNUNCIATOR_BYTES as usize],
        }
    }

    fn is_asleep(&self) -> bool {
        self.flags.has(flag::SLEEP | flag::STANDBY)
    }
}
