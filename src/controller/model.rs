//! What the engine needs to know about a controller.

use crate::bus::Properties;
use crate::config::Execution;
use crate::engine::chores::{Chore, Chores};
use crate::engine::ram::{GlyphRam, Location};
use crate::engine::state::State;
use crate::engine::step::Step;
use crate::{Config, Direction, Geometry, InputError};

/// A controller's opcodes, addresses and start-up, and the settings that only it has.
pub(crate) trait Model: core::fmt::Debug + Send {
    /// The execution times of the slowest part in spec.
    const WORST_CASE: Execution;

    const POWER_ON: Chores;
    const CLEAR: Chores;
    const HOME: Chores;
    const ENTRY: Chores;
    /// Display on or off, and the cursor's style.
    const DISPLAY: Chores;
    const ADDRESS: Chores;

    fn new(config: &Config) -> Self;

    fn check(config: &Config, bus: Properties) -> Result<(), InputError>;

    fn glyph_ram(config: &Config) -> GlyphRam;

    fn has_ddram_at(address: u8, geometry: &Geometry) -> bool;

    /// The chores that bring the controller from any state to the wanted one. `init` adds the
    /// power-on wait and a clear.
    fn startup(&self, init: bool, bus: Properties) -> Chores;

    /// Every setting that cannot be read back and can be sent again unseen.
    fn settings(&self) -> Chores;

    /// The step that does `chore`. It may add later chores.
    fn step(&mut self, chore: Chore, state: &mut State, bus: Properties) -> Step;

    /// Where the counter stands after counting up from `location`. If the datasheets do not
    /// agree on that, an address that no cell has.
    fn address_after(&self, location: Location) -> u8;

    fn restore_defaults(&mut self, _geometry: &Geometry) {}

    /// Whether `startup` can find the nibble phase.
    fn can_resync(_bus: Properties) -> bool {
        true
    }

    /// The instruction that moves the address counter by one.
    fn cursor_shift(_direction: Direction) -> Option<Chores> {
        None
    }

    /// Whether writing the cell at `from` again reaches `to` in fewer transfers than an address.
    fn is_cheaper_to_rewrite(_from: u8, _to: u8) -> bool {
        false
    }

    /// Refuses every command while the controller cannot take one.
    fn admit(&self) -> Result<(), InputError> {
        Ok(())
    }

    /// Whether a cursor style that only this controller has is on.
    fn shows_cursor(&self) -> bool {
        false
    }

    /// `step`, marked if the controller runs on a divided clock.
    fn on_our_clock(&self, step: Step) -> Step {
        step
    }
}
