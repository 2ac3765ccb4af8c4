//! A frame's cells without its size in their type, so that drawing is compiled only once.

use super::cell::Cell;
use super::characters::Characters;

pub struct Canvas<'a> {
    pub(super) columns: u8,
    pub(super) rows: u8,
    /// What was drawn, in reading order.
    pub(super) cells: &'a mut [Cell],
    pub(super) characters: Characters,
}
