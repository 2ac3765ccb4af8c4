//! Reads text and chooses what each cell shows.

use super::code_points::CodePoints;
use super::spelling::{Pending, Spelling};
use super::substitutes::{self, NOTHING};
use super::table::Table;
use super::{Rom, marks};
use crate::Font;

/// What to put in the next cell, or where to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    /// A ROM code, never below 0x10.
    Code(u8),
    /// A CGRAM slot that the text named, as U+0000 to U+0007.
    Slot(u8),
    /// The index of a glyph in the font, always below 0x4000.
    Glyph(u16),
    LineFeed,
    CarriageReturn,
    Tab,
}

/// The tokens of a text.
#[derive(Clone, Debug)]
pub(crate) struct Tokens<'a> {
    text: CodePoints<'a>,
    rom: &'a Rom,
    /// What is left of a character that takes several cells.
    pending: Pending,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, rom: &'a Rom) -> Self {
        Self { text: CodePoints::of(text), rom, pending: Pending::NONE }
    }

    /// The next token, for text that has no font.
    #[inline]
    pub(crate) fn next_plain(&mut self) -> Option<Token> {
        self.next_with(&Font::EMPTY)
    }

    /// The next token, with no substitutes.
    pub(crate) fn next_exact(&mut self) -> Option<Token> {
        loop {
            let token = match self.text.next()? {
                character @ (..0x20 | 0x7F) => control(character as u8),
                other => Some(Token::Code(self.rom.exact(other).unwrap_or(self.rom.replacement()))),
            };
            if token.is_some() {
                return token;
            }
        }
    }

    /// The next token. `font` is asked about the characters that the ROM cannot show.
    pub(crate) fn next_with(&mut self, font: &Font) -> Option<Token> {
        loop {
            let character = self.pending.pop().or_else(|| self.read(font))?;
            if let Some(token) = self.choose(character, font) {
                return Some(token);
            }
        }
    }

    /// Takes up to `limit` characters that are their own ROM codes. It is the same as taking their
    /// tokens one by one, and quicker. It may stop early, even before the first character.
    #[inline]
    pub(crate) fn take_ascii_run(&mut self, limit: usize) -> &'a [u8] {
        let unread = self.text.unread();
        if !unread.first().is_some_and(u8::is_ascii) || self.is_within_character() {
            return &[];
        }
        let offered = unread.get(..limit).unwrap_or(unread);
        let first_other = offered.iter().position(|&byte| !self.rom.has_ascii(byte.into()));
        let mut len = first_other.unwrap_or(offered.len());
        if unread.get(len..).is_some_and(marks::may_start_with_mark) {
            len = len.saturating_sub(1);
        }
        self.text.take_ascii_bytes(len)
    }

    /// Whether the last character has more cells to come.
    pub(super) fn is_within_character(&self) -> bool {
        !self.pending.is_empty()
    }

    /// The next character, with the combining marks after it folded in.
    fn read(&mut self, font: &Font) -> Option<u32> {
        let character = self.text.next()?;
        if !marks::may_start_with_mark(self.text.unread()) {
            return Some(character);
        }
        Some(self.read_marks(character, font.compositions().unwrap_or(self.rom.compositions())))
    }

    fn read_marks(&mut self, mut character: u32, compositions: &Table) -> u32 {
        let mut stripped = false;
        let mut ahead = self.text;
        while let Some(mark) = ahead.next() {
            if !marks::is_accent(mark) && !marks::is_voicing(mark) {
                break;
            }
            match compositions.compose(character, mark) {
                Some(composed) if !stripped => character = composed,
                _ if marks::is_voicing(mark) => break,
                // With only some of its accents it would be another letter, so it keeps none.
                _ => {
                    character = marks::strip(character).unwrap_or(character);
                    stripped = true;
                }
            }
            self.text = ahead;
        }
        character
    }

    /// The best way to show `character`, or `None` if it is invisible.
    fn choose(&mut self, mut character: u32, font: &Font) -> Option<Token> {
        // Each round tries a plainer character than the one before.
        loop {
            if let Some(code) = self.rom.exact(character) {
                return Some(Token::Code(code));
            }
            let alike = substitutes::look_alike(character);
            if alike.first < u32::from(' ') || alike.first == u32::from(NOTHING) {
                return control(alike.first as u8);
            }
            let has_look_alike = alike.first != character;
            if has_look_alike {
                if let Some(code) = self.rom.exact(alike.first) {
                    self.begin(alike);
                    return Some(Token::Code(code));
                }
            }
            if let Some(index) = font.cell_index(character) {
                return Some(Token::Glyph(index));
            }
            if has_look_alike {
                character = self.begin(alike);
                if let Some(index) = font.cell_index(character) {
                    return Some(Token::Glyph(index));
                }
            }
            let Some(plainer) = substitutes::approximation(character) else {
                return Some(Token::Code(self.rom.replacement()));
            };
            character = self.begin(plainer);
        }
    }

    /// Returns the first character of `spelling` and keeps the rest for later.
    fn begin(&mut self, spelling: Spelling) -> u32 {
        if !spelling.rest.is_empty() {
            self.pending = spelling.rest;
        }
        spelling.first
    }
}

fn control(character: u8) -> Option<Token> {
    match character {
        0..=7 => Some(Token::Slot(character)),
        b'\t' => Some(Token::Tab),
        b'\n' => Some(Token::LineFeed),
        b'\r' => Some(Token::CarriageReturn),
        _ => None,
    }
}
