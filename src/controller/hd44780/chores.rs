//! The HD44780's chores in the order of the init flowchart, and the step of each.

use super::opcode;
use crate::engine::chores::Chore;
use crate::engine::step::{Step, Wait};

// Both lower E at once, so of the two waits only the second counts.
pub const SETTLE: Chore = Chore(0);
pub const POWER_ON: Chore = Chore(1);
// Five zero nibbles bring a WS0010 back in step.
pub const FIRST_ZERO: Chore = Chore(2);
pub const LAST_ZERO: Chore = Chore(6);
// Three 8-bit function sets do the same for the others, from either mode or half a byte.
pub const WAKE_1: Chore = Chore(7);
pub const WAKE_2: Chore = Chore(8);
pub const WAKE_3: Chore = Chore(9);
pub const FOUR_BIT: Chore = Chore(10);
pub const FUNCTION: Chore = Chore(11);
pub const TEXT_MODE: Chore = Chore(12);
pub const DISPLAY_OFF: Chore = Chore(13);
// Relative moves come before the chores that set the same things outright.
pub const CURSOR_LEFT: Chore = Chore(14);
pub const CURSOR_RIGHT: Chore = Chore(15);
pub const PICTURE_LEFT: Chore = Chore(16);
pub const PICTURE_RIGHT: Chore = Chore(17);
pub const CLEAR: Chore = Chore(18);
pub const HOME: Chore = Chore(19);
/// Redoes one of the shifts that a clear or home undid.
pub const RESHIFT: Chore = Chore(20);
pub const ENTRY: Chore = Chore(21);
pub const DISPLAY: Chore = Chore(22);
/// For the half of a 40x4 panel that shows the cursor.
pub const DISPLAY_WITH_CURSOR: Chore = Chore(23);
pub const ADDRESS: Chore = Chore(24);

const COUNT: usize = ADDRESS.0 as usize + 1;

/// The step that does `chore`, without the bits that depend on the state.
pub fn bare_step(chore: Chore) -> Step {
    // The table takes a third of the flash of the `match` that fills it.
    const STEPS: [Step; COUNT] = {
        let mut steps = [Step::instruction(0); COUNT];
        let mut number = 0;
        while number < COUNT {
            steps[number] = describe(Chore(number as u8));
            number += 1;
        }
        steps
    };
    STEPS[usize::from(chore.0).min(COUNT - 1)]
}

const fn describe(chore: Chore) -> Step {
    const WAKE: u8 = opcode::FUNCTION | opcode::FUNCTION_EIGHT_BIT;
    match chore {
        POWER_ON => Step::start(Wait::PowerOn),
        SETTLE => Step::start(Wait::Settle),
        // This one may complete half a byte, and make a home of it.
        WAKE_1 => Step::strobe(WAKE, Wait::Settle),
        WAKE_2 | WAKE_3 => Step::strobe(WAKE, Wait::Blind),
        FOUR_BIT => Step::strobe(opcode::FUNCTION, Wait::Blind),
        FUNCTION => Step::instruction(opcode::FUNCTION),
        TEXT_MODE => Step::instruction(opcode::WS0010_TEXT_MODE),
        CURSOR_LEFT => Step::instruction(opcode::CURSOR_LEFT),
        CURSOR_RIGHT => Step::instruction(opcode::CURSOR_RIGHT),
        PICTURE_LEFT | RESHIFT => Step::instruction(opcode::PICTURE_LEFT),
        PICTURE_RIGHT => Step::instruction(opcode::PICTURE_RIGHT),
        CLEAR => Step::instruction(opcode::CLEAR).waiting(Wait::Clear),
        HOME => Step::instruction(opcode::HOME).waiting(Wait::Clear),
        ENTRY => Step::instruction(opcode::ENTRY),
        DISPLAY_OFF | DISPLAY | DISPLAY_WITH_CURSOR => Step::instruction(opcode::DISPLAY),
        ADDRESS => Step::instruction(0),
        _zero => Step::strobe(0, Wait::Blind),
    }
}
