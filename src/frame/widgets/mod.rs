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
use crate::text::previous::Previous;
use crate::text::{Token, Tokens};

/// The ROM's full block if it has one, to save a slot.
fn full_block(characters: Characters) -> Cell {
    characters.rom.code('█').map_or(Cell::block(Block::FULL), Cell::code)
}

/// Gives `put` the cells of `text` on one endless row, each with the number of cells of the same
/// character that follow it. Tabs and line breaks become spaces.
///
/// It returns the `previous` for the next piece of the same text.
fn for_each_cell(
    text: &str,
    characters: Characters,
    previous: Previous,
    mut put: impl FnMut(Cell, u8),
) -> Previous {
    let mut tokens = Tokens::new(text, characters.rom, characters.font, previous);
    while let Some(token) = tokens.next() {
        if token != Token::CARRIAGE_RETURN {
            put(token.into(), tokens.cells_to_come());
        }
    }
    tokens.previous()
}
