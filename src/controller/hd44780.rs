//! The HD44780, the SPLC780 and their clones.

use super::Controller;
use super::model::Model;
use crate::bus::{Enable, Properties};
use crate::config::{Execution, MadeFor, SECOND_CONTROLLER};
use crate::engine::Engine;
use crate::engine::chores::{Chore, Chores};
use crate::engine::commands::Scheduled;
use crate::engine::job::IDLE;
use crate::engine::ram::{GlyphRam, Location};
use crate::engine::state::{State, mode};
use crate::engine::step::{Action, Step, Wait};
use crate::error::ensure;
use crate::flags::{Flags, bits_if};
use crate::{CharacterSize, Config, Direction, Geometry, InputError, Switch};

mod opcode {
    pub const CLEAR: u8 = 0x01;
    pub const HOME: u8 = 0x02;
    pub const ENTRY: u8 = 0x04;
    pub const ENTRY_INCREMENT: u8 = 0x02;
    pub const ENTRY_SHIFT: u8 = 0x01;
    pub const DISPLAY: u8 = 0x08;
    pub const DISPLAY_ON: u8 = 0x04;
    pub const DISPLAY_UNDERLINE: u8 = 0x02;
    pub const DISPLAY_BLINK: u8 = 0x01;
    pub const CURSOR_LEFT: u8 = 0x10;
    pub const CURSOR_RIGHT: u8 = 0x14;
    pub const PICTURE_LEFT: u8 = 0x18;
    pub const PICTURE_RIGHT: u8 = 0x1C;
    pub const FUNCTION: u8 = 0x20;
    pub const FUNCTION_EIGHT_BIT: u8 = 0x10;
    pub const FUNCTION_TWO_LINES: u8 = 0x08;
    pub const FUNCTION_TALL: u8 = 0x04;
    pub const CGRAM_ADDRESS: u8 = 0x40;
    pub const DDRAM_ADDRESS: u8 = 0x80;
    pub const WS0010_TEXT_MODE: u8 = 0x17;
}

const POWER_ON: Chore = Chore(0);
const SETTLE: Chore = Chore(1);
// Five zero nibbles bring a WS0010 back in step.
const FIRST_ZERO: Chore = Chore(2);
const LAST_ZERO: Chore = Chore(6);
// Three 8-bit function sets do the same for the others, from either mode or half a byte.
const WAKE_1: Chore = Chore(7);
const WAKE_2: Chore = Chore(8);
const WAKE_3: Chore = Chore(9);
const FOUR_BIT: Chore = Chore(10);
const FUNCTION: Chore = Chore(11);
const TEXT_MODE: Chore = Chore(12);
const DISPLAY_OFF: Chore = Chore(13);
// Relative moves come before the chores that set the same things outright.
const CURSOR_LEFT: Chore = Chore(14);
const CURSOR_RIGHT: Chore = Chore(15);
const PICTURE_LEFT: Chore = Chore(16);
const PICTURE_RIGHT: Chore = Chore(17);
const CLEAR: Chore = Chore(18);
const HOME: Chore = Chore(19);
const RESHIFT: Chore = Chore(20);
const ENTRY: Chore = Chore(21);
const DISPLAY: Chore = Chore(22);
const DISPLAY_WITH_CURSOR: Chore = Chore(23);
const ADDRESS: Chore = Chore(24);

const LINE_END: u8 = 0x27;
const SECOND_LINE: u8 = 0x40;
const ONE_LINE_END: u8 = 0x4F;

// The flags in `Hd44780Chip::variant`.
const TWO_LINES: u8 = opcode::FUNCTION_TWO_LINES;
const TALL: u8 = opcode::FUNCTION_TALL;
const WS0010: u8 = 0x01;
/// The counter steps from the end of the first line to the second. On a KS0073 it does not.
const JOINS_LINES: u8 = 0x02;

/// The controller of an [`Hd44780`](crate::Hd44780).
#[derive(Debug)]
pub struct Hd44780Chip {
    variant: Flags,
    /// Shifts to the left still to be redone, after a clear or home undid them.
    reshift: i8,
}

impl Controller for Hd44780Chip {}

impl Model for Hd44780Chip {
    // The SPLC780D1's stated maxima from -20 to 75 °C.
    const WORST_CASE: Execution = Execution { instruction_us: 100, data_us: 100, clear_us: 4100 };

    const POWER_ON: Chores = Chores::of(&[POWER_ON]);
    const CLEAR: Chores = Chores::of(&[CLEAR]);
    const HOME: Chores = Chores::of(&[HOME]);
    const ENTRY: Chores = Chores::of(&[ENTRY]);
    const DISPLAY: Chores = Chores::of(&[DISPLAY]);
    const ADDRESS: Chores = Chores::of(&[ADDRESS]);
    const SETTINGS: Chores = Chores::of(&[ENTRY, DISPLAY]);

    #[inline(always)]
    fn new(config: &Config) -> Self {
        let two_lines = config.geometry.runs() > 1;
        let variant = Flags::NONE
            .with(TWO_LINES, two_lines)
            .with(JOINS_LINES, two_lines && config.geometry.index_at(LINE_END + 1).is_none())
            .with(TALL, config.character_size == CharacterSize::Dots5x10)
            .with(WS0010, config.timing.ws0010);
        Self { variant, reshift: 0 }
    }

    #[inline(always)]
    fn check(config: &Config, _: Properties) -> Result<(), InputError> {
        let short = config.character_size == CharacterSize::Dots5x8;
        ensure(matches!(config.made_for, MadeFor::Any | MadeFor::Hd44780), InputError::Module)?;
        ensure(short || config.geometry.runs() == 1, InputError::CharacterSize)
    }

    #[inline(always)]
    fn glyph_ram(config: &Config) -> GlyphRam {
        match config.character_size {
            CharacterSize::Dots5x8 => GlyphRam::EightSlots,
            CharacterSize::Dots5x10 => GlyphRam::Tall,
        }
    }

    fn has_ddram_at(address: u8, geometry: &Geometry) -> bool {
        let in_a_line = match geometry.runs() {
            1 => address <= ONE_LINE_END,
            _ => address & !SECOND_LINE <= LINE_END,
        };
        in_a_line || geometry.index_at(address).is_some()
    }

    fn startup(&self, init: bool, bus: Properties) -> Chores {
        const INIT: Chores = Chores::of(&[POWER_ON, DISPLAY_OFF, CLEAR]);
        // Home, because a garbled byte may have shifted the picture.
        const RESYNC: Chores = Chores::of(&[SETTLE, HOME]);
        let ws0010 = self.variant.has(WS0010);
        let mut chores = const { Chores::of(&[FUNCTION, ENTRY, DISPLAY]) };
        chores.add(if init { INIT } else { RESYNC });
        if ws0010 && bus.four_bit {
            chores.add(const { Chores::span(FIRST_ZERO, LAST_ZERO) });
        } else {
            chores.add(const { Chores::span(WAKE_1, WAKE_3) });
        }
        if ws0010 {
            chores.add(const { Chores::of(&[TEXT_MODE]) });
        }
        if bus.four_bit {
            chores.add(const { Chores::of(&[FOUR_BIT]) });
        }
        chores
    }

    fn step(&mut self, chore: Chore, state: &mut State, bus: Properties) -> Step {
        let function = opcode::FUNCTION | self.variant.bits() & (TWO_LINES | TALL);
        let eight_bit = function | opcode::FUNCTION_EIGHT_BIT;
        let strobe = |byte, wait| Step::new(Action::Strobe, byte, wait);
        Step::instruction(match chore {
            POWER_ON => return Step::start(Wait::PowerOn),
            SETTLE => return Step::start(Wait::Settle),
            // This one may complete half a byte, and make a home of it.
            WAKE_1 => return strobe(eight_bit, Wait::Settle),
            WAKE_2 | WAKE_3 => return strobe(eight_bit, Wait::Blind),
            FOUR_BIT => return strobe(function, Wait::Blind),
            FUNCTION if bus.four_bit => function,
            FUNCTION => eight_bit,
            TEXT_MODE => opcode::WS0010_TEXT_MODE,
            DISPLAY_OFF => opcode::DISPLAY,
            CURSOR_LEFT => opcode::CURSOR_LEFT,
            CURSOR_RIGHT => opcode::CURSOR_RIGHT,
            PICTURE_LEFT => opcode::PICTURE_LEFT,
            PICTURE_RIGHT => opcode::PICTURE_RIGHT,
            CLEAR | HOME => {
                self.owe_shifts(state.place.shift, state);
                let byte = if chore == CLEAR { opcode::CLEAR } else { opcode::HOME };
                return Step::instruction(byte).waiting(Wait::Clear);
            }
            RESHIFT if self.reshift > 0 => {
                self.owe_shifts(self.reshift - 1, state);
                opcode::PICTURE_LEFT
            }
            RESHIFT => {
                self.owe_shifts(self.reshift + 1, state);
                opcode::PICTURE_RIGHT
            }
            ENTRY => {
                opcode::ENTRY
                    | bits_if(!state.enters(mode::RIGHT_TO_LEFT), opcode::ENTRY_INCREMENT)
                    | bits_if(state.enters(mode::AUTOSCROLL), opcode::ENTRY_SHIFT)
            }
            DISPLAY | DISPLAY_WITH_CURSOR => return display_control(chore, state, bus),
            ADDRESS if state.counter.access.is_text() => {
                opcode::DDRAM_ADDRESS | state.counter.address
            }
            ADDRESS => opcode::CGRAM_ADDRESS | (state.counter.address & !SECOND_CONTROLLER),
            _zero => return strobe(0, Wait::Blind),
        })
    }

    fn address_after(&self, Location { access, address }: Location) -> u8 {
        let at_line_end = access.is_text() && address & !SECOND_CONTROLLER == LINE_END;
        let joins = at_line_end && self.variant.has(JOINS_LINES);
        address.wrapping_add(if joins { SECOND_LINE - LINE_END } else { 1 })
    }

    fn cursor_shift(direction: Direction) -> Option<Chores> {
        Some(Chores::of(&[if direction == Direction::Left { CURSOR_LEFT } else { CURSOR_RIGHT }]))
    }
}

impl Hd44780Chip {
    fn owe_shifts(&mut self, count: i8, state: &mut State) {
        self.reshift = count;
        state.chores.set(RESHIFT, count != 0);
    }
}

/// On a 40x4 panel, both halves lose the cursor before one of them gets it.
fn display_control(chore: Chore, state: &mut State, bus: Properties) -> Step {
    let modes = state.modes;
    let display = opcode::DISPLAY | bits_if(modes.has(mode::DISPLAY_ON), opcode::DISPLAY_ON);
    let cursor = bits_if(modes.has(mode::UNDERLINE), opcode::DISPLAY_UNDERLINE)
        | bits_if(modes.has(mode::BLINK), opcode::DISPLAY_BLINK);
    if !bus.has_second_enable() {
        Step::instruction(display | cursor)
    } else if chore == DISPLAY {
        state.chores.set(DISPLAY_WITH_CURSOR, cursor != 0);
        Step::instruction(display)
    } else {
        let half = if modes.has(mode::CURSOR_BELOW) { Enable::SECOND } else { Enable::FIRST };
        Step::instruction(display | cursor).to(half)
    }
}

impl Engine<Hd44780Chip> {
    pub(crate) fn shift_display(&mut self, direction: Direction) -> Scheduled {
        self.state.place.shift_picture(direction);
        let chore = if direction == Direction::Left { PICTURE_LEFT } else { PICTURE_RIGHT };
        self.state.chores.set(chore, true);
        Ok(IDLE)
    }

    pub(crate) fn set_autoscroll(&mut self, autoscroll: Switch) -> Scheduled {
        // Only the half that is written to would shift.
        let tears = autoscroll.is_on() && self.state.geometry.has_two_controllers();
        ensure(!tears, InputError::Autoscroll)?;
        self.state.modes.set(mode::AUTOSCROLL, autoscroll.is_on());
        self.state.chores.set(ENTRY, true);
        Ok(IDLE)
    }
}
