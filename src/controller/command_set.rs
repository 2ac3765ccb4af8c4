//! What the driver needs to know about a controller.

use super::geometry::Geometry;
use super::{Address, CgramLayout, DdramLine, Module, Update, Wanted};
use crate::InputError;
use crate::bus::Properties;
use crate::raw::Transfer;

/// A controller's instructions and address map, and the settings that only it has.
pub(crate) trait CommandSet: core::fmt::Debug + Send {
    /// Whether it has the instructions that shift the cursor and the display by one cell.
    const CAN_SHIFT: bool;

    fn new(module: &Module) -> Self;

    /// Refuses a module or a bus that this controller cannot have.
    fn check(module: &Module, bus: Properties) -> Result<(), InputError>;

    /// Lists the transfers of `update`, by calling `send` with each.
    ///
    /// `send` does no I/O. The driver calls this again for every transfer and picks the next one, so
    /// that a poll can stop anywhere. The list must be the same each time, and at most 256 long.
    fn translate(
        &self,
        update: Update,
        wanted: &Wanted,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    );

    fn cgram(&self) -> CgramLayout;

    fn has_ddram_at(&self, address: u8, geometry: &Geometry) -> bool;

    /// The line that holds the DDRAM `address`. A display shift rotates each line within itself.
    fn line_at(&self, address: u8) -> DdramLine;

    /// Where the address counter stands after it has counted up from `address`. Where the
    /// datasheets do not agree on that, it is an address that no cell has.
    fn address_after(&self, address: Address) -> u8;

    /// Puts the controller's own settings back to what they are after `new`.
    fn restore_defaults(&mut self, _geometry: &Geometry) {}

    /// Leaves any power-saving mode with the next start.
    fn wake(&mut self) {}

    /// Whether the init sequence can find the nibble phase.
    fn can_resync(_bus: Properties) -> bool {
        true
    }

    fn is_asleep(&self) -> bool {
        false
    }

    /// Whether a cursor style that only this controller has is on.
    fn has_own_cursor(&self) -> bool {
        false
    }

    /// Whether a start takes the address counter into icon RAM.
    fn sends_icons_at_start(&self) -> bool {
        false
    }

    /// `transfer`, with a longer wait if the controller runs on a divided clock.
    fn on_own_clock(&self, transfer: Transfer) -> Transfer {
        transfer
    }
}

/// What sending one of a controller's own settings does to the address counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CounterEffect {
    Kept,
    Moved,
}
