//! Reads text and chooses what each cell shows.

use super::code_points::CodePoints;
use super::spelling::{Rest, Spelling};
use super::substitutes::{self, NOTHING};
use super::table::Table;
use super::{Rom, marks};
use crate::Font;

/// What to put in the next cell, or where to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    /// A ROM code, never below 0x10.
    Code(u8),
    /// A glyph slot that the text named, as U+0000 to U+0007.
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
    pending: Rest,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, rom: &'a Rom) -> Self {
        Self { text: CodePoints::of(text), rom, pending: Rest::NONE }
    }

    pub(crate) fn rom(&self) -> &'a Rom {
        self.rom
    }

    /// The next token. `font` is asked about the characters that the ROM cannot show.
    pub(crate) fn next_with(&mut self, font: &Font) -> Option<Token> {
        self.advance(marks::ALL_COMPOSITIONS, |character| {
            let index = font.index_of(char::from_u32(character)?)?;
            (index < 0x4000).then_some(Token::Glyph(index as u16))
        })
    }

    /// The same as `next_with(&Font::EMPTY)`, without linking the table that only a font needs.
    #[inline(never)]
    pub(crate) fn next_plain(&mut self) -> Option<Token> {
        self.advance(self.rom.chart, |_| None)
    }

    fn advance(
        &mut self,
        compositions: Table,
        glyph: impl Fn(u32) -> Option<Token>,
    ) -> Option<Token> {
        loop {
            let character = self.pending.pop().or_else(|| self.read(compositions))?;
            if let Some(token) = self.choose(character, &glyph) {
                return Some(token);
            }
        }
    }

    /// The next character, with the combining marks after it folded in.
    fn read(&mut self, compositions: Table) -> Option<u32> {
        let mut character = self.text.next()?;
        let mut stripped = false;
        let mut ahead = self.text;
        while let Some(mark) = ahead.next() {
            if !marks::is_accent(mark) && !marks::is_voicing(mark) {
                break;
            }
            match compositions.get(marks::key(character, mark)) {
                Some(composed) if !stripped => character = composed.first,
                _ if marks::is_voicing(mark) => break,
                // With only some of its accents it would be another letter, so it keeps none.
                _ => {
                    character = marks::strip(character).unwrap_or(character);
                    stripped = true;
                }
            }
            self.text = ahead;
        }
        Some(character)
    }

    /// The best way to show `character`, or `None` if it is invisible.
    fn choose(
        &mut self,
        mut character: u32,
        glyph: impl Fn(u32) -> Option<Token>,
    ) -> Option<Token> {
        // Each round tries a plainer character than the one before.
        loop {
            if let Some(code) = self.rom.exact(character) {
                return Some(Token::Code(code));
            }
            let alike = substitutes::look_alike(character);
            if alike.first < u32::from(' ') || alike.first == u32::from(NOTHING) {
                return control(alike.first as u8);
            }
            if let Some(code) = self.rom.exact(alike.first) {
                self.begin(alike);
                return Some(Token::Code(code));
            }
            if let Some(token) = glyph(character) {
                return Some(token);
            }
            character = self.begin(alike);
            if let Some(token) = glyph(character) {
                return Some(token);
            }
            let Some(plainer) = substitutes::approximation(character) else {
                return Some(Token::Code(self.rom.replacement()));
            };
            character = self.begin(plainer);
        }
    }

    /// Returns the first character of `spelling` and keeps the rest for later.
    fn begin(&mut self, spelling: Spelling) -> u32 {
        if spelling.rest != Rest::NONE {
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
