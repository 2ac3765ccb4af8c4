//! The function sets that switch between the instruction sets. They also carry some settings.

use crate::controller::extra_init::ExtraInit;

/// A function set with N = 1 and RE = 0. It has no DL bit, because pins choose the interface.
pub(super) const FUNCTION_SET: u8 = 0x28;
const RE: u8 = 0b010;
/// DH, in a function set with RE = 0.
const DOUBLE_HEIGHT: u8 = 0b100;
/// BE and REV, in a function set with RE = 1.
const BLINK_AND_REVERSE: u8 = 0b101;

/// The bytes that select the basic and the extended instruction set.
#[derive(Clone, Copy, Debug)]
pub(super) struct FunctionSets {
    pub basic: u8,
    pub extended: u8,
}

impl FunctionSets {
    pub const PLAIN: Self = Self { basic: FUNCTION_SET, extended: FUNCTION_SET | RE };

    /// The two that keep the settings which the function sets of `extra` have made.
    pub fn after(extra: &ExtraInit) -> Self {
        let mut sets = Self::PLAIN;
        let (mut is_extended, mut is_oled_command_set) = (false, false);
        let mut bytes = extra.instructions(FUNCTION_SET);
        while let Some(byte) = bytes.next() {
            match byte {
                0x78 | 0x79 if is_extended => is_oled_command_set = byte == 0x79,
                // Each OLED command has a parameter, and both may look like a function set.
                _ if is_oled_command_set => _ = bytes.next(),
                0x20..=0x3F => {
                    is_extended = byte & RE != 0;
                    if is_extended {
                        sets.extended = Self::PLAIN.extended | byte & BLINK_AND_REVERSE;
                    } else {
                        sets.basic = Self::PLAIN.basic | byte & DOUBLE_HEIGHT;
                    }
                }
                _ => {}
            }
        }
        sets
    }
}
