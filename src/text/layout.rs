//! Lays text out on a grid. The display and frames share it.

use super::cursor::{Cursor, Grid};
use crate::text::{Token, Tokens};
use crate::{Font, Rom};

/// Follows line breaks and tabs, and drops the text that is clipped.
pub struct Layout<'a> {
    tokens: Tokens<'a>,
    font: &'a Font,
    in_tab: bool,
}

impl<'a> Layout<'a> {
    /// For text that starts at `cursor`.
    pub fn new(text: &'a str, rom: &'a Rom, font: &'a Font, cursor: Cursor) -> Self {
        let _ = cursor.previous;
        Self { tokens: Tokens::new(text, rom), font, in_tab: false }
    }

    /// The quick path: takes up to `limit` characters that are plain ASCII. They must fit in the
    /// cursor's row, and the caller advances the cursor.
    #[inline]
    pub fn take_ascii(&mut self, limit: u8) -> &'a [u8] {
        self.tokens.take_ascii_run(if self.in_tab { 0 } else { limit.into() })
    }

    /// What the cell at `cursor` is to show. The caller then advances the cursor, and shows a tab
    /// as a space. Call it until it returns `None`, which leaves the cursor ready for more text.
    #[inline]
    pub fn next(&mut self, cursor: &mut Cursor, grid: Grid) -> Option<Token> {
        loop {
            if self.in_tab && !cursor.is_at_tab_stop(grid) {
                return Some(Token::Tab);
            }
            let token = (self.font.read)(&mut self.tokens, self.font)?;
            self.in_tab = token == Token::Tab;
            match token {
                Token::LineFeed => cursor.line_feed(grid),
                Token::CarriageReturn => cursor.carriage_return(),
                _ if cursor.is_clipped(grid) => {}
                _ => return Some(token),
            }
        }
    }
}
