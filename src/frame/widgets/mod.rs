//! Widgets. Each fills the whole of its area, and leaves the drawing position alone.

mod bars;
mod big_digits;
mod digit_shapes;
mod field;
mod list;
mod marquee;
mod number;
mod width;

pub use field::Align;
pub use list::ListState;

use super::cell::{Block, Cell};
use super::characters::Characters;
use crate::text::{Token, Tokens};

/// The ROM's full block if it has one, to save a slot.
fn full_block(characters: Characters) -> Cell {
    characters.rom.code('█').map_or(Cell::block(Block::FULL), Cell::code)
}

/// The cells of `text` on one endless row. Tabs and line breaks become spaces.
fn cells_in_a_row(text: &str, characters: Characters) -> impl Iterator<Item = Cell> + Clone {
    let mut tokens = Tokens::new(text, characters.rom);
    let tokens = core::iter::from_fn(move || (characters.font.read)(&mut tokens, characters.font));
    tokens.filter(|&token| token != Token::CarriageReturn).map(Cell::from)
}
