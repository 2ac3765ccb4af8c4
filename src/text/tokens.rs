//! Reads text, one cell at a time.

use super::code_points::CodePoints;
use super::later_cells::LaterCells;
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
    pub(super) later_cells: LaterCells,
    pub(super) previous: Previous,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, rom: &'a Rom, font: &'a Font, previous: Previous) -> Self {
        Self { text: CodePoints::of(text), rom, font, later_cells: LaterCells::NONE, previous }
    }

    /// The next token that shows or does something.
    #[inline]
    pub(crate) fn next(&mut self) -> Option<Token> {
        core::iter::from_fn(|| self.read()).find(|&token| token != Token::NOTHING)
    }

    /// The next token, which may be [`Token::NOTHING`].
    #[inline]
    pub(super) fn read(&mut self) -> Option<Token> {
        self.font.reader()(self)
    }

    /// The next token, with no substitutes and no font.
    pub(crate) fn next_exact(&mut self) -> Option<Token> {
        let character = self.text.next()?;
        let is_voiced = marks::starts_with_half_width_voicing(self.text.unread());
        self.later_cells = if is_voiced { LaterCells::MARK_IN_TEXT } else { LaterCells::NONE };
        Some(self.exact(character).unwrap_or(Token::code(self.rom.replacement())))
    }

    /// The token for a character of the ROM, or for a control character.
    pub(super) fn exact(&self, character: u32) -> Option<Token> {
        let control = || Token::of_control(character.try_into().ok()?);
        self.rom.exact(character).map(Token::code).or_else(control)
    }

    /// Takes up to `limit` characters that are their own ROM codes. It is the same as taking their
    /// tokens one by one, and quicker. It may stop early, even before the first character.
    #[inline]
    pub(crate) fn take_ascii_run(&mut self, limit: u8) -> &'a [u8] {
        if self.later_cells != LaterCells::NONE || !self.previous.is_ordinary() {
            return &[];
        }
        let unread = self.text.unread();
        let candidates = unread.get(..limit.into()).unwrap_or(unread);
        let mut len = candidates.iter().take_while(|&&byte| self.rom.has_ascii(byte)).count();
        // A mark may change the letter before it.
        if len > 0 && unread.get(len).is_some_and(|&byte| marks::may_start_mark(byte)) {
            len -= 1;
        }
        let Some(run) = self.text.take_bytes(len) else { return &[] };
        self.previous = self.previous.then_all(run);
        run
    }

    /// How many of the next tokens belong to the same character as the last one.
    pub(crate) fn cells_to_come(&self) -> u8 {
        self.later_cells.len()
    }

    /// Gives up the last character. One replacement stands for all its cells.
    pub(super) fn replace_character(&mut self) -> Token {
        self.later_cells = LaterCells::NONE;
        self.previous = Previous::PICTURE;
        Token::code(self.rom.replacement())
    }

    /// What the next text needs to know of this one, once all of it has been read.
    pub(crate) fn previous(&self) -> Previous {
        self.previous
    }
}
