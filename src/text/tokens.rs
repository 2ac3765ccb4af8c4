//! Reads text, one cell at a time.

use super::code_points::CodePoints;
use super::pending::Pending;
use super::previous::Previous;
use super::{Rom, Token, marks};
use crate::Font;

/// The tokens of a text. This file is all that a program without substitutes needs, and
/// [`choice`](super::choice) has the rest.
#[derive(Clone, Debug)]
pub(crate) struct Tokens<'a> {
    pub(super) text: CodePoints<'a>,
    pub(super) rom: &'a Rom,
    pub(super) font: &'a Font,
    /// What is left of a character that takes several cells.
    pub(super) pending: Pending,
    /// The cells of `pending`, or one for a voicing mark that comes next in the text.
    pub(super) cells_to_come: u8,
    pub(super) previous: Previous,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, rom: &'a Rom, font: &'a Font, previous: Previous) -> Self {
        Self {
            text: CodePoints::of(text),
            rom,
            font,
            pending: Pending::NONE,
            cells_to_come: 0,
            previous,
        }
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Option<Token> {
        self.font.reader()(self)
    }

    /// The next token, with no substitutes and no font.
    pub(crate) fn next_exact(&mut self) -> Option<Token> {
        loop {
            let character = self.text.next()?;
            self.cells_to_come = marks::starts_with_half_width_voicing(self.text.unread()).into();
            if let Some(code) = self.rom.exact(character) {
                return Some(Token::code(code));
            }
            if !u16::try_from(character).is_ok_and(Token::is_control) {
                return Some(Token::code(self.rom.replacement()));
            }
            if let Some(token) = Token::of_control(character as u8) {
                return Some(token);
            }
        }
    }

    /// Takes up to `limit` characters that are their own ROM codes. It is the same as taking their
    /// tokens one by one, and quicker. It may stop early, even before the first character.
    #[inline]
    pub(crate) fn take_ascii_run(&mut self, limit: u8) -> &'a [u8] {
        if self.cells_to_come > 0 || !self.previous.is_ordinary() {
            return &[];
        }
        let unread = self.text.unread();
        let candidates = unread.get(..limit.into()).unwrap_or(unread);
        let mut len = candidates.iter().take_while(|&&byte| self.rom.has_ascii(byte)).count();
        if unread.get(len).is_some_and(|&byte| marks::may_start_mark(byte)) {
            len = len.saturating_sub(1);
        }
        let run = self.text.take_ascii_bytes(len);
        self.previous = self.previous.then_all(run);
        run
    }

    /// How many of the next tokens belong to the same character as the last one.
    pub(crate) fn cells_to_come(&self) -> u8 {
        self.cells_to_come
    }

    /// Gives up the last character. One replacement stands for all its cells.
    pub(super) fn replace_character(&mut self) -> Token {
        (self.pending, self.cells_to_come) = (Pending::NONE, 0);
        self.previous = Previous::PICTURE;
        Token::code(self.rom.replacement())
    }

    /// Adds cells to the character that is being read.
    pub(super) fn keep_for_later(&mut self, rest: Pending) {
        if !rest.is_empty() {
            (self.pending, self.cells_to_come) = (rest, rest.len());
        }
    }

    /// What the next text needs to know of this one, once all of it has been read.
    pub(crate) fn previous(&self) -> Previous {
        self.previous
    }
}
