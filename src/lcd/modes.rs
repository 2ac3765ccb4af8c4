//! The calls that move the cursor and set the modes.

use super::methods::methods;
#[cfg(doc)]
use crate::InputError;
use crate::{CursorStyle, Direction, Switch, TextDirection};

methods! {
    /// # The cursor and the modes
    impl<C> for C;

    /// Moves the cursor to `column` and `row`. Both count from 0, so (0, 0) is the top left cell.
    ///
    /// If the display is shifted, the position moves with the text: it names the cell that would be
    /// there with no shift.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if the position is outside the screen.
    #[doc(alias = "setCursor")]
    pub fn set_cursor(column: u8, row: u8) => set_cursor(column, row),
    dropped: "the next call completes the work";

    /// Puts the cursor at (0, 0), and undoes any shift of the display. The text is kept.
    pub fn home() => home(),
    dropped: "the next call completes the work";

    /// Moves the cursor one cell to the left or to the right.
    ///
    /// At the edge of the screen it wraps to another row, as text does. With
    /// [`Overflow::Clip`](crate::Overflow::Clip) it stays at the edge.
    pub fn move_cursor(direction: Direction) => move_cursor(direction),
    dropped: "the next call completes the work";

    /// Shows the cursor as an underline or a blinking block, or hides it. It is hidden by default.
    #[doc(alias = "cursor", alias = "noCursor", alias = "blink", alias = "noBlink")]
    pub fn set_cursor_style(style: CursorStyle) => set_cursor_style(style),
    dropped: "the next call completes the work";

    /// Shows or hides all the text. The display keeps the text while it is hidden. This does not
    /// switch the backlight.
    #[doc(alias = "display", alias = "noDisplay")]
    pub fn set_display(display: Switch) => set_display(display),
    dropped: "the next call completes the work";

    /// Chooses whether text is written from left to right or from right to left. The call does not
    /// move the cursor.
    ///
    /// From right to left, each new row starts at its right edge, but `clear` and `home` still put
    /// the cursor at the top *left*. So call `set_cursor(15, 0)` on a 16x2 before you print, or all
    /// but the first character go to the next row. A frame has no direction: it is always drawn
    /// from left to right.
    #[doc(alias = "leftToRight", alias = "rightToLeft")]
    pub fn set_text_direction(direction: TextDirection) => set_text_direction(direction),
    dropped: "the next call completes the work";
}
