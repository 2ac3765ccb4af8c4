//! The instructions that the US2066 adds to the HD44780's.

use super::methods::methods;
use crate::controller::Us2066Chip;
use crate::{Direction, Switch};

methods! {
    /// # Only on a US2066
    impl for Us2066Chip;

    /// Sets the brightness, which the datasheet calls contrast, from 0 to 255. The default is 127.
    ///
    /// At 0 the text is dim, but it is still lit. [`init`](Self::init) goes back to the value in
    /// the [`Config`](crate::Config::with_contrast).
    #[doc(alias = "brightness", alias = "dim")]
    pub fn set_contrast(contrast: u8) => configure(|chip| Ok(chip.set_contrast(contrast))),
    dropped: "the next call completes the work";

    /// Moves the text of all rows one column to the left or to the right. Each row is a ring of 20
    /// cells.
    pub fn shift_display(direction: Direction) => shift_display(direction),
    dropped: "the next call completes the work";

    /// Switches autoscroll on or off. While it is on, all the text shifts with each character that
    /// you write, as on an HD44780.
    pub fn set_autoscroll(autoscroll: Switch) => set_autoscroll(autoscroll),
    dropped: "the next call completes the work";
}
