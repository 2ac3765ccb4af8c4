//! What the bus interface needs from an instruction set.

use core::fmt::Debug;

use super::{Context, ExtraState, Memory, State, Wait};
use crate::sim::settings::Settings;
use crate::sim::{Panel, Screen, Transfer};

pub trait Controller: Debug + Send {
    fn power_on(&mut self, now: u64);

    fn is_four_bit(&self) -> bool;

    /// The latest operation's execution.
    fn busy(&self, now: u64, settings: &Settings) -> Wait;

    /// Ends the latest operation, because a capture shows that the real controller had ended it.
    fn assume_ready(&mut self);

    /// Ends the waits that the busy flag does not cover.
    fn assume_long_powered(&mut self) {}

    /// The address as a status read gives it.
    fn reported_address(&self, _now: u64) -> u8 {
        self.memory().address
    }

    /// Moves on after a whole status read.
    fn finish_status_read(&mut self) {}

    /// Checks the waits that the busy flag does not cover, at each write strobe.
    fn check_write(&self, _context: &mut Context) {}

    /// Checks that a status read is allowed, at each of its strobes.
    fn check_status_read(&self, _context: &mut Context) {}

    /// Sees every strobe, with its nibble if it wrote an instruction's. Returns whether the
    /// strobe was used up by a resync.
    fn resynchronises(&mut self, _instruction_nibble: Option<u8>, _settings: &Settings) -> bool {
        false
    }

    /// Sees the level of RESET. Returns whether that resets the controller, or ends its reset.
    fn follow_reset(&mut self, _is_low: bool, _context: &mut Context) -> bool {
        false
    }

    /// Returns whether the controller accepted the byte.
    fn write(&mut self, transfer: Transfer, context: &mut Context) -> bool;

    /// Moves on after the data register was read.
    fn finish_read(&mut self, context: &mut Context);

    fn memory(&self) -> &Memory;

    fn memory_mut(&mut self) -> &mut Memory;

    /// The modes, but for the nibble phase, which the bus interface keeps.
    fn state(&self) -> State;

    fn extra_state(&self, settings: &Settings) -> Option<ExtraState>;

    /// Adds this controller's strips to the screen.
    fn draw(&self, panel: &Panel, settings: &Settings, screen: &mut Screen);
}
