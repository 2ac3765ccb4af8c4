//! Lays text out on a grid. The display and frames share it.

use super::cursor::{Cursor, Grid, Position};
use crate::Rom;
use crate::text::{Token, Tokens};

/// What a cell is to show.
#[derive(Clone, Copy, Debug)]
pub enum Mark {
    Code(u8),
    Slot(u8),
    /// A glyph of the font, by index.
    Glyph(u16),
}

pub struct Typesetter<'a> {
    tokens: Tokens<'a>,
    in_tab: bool,
}

impl<'a> Typesetter<'a> {
    pub fn new(text: &'a str, rom: &'a Rom) -> Self {
        Self { tokens: Tokens::new(text, rom), in_tab: false }
    }

    /// The next cell to fill. `read` takes a token, with or without a font.
    pub fn next(
        &mut self,
        cursor: &mut Cursor,
        grid: Grid,
        read: impl Fn(&mut Tokens<'a>) -> Option<Token>,
    ) -> Option<(Position, Mark)> {
        loop {
            let token = if self.in_tab { Token::Tab } else { read(&mut self.tokens)? };
            let mark = match token {
                Token::Code(code) => Mark::Code(code),
                Token::Slot(slot) => Mark::Slot(slot),
                Token::Glyph(index) => Mark::Glyph(index),
                Token::Tab => Mark::Code(b' '),
                Token::LineFeed => {
                    cursor.line_feed(grid);
                    continue;
                }
                Token::CarriageReturn => {
                    cursor.carriage_return();
                    continue;
                }
            };
            if let Some(position) = cursor.advance(grid) {
                self.in_tab = matches!(token, Token::Tab) && !cursor.is_at_tab_stop(grid);
                return Some((position, mark));
            }
        }
    }
}
