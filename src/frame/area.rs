//! A part of a frame.

/// A rectangle of cells in a [`Frame`](crate::Frame). It tells a widget, such as a bar or a list,
/// where to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    pub(crate) column: u8,
    pub(crate) row: u8,
    pub(crate) width: u8,
    pub(crate) height: u8,
}

impl Area {
    /// Makes an area that is `width` cells wide and `height` rows high. Its top left cell is at
    /// `column` and `row`, which count from 0.
    pub const fn new(column: u8, row: u8, width: u8, height: u8) -> Self {
        Self { column, row, width, height }
    }

    /// Makes an area that is one row high and `width` cells wide. It starts at `column` and `row`.
    pub const fn in_row(column: u8, row: u8, width: u8) -> Self {
        Self::new(column, row, width, 1)
    }
}
