//! Lays text out on a grid. The display and frames share it.

use super::cursor::{Cursor, Grid};
use crate::text::{Token, Tokens};
use crate::{Font, Rom};

/// Follows line breaks and tabs, keeps the cells of a character in one row, and drops the text that
/// is clipped.
pub struct Layout<'a> {
    tokens: Tokens<'a>,
    /// A tab that has not reached its stop, or the first cell of a character that waits for the
    /// next row. Otherwise it is [`Token::NOTHING`].
    unfinished: Token,
}

impl<'a> Layout<'a> {
    /// For text that starts at `cursor`.
    pub fn new(text: &'a str, rom: &'a Rom, font: &'a Font, cursor: Cursor) -> Self {
        Self { tokens: Tokens::new(text, rom, font, cursor.previous), unfinished: Token::NOTHING }
    }

    /// The quick path: takes up to `limit` characters that are plain ASCII. They must fit in the
    /// cursor's row, and the caller advances the cursor.
    #[inline]
    pub fn take_ascii(&mut self, limit: u8) -> &'a [u8] {
        self.tokens.take_ascii_run(if self.unfinished == Token::NOTHING { limit } else { 0 })
    }

    /// What the cell at `cursor` is to show, which is never a movement. The caller then advances
    /// the cursor. Call it until it returns `None`, which leaves the cursor ready for more text.
    #[inline]
    pub fn next(&mut self, cursor: &mut Cursor, grid: Grid) -> Option<Token> {
        let mut token = core::mem::replace(&mut self.unfinished, Token::NOTHING);
        if token == Token::TAB && cursor.is_at_tab_stop(grid) {
            token = Token::NOTHING;
        }
        loop {
            let later = self.tokens.cells_to_come();
            match token {
                Token::NOTHING => {}
                Token::LINE_FEED => cursor.line_feed(grid),
                Token::CARRIAGE_RETURN => cursor.carriage_return(),
                _ if cursor.is_clipped(grid) => {}
                _ if token != Token::TAB && cursor.has_room_for(later, grid) => return Some(token),
                _ if token == Token::TAB || later < grid.columns => {
                    self.unfinished = token;
                    return Some(Token::SPACE);
                }
                // No row is wide enough for the character.
                _ => return Some(self.tokens.replace_character()),
            }
            let Some(next) = self.tokens.read() else {
                cursor.previous = self.tokens.previous();
                return None;
            };
            token = next;
        }
    }
}
