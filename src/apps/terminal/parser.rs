//! Finds the escape sequences in a stream of characters.
//!
//! The crates vte and anstyle-parse do this too. But they keep 32 parameters where we need two,
//! link panic code, and wait for ever for the end of a sequence.

use super::command::{Command, Marker};

const BEL: char = '\x07';
const CAN: char = '\x18';
const SUB: char = '\x1A';
const ESC: char = '\x1B';
const DEL: char = '\x7F';

/// In characters. The longest sequences in real logs are links, with a URL of up to about 2,000.
const LONGEST_SEQUENCE: u16 = 4096;

#[derive(Clone, Debug)]
pub struct Parser {
    state: ParserState,
    /// How many more characters the sequence may have.
    room: u16,
}

#[derive(Clone, Copy, Debug)]
enum ParserState {
    Text,
    /// After ESC.
    Escape,
    /// In a longer escape sequence, such as `ESC ( B`.
    UnknownEscape,
    /// After `ESC [`, in the parameter at `index`.
    ControlSequence {
        marker: Marker,
        parameters: [u8; 2],
        index: u8,
    },
    /// In a control sequence that has other bytes, such as `ESC [ > 4 m`.
    UnknownControlSequence,
    /// After `ESC ]`.
    OperatingSystemCommand,
    /// In the Linux console's `ESC ] P`, which ends after this many more digits.
    Palette(u8),
    /// In a string, such as a window's title. It ends with BEL or with `ESC \`.
    ControlString,
}

impl Parser {
    pub const NEW: Self = Self { state: ParserState::Text, room: 0 };

    pub fn parse(&mut self, character: char) -> Option<Command> {
        // Noise can start a sequence, so it must not swallow more than the rest of its line.
        if self.room == 0 || matches!(character, '\n'..='\r' | CAN | SUB) {
            self.state = ParserState::Text;
        }
        self.room = if character == ESC { LONGEST_SEQUENCE } else { self.room.saturating_sub(1) };
        let command;
        (self.state, command) = self.state.next(character);
        command
    }
}

impl ParserState {
    fn start_sequence(marker: Marker) -> Self {
        Self::ControlSequence { marker, parameters: [0; 2], index: 0 }
    }

    fn next(self, character: char) -> (Self, Option<Command>) {
        use ParserState::*;
        match (self, character) {
            (_, ESC) => (Escape, None),
            // The Linux console's two commands for its palette are not strings.
            (OperatingSystemCommand, 'P') => (Palette(7), None),
            (OperatingSystemCommand, 'R') | (Palette(..=1), _) => (Text, None),
            (Palette(digits), _) => (Palette(digits - 1), None),
            (OperatingSystemCommand | ControlString, BEL) => (Text, None),
            (OperatingSystemCommand | ControlString, _) => (ControlString, None),
            (_, ..='\x1F' | DEL) => (self, Command::of_control(character)),
            (Text, _) | (_, '\u{80}'..) => (Text, Some(Command::Print(character))),

            (Escape, '[') => (Self::start_sequence(Marker::None), None),
            (Escape, ']') => (OperatingSystemCommand, None),
            (Escape, 'P' | 'X' | '^' | '_') => (ControlString, None),
            // Function keys send `ESC O` and a letter.
            (Escape, 'N' | 'O') | (Escape | UnknownEscape, ' '..='/') => (UnknownEscape, None),
            (Escape, _) => (Text, Command::of_escape(character)),

            (ControlSequence { parameters: [0, 0], index: 0, .. }, '?') => {
                (Self::start_sequence(Marker::QuestionMark), None)
            }
            (ControlSequence { parameters: [0, 0], index: 0, .. }, '!') => {
                (Self::start_sequence(Marker::ExclamationMark), None)
            }
            (ControlSequence { marker, mut parameters, index }, '0'..='9') => {
                if let Some(number) = parameters.get_mut(usize::from(index)) {
                    *number = number.saturating_mul(10).saturating_add(character as u8 - b'0');
                }
                (ControlSequence { marker, parameters, index }, None)
            }
            (ControlSequence { marker, parameters, index }, ';') => {
                (ControlSequence { marker, parameters, index: index.saturating_add(1) }, None)
            }
            (ControlSequence { marker, parameters, .. }, '@'..) => {
                (Text, Command::of_control_sequence(marker, parameters, character))
            }
            (UnknownEscape, _) | (UnknownControlSequence, '@'..) => (Text, None),
            (ControlSequence { .. } | UnknownControlSequence, _) => (UnknownControlSequence, None),
        }
    }
}
