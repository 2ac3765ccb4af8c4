//! A few cells as a target for embedded-graphics.

use core::convert::Infallible;
use core::fmt::{self, Write};

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};

use crate::{Align, Area, Frame, Glyph, InputError};

const DOTS_ACROSS: usize = 5;
const DOTS_DOWN: usize = 8;
const SLOTS: usize = 8;

/// A small picture, which you draw with the crate embedded-graphics and then put in a frame with
/// [`Frame::bitmap`].
///
/// It covers `COLUMNS` by `ROWS` cells, and each cell has 5 by 8 dots. So a `Bitmap<4, 2>` is 20
/// dots wide and 16 high. Each cell takes one slot for a custom character, so a bitmap can have at
/// most 8 cells. The display has a gap between its cells, which does not count as a dot. Dots
/// outside the bitmap are ignored.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use hd44780_lcd::{Bitmap, Frame};
#[doc = include_str!("../doc/lcd.txt")]
/// # let mut frame = Frame::<16, 2>::new(&config);
///
/// let mut icon = Bitmap::<3, 2>::new();
/// let line = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
/// let Ok(()) = Circle::new(Point::zero(), 15).into_styled(line).draw(&mut icon);
/// frame.bitmap(13, 0, &icon, 0)?; // At column 13 and row 0, in the slots 0 to 5.
/// lcd.flush(&mut frame)?;
/// # assert_eq!(sim.screen().cell(14, 0).unwrap().rows()[0], 0b11111);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias = "picture", alias = "graph", alias = "icon")]
pub struct Bitmap<const COLUMNS: usize, const ROWS: usize> {
    cells: [[[u8; DOTS_DOWN]; COLUMNS]; ROWS],
}

impl<const COLUMNS: usize, const ROWS: usize> Bitmap<COLUMNS, ROWS> {
    /// Makes a bitmap in which every dot is off. It does not compile unless it has 1 to 8 cells.
    pub const fn new() -> Self {
        const { assert!(matches!(COLUMNS * ROWS, 1..=SLOTS), "a Bitmap must have 1 to 8 cells") };
        Self { cells: [[[0; DOTS_DOWN]; COLUMNS]; ROWS] }
    }

    /// The row of a glyph that holds the dot, and the dot's bit in it.
    fn dot(&mut self, point: Point) -> Option<(&mut u8, u8)> {
        let (x, y) = (usize::try_from(point.x).ok()?, usize::try_from(point.y).ok()?);
        let cell = self.cells.get_mut(y / DOTS_DOWN)?.get_mut(x / DOTS_ACROSS)?;
        Some((&mut cell[y % DOTS_DOWN], 0b1_0000 >> (x % DOTS_ACROSS)))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Bitmap<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> OriginDimensions for Bitmap<COLUMNS, ROWS> {
    fn size(&self) -> Size {
        Size::new((COLUMNS * DOTS_ACROSS) as u32, (ROWS * DOTS_DOWN) as u32)
    }
}

impl<const COLUMNS: usize, const ROWS: usize> DrawTarget for Bitmap<COLUMNS, ROWS> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let Some((row, bit)) = self.dot(point) {
                *row = if color.is_on() { *row | bit } else { *row & !bit };
            }
        }
        Ok(())
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws `bitmap` with its top left cell at `column` and `row`.
    ///
    /// The bitmap takes one slot for each of its cells, counting up from `first_slot`. It
    /// [defines](Self::define_glyph) them, so they stay taken until you
    /// [release](Self::release_slot) them. Give different slots to bitmaps that are on the screen
    /// together.
    ///
    /// # Errors
    ///
    /// - [`InputError::Slot`] if the bitmap needs a slot over 7. Nothing changes.
    /// - [`InputError::Position`] if a part of the bitmap is outside the frame. Nothing changes.
    pub fn bitmap<const WIDTH: usize, const HEIGHT: usize>(
        &mut self,
        column: u8,
        row: u8,
        bitmap: &Bitmap<WIDTH, HEIGHT>,
        first_slot: u8,
    ) -> Result<(), InputError> {
        if usize::from(first_slot) + WIDTH * HEIGHT > SLOTS {
            return Err(InputError::Slot);
        }
        let (width, height) = (WIDTH as u8, HEIGHT as u8);
        let slots = SlotText { first: first_slot, width, height };
        self.field(Area::new(column, row, width, height), Align::Left, slots)?;
        let mut cells = bitmap.cells.as_flattened().iter().zip(first_slot..u8::MAX);
        cells.try_for_each(|(&dots, slot)| self.define_glyph(slot, &Glyph::new(dots)))
    }
}

/// The text that shows a rectangle of slots.
struct SlotText {
    first: u8,
    width: u8,
    height: u8,
}

impl fmt::Display for SlotText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in 0..self.height {
            let first = self.first + row * self.width;
            (first..first + self.width).try_for_each(|slot| f.write_char(slot.into()))?;
            f.write_char('\n')?;
        }
        Ok(())
    }
}
