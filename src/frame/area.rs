//! A part of a frame.

/// A rectangle of cells, for a widget to fill.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    pub(super) column: u8,
    pub(super) row: u8,
    pub(super) width: u8,
    pub(super) height: u8,
}

impl Area {
    /// The rectangle whose top left cell is at `column` and `row`.
    pub const fn new(column: u8, row: u8, width: u8, height: u8) -> Self {
        Self { column, row, width, height }
    }

    /// `width` cells of one row, from `column` on.
    pub const fn in_row(column: u8, row: u8, width: u8) -> Self {
        Self::new(column, row, width, 1)
    }
}
