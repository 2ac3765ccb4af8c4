//! The driver's logic, with no I/O: the cursor, the modes, and the resync after a failure.
//!
//! A command changes the wanted state here, and notes what is therefore `pending`. Traffic to and
//! from RAM is a `request` in a queue, which a `job` fills. A runner in `lcd` then asks for one
//! transfer after the other, until nothing is left to send.

mod address_counter;
mod autoscroll;
mod commands;
mod digest;
mod job;
mod memory;
mod pending;
mod polling;
mod printing;
mod request;
mod resync;
mod screen;
mod send_pending;
mod shift;

pub use digest::Digest;
pub use job::{Job, NoAccess, Progress};
pub use memory::{ReadRam, WriteRam};
pub use polling::PollKind;
pub use screen::Screen;

use crate::bus::Properties;
use crate::controller::{Controller, Modes, SlotSet};
use crate::error::ensure;
use crate::text::cursor::{Cursor, Grid, Position};
use crate::{Config, Geometry, InputError, Overflow, Rom, TextDirection};
use address_counter::Counter;
use pending::Pending;
use polling::Polling;
use request::Queue;
use resync::SyncState;

/// Everything that the driver knows about one display.
// The fields keep this order, with the busiest first, because a Cortex-M0 reaches only the first
// 32 bytes of a struct in one instruction.
#[derive(Debug)]
#[repr(C)]
pub struct Driver<C> {
    pending: Pending,
    queue: Queue,
    /// The modes that the application wants.
    modes: Modes,
    place: Place,
    /// Where the address counter is, once everything that is pending has been sent.
    counter: Counter,
    sync: SyncState,
    overflow: Overflow,
    /// The display shift that the controller has, as opposed to the one in `place`.
    shift_sent: u8,
    /// Why the configuration cannot work. `new` cannot fail, so every call reports it.
    config_error: Option<InputError>,
    polling: Polling,
    /// The slots that the application has filled through the display.
    application_slots: SlotSet,
    /// The visible cursor is the one that a frame asked for.
    shows_frame_cursor: bool,
    geometry: Geometry,
    /// What the RAM holds, as far as a frame needs to know.
    contents: Digest,
    rom: &'static Rom,
    /// How the cursor advances under autoscroll. It is a function that `set_autoscroll` puts here,
    /// so that other programs do not link it.
    advance_in_line: Option<fn(&mut Self)>,
    chip: C,
}

/// What writing text changes. A call that fails puts it back, so the call can simply be repeated.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that it is moved as one word.
pub struct Place {
    cursor: Cursor,
    /// How many cells the display is shifted to the left. It is less than the length of a line.
    shift: u8,
}

impl Place {
    const START: Self = Self { cursor: Cursor::START, shift: 0 };
}

impl<C: Controller> Driver<C> {
    // Inlined so that a constant configuration is checked at compile time.
    #[inline(always)]
    pub fn new<const S: bool>(config: &Config<S>, bus: Properties) -> Self {
        let module = config.module();
        let enables_match = module.geometry.has_two_controllers() == bus.has_second_enable();
        let checked = C::check(module, bus).and(ensure(enables_match, InputError::EnableLines));
        let checked = checked.and(ensure(!bus.has_missing_pin(), InputError::Pin));
        Self {
            pending: Pending::INIT,
            queue: Queue::EMPTY,
            counter: Counter::Unknown,
            modes: Modes::DEFAULT,
            place: Place::START,
            overflow: config.overflow(),
            sync: SyncState::Unused,
            shift_sent: 0,
            config_error: checked.err(),
            application_slots: SlotSet::EMPTY,
            shows_frame_cursor: false,
            polling: Polling::IDLE,
            geometry: module.geometry,
            contents: Digest::BLANK,
            rom: config.rom(),
            advance_in_line: None,
            chip: C::new(module),
        }
    }

    pub fn check_config(&self) -> Result<(), InputError> {
        self.config_error.map_or(Ok(()), Err)
    }

    pub fn cursor(&self) -> Position {
        self.place.cursor.position(self.grid())
    }

    pub fn has_ddram_at(&self, address: u8) -> bool {
        self.chip.has_ddram_at(address, &self.geometry)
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
            autoscrolls: self.modes.autoscroll.is_on(),
        }
    }

    fn is_right_to_left(&self) -> bool {
        self.modes.direction == TextDirection::RightToLeft
    }
}

impl<C> Driver<C> {
    pub fn place(&self) -> Place {
        self.place
    }

    /// Goes back to where a call began, after that call has failed.
    pub fn restore_place(&mut self, place: Place) {
        self.place = place;
    }
}
