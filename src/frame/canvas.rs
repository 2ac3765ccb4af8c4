//! A frame's cells without its size in their type, so that drawing is compiled only once.

use super::cell::Cell;
use super::characters::Characters;
use super::pen::MakeRoom;
use crate::text::cursor::Cursor;

pub struct Canvas<'a> {
    pub(super) columns: u8,
    pub(super) rows: u8,
    /// What was drawn, in reading order.
    pub(super) cells: &'a mut [Cell],
    pub(super) state: &'a State,
}

/// How a frame draws text.
#[derive(Clone, Debug)]
pub(super) struct State {
    pub characters: Characters,
    /// What a frame that scrolls does when text passes its last row. It is a function, so that
    /// other frames do not link it.
    pub make_room: Option<MakeRoom>,
    /// Where the next character is drawn.
    pub cursor: Cursor,
    pub clips: bool,
    /// 5x10 dots, where two codes show each slot.
    pub is_tall: bool,
}
