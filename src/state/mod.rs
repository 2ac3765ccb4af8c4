//! The logic of the driver, with no I/O: the cursor, the modes, and the resync after a failure.
//!
//! A call changes the wanted state here, which makes some updates `pending`. What it reads or
//! writes in RAM is its `job`. A runner in `lcd` then asks for one transfer after the other, until
//! nothing is left to send.

mod address_counter;
mod checking;
mod commands;
mod job;
mod memory;
mod pending;
mod polling;
mod printing;
mod queue;
mod ram_state;
mod resync;
mod round;
mod shift;

pub use checking::CheckStage;
pub use job::{Job, NoAccess, Progress};
pub use memory::{ReadRam, WriteRam};
pub use polling::PollKind;
pub use ram_state::{Digest, RamState, Sweep};

use crate::bus::Properties;
use crate::controller::{CgramLayout, Controller};
use crate::error::ensure;
use crate::text::cursor::{Cursor, Grid, Position};
use crate::{Config, Geometry, InputError, Overflow, Rom, TextDirection};
use pending::Pending;
use polling::Polls;
use queue::{Queue, Serve};
use resync::SyncState;

/// Everything that the driver knows about one display.
// The fields keep this order, with the busiest first, because a Cortex-M0 reaches only the first
// 32 bytes of a struct in one instruction.
#[derive(Debug)]
#[repr(C)]
pub struct DriverState<C> {
    pending: Pending,
    sync: SyncState,
    overflow: Overflow,
    queue: Queue,
    cursor: Cursor,
    geometry: Geometry,
    check: CheckStage,
    polls: Polls,
    /// Why the configuration cannot work. `new` cannot fail, so every call reports it.
    config_error: Option<InputError>,
    chip: C,
    pub ram: RamState,
    rom: &'static Rom,
    // The first request and `set_autoscroll` put these functions here, so that other programs do
    // not link them.
    serve: Option<Serve<C>>,
    advance_in_line: Option<fn(&mut Self)>,
}

/// What writing text changes. A call that fails puts it back, so the call can simply be repeated.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    cursor: Cursor,
    shift: i8,
}

impl<C: Controller> DriverState<C> {
    // Inlined so that a constant configuration is checked at compile time.
    #[inline(always)]
    pub fn new<const S: bool>(config: &Config<S>, bus: Properties) -> Self {
        let module = config.module();
        let enables_match = module.geometry.has_two_controllers() == bus.has_second_enable();
        let checked = C::check(module, bus).and(ensure(enables_match, InputError::EnableLines));
        let checked = checked.and(ensure(!bus.has_missing_pin(), InputError::Pin));
        let chip = C::new(module);
        Self {
            pending: Pending::INIT,
            sync: SyncState::Unused,
            overflow: config.overflow(),
            queue: Queue::EMPTY,
            cursor: Cursor::START,
            config_error: checked.err(),
            check: CheckStage::Lines,
            polls: Polls::ANSWERED,
            geometry: module.geometry,
            ram: RamState::blank(chip.cgram().all_slots()),
            rom: config.rom(),
            serve: None,
            advance_in_line: None,
            chip,
        }
    }

    pub fn check_config(&self) -> Result<(), InputError> {
        self.config_error.map_or(Ok(()), Err)
    }

    /// Refuses a frame that was made for another size or another ROM.
    pub fn check_frame(&self, size: (u8, u8), rom: &Rom) -> Result<(), InputError> {
        self.ensure_awake()?;
        ensure(size == (self.geometry.columns(), self.geometry.rows()), InputError::FrameSize)?;
        ensure(rom.resembles(self.rom), InputError::FrameRom)
    }

    /// The part of the configuration that a frame is made from.
    pub fn frame_config(&self) -> Config {
        let config = Config::new(self.geometry).with_rom(self.rom).with_overflow(self.overflow);
        config.with_character_size(self.cgram().character_size())
    }

    pub fn geometry(&self) -> &Geometry {
        &self.geometry
    }

    pub fn cgram(&self) -> CgramLayout {
        self.chip.cgram()
    }

    pub fn cursor(&self) -> Position {
        self.cursor.position(self.grid())
    }

    pub fn has_ddram_at(&self, address: u8) -> bool {
        self.chip.has_ddram_at(address, &self.geometry)
    }

    /// The code for a `slot` that text names. If it is not the application's, that is visible.
    pub fn code_of_slot(&self, slot: u8) -> u8 {
        let is_hidden = self.ram.hidden_slots().contains(slot);
        if is_hidden { self.rom.replacement() } else { self.cgram().code(slot) }
    }

    fn ensure_awake(&self) -> Result<(), InputError> {
        ensure(!self.chip.is_asleep(), InputError::Asleep)
    }

    fn grid(&self) -> Grid {
        Grid {
            columns: self.geometry.columns(),
            rows: self.geometry.rows(),
            clip: self.overflow == Overflow::Clip,
            right_to_left: self.is_right_to_left(),
            endless: false,
            autoscrolls: self.pending.modes().autoscroll.is_on(),
        }
    }

    fn is_right_to_left(&self) -> bool {
        self.pending.modes().direction == TextDirection::RightToLeft
    }
}

impl<C> DriverState<C> {
    pub fn place(&self) -> Place {
        Place { cursor: self.cursor, shift: self.pending.shift() }
    }

    /// Goes back to where a call began, after that call has failed.
    pub fn restore_place(&mut self, place: Place) {
        self.cursor = place.cursor;
        self.pending.note_shift(place.shift);
    }
}
