//! The HD44780, the SPLC780 and their clones.

mod chores;
mod opcode;

use super::Controller;
use super::model::Model;
use crate::bus::{Enable, Properties};
use crate::config::{Execution, MadeFor, SECOND_CONTROLLER};
use crate::engine::Engine;
use crate::engine::chores::{Chore, Chores};
use crate::engine::commands::Scheduled;
use crate::engine::job::Idle;
use crate::engine::ram::{GlyphRam, Location};
use crate::engine::state::{State, mode};
use crate::engine::step::Step;
use crate::error::ensure;
use crate::flags::{Flags, bits_if};
use crate::{CharacterSize, Config, Direction, Geometry, InputError, Switch};
use chores::*;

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
    reshift: u8,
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

    #[inline(always)]
    fn new(config: &Config) -> Self {
        let two_lines = has_two_lines(&config.geometry);
        let variant = Flags::NONE
            .with(TWO_LINES, two_lines)
            .with(JOINS_LINES, two_lines && !config.geometry.covers(LINE_END + 1))
            .with(TALL, config.character_size == CharacterSize::Dots5x10)
            .with(WS0010, config.timing.ws0010);
        Self { variant, reshift: 0 }
    }

    #[inline(always)]
    fn check(config: &Config, _: Properties) -> Result<(), InputError> {
        let short = config.character_size == CharacterSize::Dots5x8;
        ensure(matches!(config.made_for, MadeFor::Any | MadeFor::Hd44780), InputError::Module)?;
        ensure(short || !has_two_lines(&config.geometry), InputError::CharacterSize)
    }

    #[inline(always)]
    fn glyph_ram(config: &Config) -> GlyphRam {
        match config.character_size {
            CharacterSize::Dots5x8 => GlyphRam::EightSlots,
            CharacterSize::Dots5x10 => GlyphRam::Tall,
        }
    }

    fn has_ddram_at(address: u8, geometry: &Geometry) -> bool {
        let in_a_line = match has_two_lines(geometry) {
            false => address <= ONE_LINE_END,
            true => address & !SECOND_LINE <= LINE_END,
        };
        in_a_line || geometry.covers(address)
    }

    fn startup(&self, init: bool, bus: Properties) -> Chores {
        const INIT: Chores = Chores::of(&[POWER_ON, DISPLAY_OFF, CLEAR]);
        // Home, because a garbled byte may have shifted the picture.
        const RESYNC: Chores = Chores::of(&[SETTLE, HOME]);
        let ws0010 = self.variant.has(WS0010);
        let mut chores = const { Chores::of(&[FUNCTION, ENTRY, DISPLAY]) };
        chores.add(if init { INIT } else { RESYNC });
        if ws0010 {
            chores.add(const { Chores::span(FIRST_ZERO, LAST_ZERO).and(Chores::of(&[TEXT_MODE])) });
        }
        if !(ws0010 && bus.four_bit) {
            chores.add(const { Chores::span(WAKE_1, WAKE_3) });
        }
        if bus.four_bit {
            chores.add(const { Chores::of(&[FOUR_BIT]) });
        }
        chores
    }

    fn settings(&self) -> Chores {
        let mut chores = const { Chores::of(&[ENTRY, DISPLAY]) };
        chores.set(TEXT_MODE, self.variant.has(WS0010));
        chores
    }

    fn step(&mut self, chore: Chore, state: &mut State, bus: Properties) -> Step {
        let step = bare_step(chore);
        let bits = if chore == ADDRESS {
            address_bits(state.counter)
        } else if chore >= DISPLAY {
            return with_display_bits(step, chore, state, bus);
        } else if chore == ENTRY {
            bits_if(!state.enters(mode::RIGHT_TO_LEFT), opcode::ENTRY_INCREMENT)
                | bits_if(state.enters(mode::AUTOSCROLL), opcode::ENTRY_SHIFT)
        } else if chore >= CLEAR {
            self.reshift = if chore == RESHIFT { self.reshift - 1 } else { state.place.shift };
            state.chores.set(RESHIFT, self.reshift != 0);
            0
        } else if (WAKE_1..=FUNCTION).contains(&chore) {
            self.variant.bits() & (TWO_LINES | TALL)
                | bits_if(!bus.four_bit, opcode::FUNCTION_EIGHT_BIT)
        } else {
            0
        };
        step.with_bits(bits)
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

fn has_two_lines(geometry: &Geometry) -> bool {
    geometry.runs() > 1 || geometry.locate((0, 0)) >= SECOND_LINE
}

fn address_bits(Location { access, address }: Location) -> u8 {
    let opcode = if access.is_text() { opcode::DDRAM_ADDRESS } else { opcode::CGRAM_ADDRESS };
    opcode | address & !SECOND_CONTROLLER
}

/// On a 40x4 panel, both halves lose the cursor before one of them gets it.
fn with_display_bits(step: Step, chore: Chore, state: &mut State, bus: Properties) -> Step {
    let modes = state.modes;
    let step = step.with_bits(bits_if(modes.has(mode::DISPLAY_ON), opcode::DISPLAY_ON));
    let cursor = bits_if(modes.has(mode::UNDERLINE), opcode::DISPLAY_UNDERLINE)
        | bits_if(modes.has(mode::BLINK), opcode::DISPLAY_BLINK);
    if !bus.has_second_enable() {
        step.with_bits(cursor)
    } else if chore == DISPLAY {
        state.chores.set(DISPLAY_WITH_CURSOR, cursor != 0);
        step
    } else {
        let half = if modes.has(mode::CURSOR_BELOW) { Enable::SECOND } else { Enable::FIRST };
        step.with_bits(cursor).to(half)
    }
}

impl Engine<Hd44780Chip> {
    pub(crate) fn shift_display(&mut self, direction: Direction) -> Scheduled {
        self.state.place.shift_picture(direction);
        let chore = if direction == Direction::Left { PICTURE_LEFT } else { PICTURE_RIGHT };
        self.state.chores.set(chore, true);
        Ok(Idle)
    }

    pub(crate) fn set_autoscroll(&mut self, autoscroll: Switch) -> Scheduled {
        // Only the half that is written to would shift.
        let tears = autoscroll.is_on() && self.state.geometry.has_two_controllers();
        ensure(!tears, InputError::Autoscroll)?;
        self.state.modes.set(mode::AUTOSCROLL, autoscroll.is_on());
        self.state.chores.set(ENTRY, true);
        Ok(Idle)
    }
}
