//! The commands that both controllers have. Each checks its arguments, changes the wanted state,
//! notes the chores, and returns the job to run.

use super::Engine;
use super::call::Owed;
use super::chores::Chores;
use super::cursor::{Cursor, Position};
use super::job::{Bytes, Direct, Idle, Print};
use super::state::{Place, mode};
use super::step::{Action, Step, Wait};
use super::typesetter::Typesetter;
use crate::bus::Properties;
use crate::controller::Controller;
use crate::error::ensure;
use crate::flags::Flags;
use crate::{CursorStyle, Direction, InputError, Switch, TextDirection};

/// The result of a command that is all chores.
pub type Scheduled = Result<Idle, InputError>;

impl<C: Controller> Engine<C> {
    pub fn init(&mut self) {
        let clip = self.state.modes.has(mode::CLIP);
        self.state.modes = Flags::NONE.with(mode::DISPLAY_ON, true).with(mode::CLIP, clip);
        self.state.place = Place::START;
        self.state.chores = Chores::NONE;
        self.chip.restore_defaults(&self.state.geometry);
        self.owed = Owed::Init;
    }

    pub fn cursor(&self) -> Position {
        self.state.place.cursor.position(self.state.grid())
    }

    pub fn print<'a>(&self, text: &'a str) -> Result<Print<'a>, InputError> {
        self.chip.admit()?;
        Ok(Print(Typesetter::new(text, self.rom)))
    }

    pub fn write_bytes<'a>(&self, codes: &'a [u8]) -> Result<Bytes<'a>, InputError> {
        self.chip.admit()?;
        Ok(Bytes(codes.iter()))
    }

    pub fn clear(&mut self) -> Scheduled {
        self.chip.admit()?;
        self.state.contents.reset(true);
        self.state.chores.add(C::CLEAR);
        if self.state.modes.has(mode::RIGHT_TO_LEFT) {
            // Clear forces the counter to count upwards.
            self.state.chores.add(C::ENTRY);
        }
        self.go_home()
    }

    pub fn home(&mut self) -> Scheduled {
        self.chip.admit()?;
        self.state.chores.add(C::HOME);
        self.go_home()
    }

    /// Sets the address as well: some clones keep theirs, and cell (0, 0) need not be address 0.
    fn go_home(&mut self) -> Scheduled {
        self.state.place = Place { cursor: Cursor::at((0, 0), self.state.grid()), shift: 0 };
        self.state.lose_counter();
        Ok(Idle)
    }

    pub fn set_cursor(&mut self, column: u8, row: u8) -> Scheduled {
        self.chip.admit()?;
        self.state.place.cursor = Cursor::checked((column, row), self.state.grid())?;
        self.state.lose_counter();
        Ok(Idle)
    }

    pub fn move_cursor(&mut self, direction: Direction) -> Scheduled {
        self.chip.admit()?;
        let state = &mut self.state;
        let from = state.cursor_location();
        state.place.cursor = state.place.cursor.moved(direction, state.grid());
        let to = state.cursor_location();
        let distance = if direction == Direction::Right { 1 } else { -1 };
        let is_next_address = from.address.checked_add_signed(distance) == Some(to.address);
        match C::cursor_shift(direction) {
            Some(shift) if state.counter == from && is_next_address => {
                state.counter = to;
                state.chores.add(shift);
            }
            _ => state.lose_counter(),
        }
        Ok(Idle)
    }

    pub fn set_display(&mut self, display: Switch) -> Scheduled {
        self.chip.admit()?;
        self.state.modes.set(mode::DISPLAY_ON, display.is_on());
        self.state.chores.add(C::DISPLAY);
        Ok(Idle)
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Scheduled {
        use CursorStyle::{Blink, Underline, UnderlineAndBlink};
        self.chip.admit()?;
        self.state.modes.set(mode::UNDERLINE, matches!(style, Underline | UnderlineAndBlink));
        self.state.modes.set(mode::BLINK, matches!(style, Blink | UnderlineAndBlink));
        self.state.chores.add(C::DISPLAY);
        Ok(Idle)
    }

    pub fn set_text_direction(&mut self, direction: TextDirection) -> Scheduled {
        self.chip.admit()?;
        let right_to_left = direction == TextDirection::RightToLeft;
        if self.state.modes.has(mode::RIGHT_TO_LEFT) != right_to_left {
            let position = self.cursor();
            self.state.modes.set(mode::RIGHT_TO_LEFT, right_to_left);
            self.state.place.cursor = Cursor::at(position, self.state.grid());
        }
        self.state.chores.add(C::ENTRY);
        Ok(Idle)
    }

    pub fn status(&self, bus: Properties) -> Result<Direct, InputError> {
        self.chip.admit()?;
        // Now, because an init that is due goes out before this job begins.
        ensure(bus.reads, InputError::NotReadable)?;
        Ok(Direct::new(Step::status(self.state.cursor_location().enable())))
    }

    pub fn raw_instruction(&self, instruction: u8) -> Result<Direct, InputError> {
        self.chip.admit()?;
        let is_clear_or_home = instruction <= 0x03;
        let wait = if is_clear_or_home { Wait::Clear } else { Wait::Instruction };
        Ok(Direct::new(Step::instruction(instruction).waiting(wait)))
    }

    pub fn raw_data(&self, byte: u8) -> Result<Direct, InputError> {
        self.chip.admit()?;
        Ok(Direct::new(Step::new(Action::Data, byte, Wait::Data)))
    }
}
