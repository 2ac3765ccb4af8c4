//! What an HD66717 can be owed, in the order in which it is sent.

use crate::engine::chores::{Chore, Chores};

pub const LOWER_ENABLE: Chore = Chore(0);
pub const POWER_ON: Chore = Chore(1);
pub const RESET_LOW: Chore = Chore(2);
/// Releases RESET, if the bus has it, and waits out whatever the controller may be doing.
pub const SETTLE: Chore = Chore(3);
pub const START_OSCILLATOR: Chore = Chore(4);
pub const AWAKE: Chore = Chore(5);
/// The entry mode, when the clock division may change with it.
pub const CLOCK: Chore = Chore(6);
pub const LINES: Chore = Chore(7);
/// The start line is spread over two instructions, and the contrast shares one of them.
pub const SCROLL_FIRST: Chore = Chore(8);
pub const SCROLL_SECOND: Chore = Chore(9);
pub const CONTRAST: Chore = Chore(10);
pub const CLEAR: Chore = Chore(11);
pub const HOME: Chore = Chore(12);
pub const ENTRY: Chore = Chore(13);
const FIRST_ANNUNCIATOR: u8 = 14;
pub const CURSOR: Chore = Chore(20);
pub const DISPLAY: Chore = Chore(21);
pub const ADDRESS: Chore = Chore(22);
pub const ADDRESS_LOW: Chore = Chore(23);
/// Last, because a sleeping controller takes nothing else.
pub const ASLEEP: Chore = Chore(24);

pub const SETTINGS: Chores = Chores::span(AWAKE, SCROLL_SECOND).and(Chores::span(ENTRY, DISPLAY));

/// Points the counter at annunciator byte 0, 1 or 2.
pub const fn annunciator_address(byte: u8) -> Chore {
    Chore(FIRST_ANNUNCIATOR + 2 * byte)
}

/// Writes that byte.
pub const fn annunciator_data(byte: u8) -> Chore {
    Chore(FIRST_ANNUNCIATOR + 2 * byte + 1)
}

/// The byte that one of those two chores is about.
pub const fn annunciator_byte(chore: Chore) -> u8 {
    (chore.0 - FIRST_ANNUNCIATOR) / 2
}
