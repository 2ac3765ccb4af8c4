//! Reads text and chooses what each cell shows.

use core::str::Chars;

use super::spelling::{Rest, Spelling};
use super::substitutes::{self, NOTHING};
use super::{Rom, accents, kana};

/// What to put in the next cell, or where to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    /// A ROM code, never below 0x10.
    Code(u8),
    /// A glyph slot that the text named, as U+0000 to U+0007.
    Slot(u8),
    /// What the font returned for a character.
    Glyph(u16),
    LineFeed,
    CarriageReturn,
    Tab,
}

/// The tokens of a text.
#[derive(Clone, Debug)]
pub(crate) struct Tokens<'a> {
    text: Chars<'a>,
    rom: &'a Rom,
    /// What is left of a character that takes several cells.
    pending: Rest,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, rom: &'a Rom) -> Self {
        Self {
            text: text.chars(),
            rom,
            pending: Rest::NONE,
        }
    }

    /// The next token. `font` is asked about the characters that the ROM cannot show.
    pub(crate) fn next(&mut self, font: impl Fn(char) -> Option<u16>) -> Option<Token> {
        loop {
            let character = self.pending.pop().or_else(|| self.read_composed())?;
            if let Some(token) = self.choose(character, &font) {
                return Some(token);
            }
        }
    }

    /// The next character, with the combining marks after it folded in.
    fn read_composed(&mut self) -> Option<u32> {
        let mut character = read(&mut self.text)?;
        let mut composing = true;
        loop {
            let mut ahead = self.text.clone();
            let Some(mark) = read(&mut ahead) else { break };
            if accents::is_mark(mark) {
                match accents::compose(character, mark) {
                    Some(composed) if composing => character = composed,
                    // Some of its marks would make it another letter, so it keeps none.
                    _ => {
                        character = accents::strip(character).unwrap_or(character);
                        composing = false;
                    }
                }
            } else if let Some(voiced) = kana::compose(character, mark) {
                character = voiced;
            } else {
                break;
            }
            self.text = ahead;
        }
        Some(character)
    }

    /// The best way to show `character`, or `None` if it is invisible.
    fn choose(&mut self, mut character: u32, font: impl Fn(char) -> Option<u16>) -> Option<Token> {
        let glyph = |character| char::from_u32(character).and_then(&font).map(Token::Glyph);
        // Each round tries a plainer character than the one before.
        loop {
            if let Some(code) = self.rom.exact(character) {
                return Some(Token::Code(code));
            }
            let alike = substitutes::look_alike(character);
            if alike.first < ' ' as u32 || alike.first == NOTHING as u32 {
                return control(alike.first as u8);
            }
            let code = self.rom.exact(alike.first).map(Token::Code);
            if let (None, Some(glyph)) = (code, code.is_none().then(|| glyph(character)).flatten())
            {
                return Some(glyph);
            }
            let alike = self.begin(alike);
            if let Some(token) = code.or_else(|| glyph(alike)) {
                return Some(token);
            }
            if let Some(approximation) = substitutes::approximation(alike) {
                character = self.begin(approximation);
                continue;
            }
            let capital = accents::non_latin_capital(character).filter(|&c| c != character);
            character = match (capital, accents::strip(alike)) {
                (Some(capital), Some(_)) if self.rom.exact(capital).is_some() => capital,
                (_, Some(bare)) => bare,
                (Some(capital), None) => capital,
                (None, None) => return Some(Token::Code(self.rom.replacement())),
            };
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

/// Keeps the UTF-8 decoder to one copy.
#[inline(never)]
fn read(text: &mut Chars<'_>) -> Option<u32> {
    text.next().map(u32::from)
}
