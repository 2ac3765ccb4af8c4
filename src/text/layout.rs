//! Lays text out on a grid. The display and frames share it.

use super::cursor::{Cursor, Grid};
use crate::Rom;
use crate::text::{Token, Tokens};

/// Follows line breaks and tabs, and drops the text that is clipped.
pub struct Layout<'a> {
    tokens: Tokens<'a>,
    in_tab: bool,
}

impl<'a> Layout<'a> {
    pub fn new(text: &'a str, rom: &'a Rom) -> Self {
        Self { tokens: Tokens::new(text, rom), in_tab: false }
    }

    /// The quick path: takes up to `limit` characters that are plain ASCII. They must fit in the
    /// cursor's row, and the caller advances the cursor.
    #[inline]
    pub fn take_ascii(&mut self, limit: u8) -> &'a [u8] {
        self.tokens.take_ascii_run(if self.in_tab { 0 } else { limit.into() })
    }

    /// What the cell at `cursor` is to show. The caller then advances the cursor, and shows a tab
    /// as a space. `read` takes the next token, with or without a font.
    #[inline]
    pub fn next(
        &mut self,
        cursor: &mut Cursor,
        grid: Grid,
        read: impl Fn(&mut Tokens<'a>) -> Option<Token>,
    ) -> Option<Token> {
        loop {
            if self.in_tab && !cursor.is_at_tab_stop(grid) {
                return Some(Token::Tab);
            }
            let token = read(&mut self.tokens)?;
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
