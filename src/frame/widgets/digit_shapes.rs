//! What big digits look like, two, three and four rows high.

use super::full_block;
use crate::frame::cell::{Block, Cell};
use crate::frame::characters::Characters;
use crate::text::cursor::Position;
use crate::text::stored::{Stored, stored};

/// The width of a digit in cells.
pub const WIDTH: u8 = 3;

/// The digits, the minus and the space side by side, each with a blank column after it.
type DigitSheet = Stored<[u8; 48]>;

/// Each sign is a cell. `#` is a full one, `^` and `_` are a stroke along its top and bottom, and
/// `=` is both.
const WHOLE_CELLS: DigitSheet = stored!(
    [u8; 48],
    [
        *b"#^# ^#  ==# ==# #_# #== #== ^^# #=# #=# ___     ",
        *b"#_# _#_ #__ __#   # __# #_#   # #_# __#         ",
    ]
);

/// Each sign is half a cell high. Lines are repeated to fill three or four rows.
const HALF_CELLS: DigitSheet = stored!(
    [u8; 48],
    [
        *b"### ##  ### ### # # ### ### ### ### ###         ",
        *b"# #  #    #   # # # #   #     # # # # #         ",
        *b"# #  #  ### ### ### ### ###   # ### ### ###     ",
        *b"# #  #  #     #   #   # # #   # # #   #         ",
        *b"### ### ### ###   # ### ###   # ### ###         ",
    ]
);

/// A character that is drawn big, by its place in the drawings above.
#[derive(Clone, Copy)]
pub struct Shape(u8);

impl Shape {
    pub fn of(cell: Cell) -> Option<Self> {
        match cell.as_code()? {
            digit @ b'0'..=b'9' => Some(Self(digit - b'0')),
            b'-' => Some(Self(10)),
            b' ' => Some(Self(11)),
            _ => None,
        }
    }

    fn sign(self, picture: DigitSheet, (column, line): Position) -> u8 {
        let index = usize::from(self.0 * (WIDTH + 1) + column);
        picture.get(line.into()).and_then(|line| line.get(index).copied()).unwrap_or(b' ')
    }
}

/// How to draw at one height. It holds functions, so that two rows do not link the other heights.
#[derive(Clone, Copy)]
pub struct Size {
    pub height: u8,
    /// One cell of a big character.
    pub digit: fn(Shape, Position, Characters) -> Cell,
    /// The cell that a colon has in a row.
    pub colon: fn(u8, Characters) -> Cell,
}

impl Size {
    pub const TWO_ROWS: Self = Self {
        height: 2,
        digit: whole_cell,
        colon: |_, characters| Cell::code(characters.rom.code('·').unwrap_or(b'.')),
    };

    const THREE_ROWS: Self = Self {
        height: 3,
        digit: |shape, at, characters| half_cells(shape, at, &[[0, 1], [2, 3], [3, 4]], characters),
        colon: |row, _| if matches!(row, 0 | 1) { dot(0b0000_0111) } else { Cell::SPACE },
    };

    const FOUR_ROWS: Self = Self {
        height: 4,
        digit: |shape, at, characters| {
            half_cells(shape, at, &[[0, 1], [1, 2], [3, 3], [3, 4]], characters)
        },
        colon: |row, _| if matches!(row, 1 | 2) { dot(0b0011_1000) } else { Cell::SPACE },
    };

    pub fn of_height(rows: u8) -> Option<Self> {
        match rows {
            2 => Some(Self::TWO_ROWS),
            3 => Some(Self::THREE_ROWS),
            4 => Some(Self::FOUR_ROWS),
            _ => None,
        }
    }
}

fn whole_cell(shape: Shape, at: Position, characters: Characters) -> Cell {
    match shape.sign(WHOLE_CELLS, at) {
        b'#' => full_block(characters),
        b'^' => Cell::block(Block::of_rows(0b1100_0000)),
        b'_' => Cell::block(Block::of_rows(0b0000_0011)),
        b'=' => Cell::block(Block::of_rows(0b1100_0011)),
        _ => Cell::SPACE,
    }
}

/// `lines` says which lines of [`HALF_CELLS`] the upper and the lower half of each row show.
fn half_cells(shape: Shape, at: Position, lines: &[[u8; 2]], characters: Characters) -> Cell {
    let (column, row) = at;
    let Some(&[upper, lower]) = lines.get(usize::from(row)) else { return Cell::SPACE };
    let is_lit = |line| shape.sign(HALF_CELLS, (column, line)) == b'#';
    match (is_lit(upper), is_lit(lower)) {
        (true, true) => full_block(characters),
        (true, false) => Cell::block(Block::of_rows(0b1111_0000)),
        (false, true) => Cell::block(Block::of_rows(0b0000_1111)),
        (false, false) => Cell::SPACE,
    }
}

fn dot(rows: u8) -> Cell {
    Cell::block(Block { columns: 0b0_1110, rows })
}
