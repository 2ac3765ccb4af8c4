//! The step that does each chore.

use super::chore::*;
use super::{ANNUNCIATOR_BYTES, Hd66717Chip, flag, opcode};
use crate::engine::chores::{Chore, Chores};
use crate::engine::ram::{Access, Location};
use crate::engine::state::{State, mode};
use crate::engine::step::{Action, Step, Wait};
use crate::flags::bits_if;

impl Hd66717Chip {
    pub(super) fn step_for(&self, chore: Chore, state: &mut State) -> Step {
        keep_annunciators_addressed(chore, &mut state.chores);
        let if_mode = |mode, bits| bits_if(state.modes.has(mode), bits);
        Step::instruction(match chore {
            // Blind, because the busy flag means nothing yet.
            LOWER_ENABLE => return Step::start(Wait::Blind),
            POWER_ON => return Step::start(Wait::PowerOn),
            RESET_LOW => return Step::new(Action::Reset, 0, Wait::Wake),
            // A reset takes about 1,000 clocks: less than a clear on the divided clock.
            SETTLE => return on_any_clock(Step::new(Action::Reset, 1, Wait::Settle)),
            START_OSCILLATOR => {
                return Step::instruction(opcode::START_OSCILLATOR).waiting(Wait::Wake);
            }
            AWAKE => {
                let awake = opcode::POWER | self.if_flag(flag::BOOSTER, opcode::POWER_BOOSTER);
                return on_any_clock(Step::instruction(awake));
            }
            ASLEEP => {
                let asleep = opcode::POWER
                    | self.if_flag(flag::SLEEP, opcode::POWER_SLEEP)
                    | self.if_flag(flag::STANDBY, opcode::POWER_STANDBY);
                return Step::instruction(asleep).waiting(Wait::Blind);
            }
            CLOCK => return on_any_clock(Step::instruction(self.entry_mode(state))),
            CLEAR => return Step::instruction(opcode::CLEAR).waiting(Wait::Clear),
            HOME => opcode::HOME,
            ENTRY => self.entry_mode(state),
            LINES => opcode::LINES | (self.lines - 1) << 3 | self.double_height.bits(),
            // The half of the start line that is zero goes first: there is no line 5, 6 or 7.
            SCROLL_FIRST | SCROLL_SECOND if (chore == SCROLL_FIRST) == self.starts_at_line_4() => {
                opcode::SCROLL | self.scroll & opcode::SCROLL_POSITION
            }
            SCROLL_FIRST | SCROLL_SECOND | CONTRAST => {
                opcode::CONTRAST
                    | bits_if(self.starts_at_line_4(), opcode::CONTRAST_START_LINE_4)
                    | self.contrast
            }
            CURSOR => {
                opcode::CURSOR
                    | self.if_flag(flag::INVERTING_CURSOR, opcode::CURSOR_INVERT)
                    | if_mode(mode::UNDERLINE, opcode::CURSOR_UNDERLINE)
                    | if_mode(mode::BLINK, opcode::CURSOR_BLINK)
            }
            DISPLAY => {
                opcode::DISPLAY
                    | if_mode(mode::DISPLAY_ON, opcode::DISPLAY_CHARACTERS)
                    | self.if_flag(flag::SEGMENTS, opcode::DISPLAY_SEGMENTS)
                    | self.if_flag(flag::LINE_CURSOR, opcode::DISPLAY_LINE_CURSOR)
            }
            ADDRESS => self.address(state),
            ADDRESS_LOW => opcode::DDRAM_ADDRESS_LOW | state.counter.address & 0x1F,
            annunciator => return self.annunciator_step(annunciator),
        })
    }

    fn entry_mode(&self, state: &State) -> u8 {
        opcode::ENTRY
            | bits_if(!state.enters(mode::RIGHT_TO_LEFT), opcode::ENTRY_INCREMENT)
            | self.if_flag(flag::QUARTER_CLOCK, opcode::ENTRY_QUARTER_CLOCK)
    }

    fn address(&self, state: &mut State) -> u8 {
        let Location { access, address } = state.counter;
        // Always both halves of a DDRAM address: the counter keeps its high bits otherwise.
        state.chores.set(ADDRESS_LOW, access.is_text());
        match access {
            Access::WriteGlyph | Access::ReadGlyph => opcode::CGRAM_ADDRESS | address,
            Access::WriteIcon | Access::ReadIcon => self.icon_address(address),
            _ => opcode::DDRAM_ADDRESS_HIGH | address >> 5,
        }
    }

    fn annunciator_step(&self, chore: Chore) -> Step {
        let byte = annunciator_byte(chore);
        match self.annunciators.get(usize::from(byte)) {
            Some(&bits) if chore == annunciator_data(byte) => {
                Step::new(Action::Data, bits, Wait::Data)
            }
            _ => Step::instruction(self.icon_address(byte)),
        }
    }

    fn icon_address(&self, address: u8) -> u8 {
        opcode::ICON_ADDRESS
            | self.if_flag(flag::ANNUNCIATORS, opcode::ICON_ANNUNCIATORS_ON)
            | address
    }

    fn starts_at_line_4(&self) -> bool {
        self.scroll > opcode::SCROLL_POSITION
    }

    fn if_flag(&self, flag: u8, bits: u8) -> u8 {
        bits_if(self.flags.has(flag), bits)
    }
}

/// A call between two `nb` polls can put `chore` between an annunciator byte and its address.
/// The address is then owed again, or the byte would land wherever `chore` left the counter.
fn keep_annunciators_addressed(chore: Chore, chores: &mut Chores) {
    for byte in 0..ANNUNCIATOR_BYTES {
        let address = annunciator_address(byte);
        if chore != address && chores.has_any(Chores::of(&[annunciator_data(byte)])) {
            chores.set(address, true);
        }
    }
}

/// Until the entry mode has been sent, the clock may be divided.
fn on_any_clock(step: Step) -> Step {
    Step { slow: true, ..step }
}
