//! What one cell of a frame is to show, in two bytes.

use crate::Glyph;
use crate::text::{Shown, Token};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(u16);

/// A [`Cell`], unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Code(u8),
    /// A slot that the application fills.
    Slot(u8),
    /// A glyph of the font, by index.
    Glyph(u16),
    Block(Block),
}

/// A code is kept with this bit flipped. Then a new frame is all zeros, which takes little code.
const FLIPPED: u8 = b' ';
const SLOT: u16 = 0x0100;
const LEFTOVER: u16 = 0x0200;
const GLYPH: u16 = 0x4000;
const BLOCK: u16 = 0x8000;

impl Cell {
    pub const SPACE: Self = Self::code(b' ');

    pub const fn code(code: u8) -> Self {
        Self((code ^ FLIPPED) as u16)
    }

    pub const fn slot(slot: u8) -> Self {
        Self(SLOT | slot as u16)
    }

    pub const fn block(block: Block) -> Self {
        Self(BLOCK | u16::from_be_bytes([block.columns, block.rows]))
    }

    /// Only in the shadow copy: the cell shows `slot`, and has to be written again.
    pub const fn leftover(slot: u8) -> Self {
        Self(LEFTOVER | slot as u16)
    }

    #[inline]
    pub const fn content(self) -> Content {
        let [high, low] = self.0.to_be_bytes();
        match self.0 {
            ..SLOT => Content::Code(low ^ FLIPPED),
            SLOT..GLYPH => Content::Slot(low),
            GLYPH..BLOCK => Content::Glyph(self.0 - GLYPH),
            BLOCK.. => Content::Block(Block { columns: high & Block::FULL.columns, rows: low }),
        }
    }

    /// Its ROM code, if it is plain text. Most cells are, and this is quicker than `content`.
    pub const fn as_code(self) -> Option<u8> {
        if self.0 < SLOT { Some(self.0 as u8 ^ FLIPPED) } else { None }
    }

    /// Whether both are plain text.
    pub const fn are_codes(self, other: Self) -> bool {
        self.0 | other.0 < SLOT
    }

    pub const fn as_named_slot(self) -> Option<u8> {
        if matches!(self.0, SLOT..LEFTOVER) { Some(self.0 as u8) } else { None }
    }

    /// The slot that it names, or that it is left over from.
    pub const fn as_slot(self) -> Option<u8> {
        if matches!(self.0, SLOT..GLYPH) { Some(self.0 as u8) } else { None }
    }

    /// Whether it takes a slot of the frame's choosing.
    pub const fn needs_slot(self) -> bool {
        self.0 >= GLYPH
    }

    pub const fn is_block(self) -> bool {
        self.0 >= BLOCK
    }
}

impl From<Token> for Cell {
    fn from(token: Token) -> Self {
        match token.shown() {
            Shown::Code(code) => Self::code(code),
            Shown::Slot(slot) => Self::slot(slot),
            Shown::Glyph(index) => Self(GLYPH | index),
            Shown::Movement => Self::SPACE,
        }
    }
}

/// The dots where some columns cross some rows. Every widget is built of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    /// The left column in bit 4.
    pub columns: u8,
    /// The top row in bit 7.
    pub rows: u8,
}

impl Block {
    pub const FULL: Self = Self { columns: 0b1_1111, rows: u8::MAX };

    pub const fn of_rows(rows: u8) -> Self {
        Self { rows, ..Self::FULL }
    }

    pub fn glyph(self) -> Glyph {
        Glyph::new(core::array::from_fn(
            |row| if self.rows << row >= 0x80 { self.columns } else { 0 },
        ))
    }

    /// The ASCII character nearest to it, for when no slot is free.
    pub fn stand_in(self) -> u8 {
        let (top, bottom) = (self.rows >= 0x80, self.rows & 1 != 0);
        match (self.columns.count_ones(), self.rows.count_ones()) {
            (..=2, _) => b' ',
            (_, 5..) => b'#',
            _ if top && bottom => b'=',
            _ if top => b'"',
            _ => b'_',
        }
    }
}
