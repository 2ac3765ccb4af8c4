//! What a backpack needs to know about its chip. A chip does no I/O.

use super::board::Board;
use super::port::Port;
use crate::bus::Wiring;

/// The chip on a [`Backpack`](super::Backpack). Only this crate implements it.
#[allow(private_bounds, reason = "it seals the trait, and hides what is behind it")]
pub trait Expander: Sealed {}

/// A value of the type is what the chip is known to hold. The defaults suit a plain latch.
pub(super) trait Sealed: Sized {
    /// One transaction of the chip's set-up.
    type Step: Copy + Send + Sync + 'static;

    const UNKNOWN: Self;
    const USUAL_WIRING: Wiring;
    const HAS_PORT_B: bool = false;
    const HAS_REGISTERS: bool = false;
    /// The steps that bring every pin to the state that the board asks for.
    const STORE: &[Self::Step];

    /// The address of the register that takes the outputs of the display's port.
    fn output_register(_: &Board) -> Option<u8> {
        None
    }

    /// The address of the register that gives the levels on a port.
    fn input_register(_: Port) -> Option<u8> {
        None
    }

    /// The steps that find out, from any state of the chip, what the display's lines are doing.
    fn learn_steps(board: &Board) -> &'static [Self::Step];

    /// The step that must follow each write to the display.
    fn step_after_write(&mut self, _: &Board) -> Option<Self::Step> {
        None
    }

    /// The step that finds out whether the chip was reset. It is needed only on a shared board, and
    /// only if something has been written since the last one.
    const CONFIRM: Option<Self::Step> = None;

    /// Makes the next [`CONFIRM`](Self::CONFIRM) needed.
    fn ask_for_confirmation(&mut self, _: &Board) {}

    /// Whether a confirmation has failed, and no set-up has followed.
    fn needs_restoring(&mut self) -> bool {
        false
    }

    /// Forgets what the chip holds, after a transaction that may not have arrived.
    fn forget(&mut self, _: &Board) {
        *self = Self::UNKNOWN;
    }

    /// Makes the next [`STORE`](Self::STORE) turn the display's lines into outputs.
    fn claim_display_lines(&mut self) {}

    /// Returns the access that `step` makes, or `None` if the step is not needed.
    fn begin(&mut self, step: Self::Step, board: &Board) -> Option<Access>;

    /// Records that `step` was done, and that it read `answer`.
    fn finish(&mut self, step: Self::Step, answer: u8, board: &mut Board);

    /// Whether a call may switch the backlight with no steps before it.
    fn is_ready_for_backlight(&mut self, board: &Board) -> bool;

    /// Returns the outputs that `board` asks of the display's port, and counts them as sent.
    fn next_outputs(&mut self, board: &Board) -> u8;
}

/// A write of `value` or, if there is none, a read.
pub struct Access {
    pub register: Option<u8>,
    pub value: Option<u8>,
}
