//! Lays text out on a grid. The display and frames share it.

use super::cursor::{Cursor, Grid};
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

    pub fn rom(&self) -> &'a Rom {
        self.tokens.rom()
    }

    /// What the cell at `cursor` is to show; the caller then advances it. `read` takes a token,
    /// with or without a font.
    pub fn next(
        &mut self,
        cursor: &mut Cursor,
        grid: Grid,
        read: impl Fn(&mut Tokens<'a>) -> Option<Token>,
    ) -> Option<Mark> {
        loop {
            if self.in_tab && !cursor.is_at_tab_stop(grid) {
                return Some(Mark::Code(b' '));
            }
            let token = read(&mut self.tokens)?;
            self.in_tab = false;
            let mark = match token {
                Token::Code(code) => Mark::Code(code),
                Token::Slot(slot) => Mark::Slot(slot),
                Token::Glyph(index) => Mark::Glyph(index),
                Token::Tab => {
                    self.in_tab = true;
                    Mark::Code(b' ')
                }
                Token::LineFeed => {
                    cursor.line_feed(grid);
                    continue;
                }
                Token::CarriageReturn => {
                    cursor.carriage_return();
                    continue;
                }
            };
            if !cursor.is_clipped(grid) {
                return Some(mark);
            }
        }
    }
}
