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
        if let Some(character) = self.pending.pop() {
            self.cells_to_come -= 1;
            return self.choose(character.into(), font);
        }
        loop {
            self.cells_to_come = 0;
            let mut character = self.text.next()?;
            if marks::may_start_with_mark(self.text.unread()) {
                character = self.read_marks(character, font);
            }
            let before = self.previous;
            let kind = Kind::of(character);
            match self.choose_after(before, character, kind, font) {
                Some(token) => return Some(token),
                None => self.previous = before.after_invisible(kind),
            }
        }
    }

    /// The best way to show `character` after the one `before`, or `None` if it takes no cell.
    ///
    /// It sets `previous` first, so that a replacement can override that.
    fn choose_after(
        &mut self,
        before: Previous,
        character: u32,
        kind: Kind,
        font: Option<&Font>,
    ) -> Option<Token> {
        self.previous = Previous::LETTER;
        let shown = match kind {
            Kind::Letter if numbers::is_milli(character, before) => self.milli(font),
            Kind::Letter => return self.choose(character, font),
            Kind::Superscript | Kind::Subscript => self.script(before, character, kind, font),
            _ if before.is_extended_by(kind) => return None,
            _ => return self.choose_sign(before, character, kind, font),
        };
        let token = self.choose(shown.into(), font)?;
        Some(self.guard_stand_in(token, font))
    }

    /// The same for ASCII, and for anything else that is neither a letter nor a part of a number.
    fn choose_sign(
        &mut self,
        before: Previous,
        character: u32,
        kind: Kind,
        font: Option<&Font>,
    ) -> Option<Token> {
        self.previous = if kind == Kind::Picture { Previous::PICTURE } else { Previous::OTHER };
        let token = self.choose(character, font)?;
        match token {
            _ if kind == Kind::HalfFlag => self.previous = Previous::HALF_FLAG,
            // What is shown as ASCII counts as that, such as a full-width digit.
            Token::Code(code @ ..0x80) if self.previous == Previous::OTHER => {
                self.previous = before.then(code);
                return Some(self.set_digit_apart(code, before));
            }
            _ => {}
        }
        Some(token)
    }

    /// The best way to show `character` by itself, or `None` if it is invisible.
    fn choose(&mut self, mut character: u32, font: Option<&Font>) -> Option<Token> {
        // Two characters can be each other's look-alike, so none is taken twice in a row.
        let mut is_look_alike = false;
        // Each round tries a plainer character than the one before.
        loop {
            if let Some(code) = self.rom.exact(character) {
                return Some(Token::Code(code));
            }
            let key = u16::try_from(character).unwrap_or(char::REPLACEMENT_CHARACTER as u16);
            if Token::is_control(key.into()) {
                return Token::of_control(key as u8);
            }
            let alike = if is_look_alike { None } else { substitutes::look_alike(key) };
            if let Some(font) = font {
                let is_better = |it| self.rom.exact(it).is_some() || Token::is_control(it);
                if !alike.is_some_and(|it| is_better(it.into())) {
                    if let Some(index) = font.cell_index(character) {
                        return Some(Token::Glyph(index));
                    }
                }
            }
            is_look_alike = alike.is_some();
            let Some(plainer) = alike.or_else(|| substitutes::approximation(key)) else {
                return Some(self.replace_character());
            };
            self.keep_for_later(substitutes::later_letters(key));
            character = plainer.into();
        }
    }
}
