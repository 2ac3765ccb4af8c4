//! Chooses what to show for a character: itself, a glyph or a substitute.

use super::kind::Kind;
use super::previous::Previous;
use super::{Token, Tokens, marks, numbers, substitutes};
use crate::Font;

impl Tokens<'_> {
    /// The next token, for text that has no font.
    pub(crate) fn next_with_substitutes(&mut self) -> Option<Token> {
        self.next_chosen(None)
    }

    /// The next token. The font is asked about the characters that the ROM cannot show.
    pub(crate) fn next_with_font(&mut self) -> Option<Token> {
        self.next_chosen(Some(self.font))
    }

    fn next_chosen(&mut self, font: Option<&Font>) -> Option<Token> {
        if let Some(character) = self.later_cells.pop() {
            return Some(self.choose(character.into(), font));
        }
        let mut character = self.text.next()?;
        if self.text.unread().first().is_some_and(|&byte| marks::may_start_mark(byte)) {
            character = self.read_marks(character, font);
        }
        let (before, kind) = (self.previous, Kind::of(character));
        let token = match before.is_extended_by(kind) {
            true => Token::NOTHING,
            false => self.choose_after(before, character, kind, font),
        };
        if token == Token::NOTHING {
            self.previous = before.after_invisible(kind);
        }
        Some(token)
    }

    /// The best way to show `character` after the one `before`.
    ///
    /// It sets `previous` first, so that a replacement can override that.
    fn choose_after(
        &mut self,
        before: Previous,
        mut character: u32,
        kind: Kind,
        font: Option<&Font>,
    ) -> Token {
        self.previous = Previous::of(kind);
        let is_in_number = numbers::needs_care(before, character, kind);
        if is_in_number {
            character = self.in_number(before, character as u16, kind, font).into();
        }
        let token = self.choose(character, font);
        if kind == Kind::HalfFlag {
            self.previous = Previous::HALF_FLAG;
        }
        if self.previous.says_nothing() {
            // What is shown as ASCII counts as that, such as a full-width digit.
            let ascii = token.as_ascii().unwrap_or(0);
            self.previous = before.then(ascii);
            return self.set_digit_apart(ascii, before).unwrap_or(token);
        }
        match font {
            Some(font) if is_in_number => self.guard_stand_in(token, font),
            _ => token,
        }
    }

    /// The best way to show `character` by itself.
    fn choose(&mut self, mut character: u32, font: Option<&Font>) -> Token {
        // Two characters can be each other's look-alike, so none is taken twice in a row.
        let mut is_look_alike = false;
        // Each round tries a plainer character than the one before.
        loop {
            if let Some(token) = self.exact(character) {
                return token;
            }
            let key = u16::try_from(character).unwrap_or(char::REPLACEMENT_CHARACTER as u16);
            let alike = if is_look_alike { None } else { substitutes::look_alike(key) };
            if let Some(font) = font {
                if alike.and_then(|it| self.exact(it.into())).is_none() {
                    if let Some(index) = font.cell_index(character) {
                        return Token::glyph(index);
                    }
                }
            }
            is_look_alike = alike.is_some();
            let Some(plainer) = alike.or_else(|| substitutes::approximation(key)) else {
                return self.replace_character();
            };
            self.later_cells = substitutes::later_letters(key).unwrap_or(self.later_cells);
            character = plainer.into();
        }
    }
}
