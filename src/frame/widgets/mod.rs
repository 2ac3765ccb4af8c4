//! Widgets. Each fills the whole of its area, and leaves the drawing position alone.

mod bars;
mod big_digits;
mod field;
mod marquee;

pub use field::Align;

use super::canvas::Book;
use super::cell::{Block, Cell};
use crate::text::{Token, Tokens};

/// The ROM's full block if it has one, to save a slot.
fn full_block(book: &Book) -> Cell {
    book.rom.code('█').map_or(Cell::block(Block::FULL), Cell::code)
}

/// The cells of `text` on one endless row. Tabs and line breaks become spaces.
fn cells_in_a_row<'a>(text: &'a str, book: &Book) -> impl Iterator<Item = Cell> + Clone + use<'a> {
    let (mut tokens, font) = (Tokens::new(text, book.rom), book.font);
    let tokens = core::iter::from_fn(move || tokens.next_with(font));
    tokens.filter(|&token| token != Token::CarriageReturn).map(Cell::from)
}
