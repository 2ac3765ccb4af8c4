//! Bar graphs with one-dot steps.

use super::full_block;
use crate::frame::cell::{Block, Cell};
use crate::frame::pen::Pen;
use crate::{Area, Frame, InputError};

const DOTS_ACROSS: u8 = 5;
const DOTS_DOWN: u8 = 8;

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws a bar that grows from the left of `area`, and fills it when `value` reaches `max`.
    ///
    /// The length is rounded to the nearest dot. A value over `max` gives a full bar, and a `max`
    /// of 0 gives an empty one. The bar takes one slot. If the ROM has no full block, all the
    /// widgets share one more slot for it.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if a part of `area` is outside the frame.
    pub fn horizontal_bar(&mut self, area: Area, value: u32, max: u32) -> Result<(), InputError> {
        let mut pen = self.pen_for_blocks(area)?;
        let bar = Bar::new(&pen, value, max, area.width, DOTS_ACROSS);
        pen.fill(|(column, _)| {
            bar.cell(column, |dots| Block {
                columns: 0b1_1111 & !(0b1_1111 >> dots),
                rows: u8::MAX,
            })
        });
        Ok(())
    }

    /// Draws a bar that grows from the bottom of `area`.
    ///
    /// It works like [`horizontal_bar`](Self::horizontal_bar). However many of these bars you
    /// draw, their ends take at most seven slots together.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if a part of `area` is outside the frame.
    pub fn vertical_bar(&mut self, area: Area, value: u32, max: u32) -> Result<(), InputError> {
        let mut pen = self.pen_for_blocks(area)?;
        let bar = Bar::new(&pen, value, max, area.height, DOTS_DOWN);
        pen.fill(|(_, row)| {
            bar.cell(area.height - 1 - row, |dots| Block::of_rows((1 << dots) - 1))
        });
        Ok(())
    }
}

struct Bar {
    lit_dots: u32,
    dots_per_cell: u32,
    full: Cell,
}

impl Bar {
    fn new(pen: &Pen<'_>, mut value: u32, mut max: u32, cells: u8, dots_per_cell: u8) -> Self {
        let dots_per_cell = u32::from(dots_per_cell);
        value = value.min(max);
        // Keeps the product in 32 bits; 64-bit division is large and slow on small cores.
        while max >= 1 << 22 {
            (value, max) = (value / 2, max / 2);
        }
        let scaled = value * u32::from(cells) * dots_per_cell + max / 2;
        let lit_dots = scaled.checked_div(max).unwrap_or(0);
        Self { lit_dots, dots_per_cell, full: full_block(pen.characters()) }
    }

    /// The `nth` cell from the bar's foot; `tip` draws a partly lit one.
    fn cell(&self, nth: u8, tip: impl Fn(u32) -> Block) -> Cell {
        match self.lit_dots.saturating_sub(u32::from(nth) * self.dots_per_cell) {
            0 => Cell::SPACE,
            dots if dots < self.dots_per_cell => Cell::block(tip(dots)),
            _ => self.full,
        }
    }
}
