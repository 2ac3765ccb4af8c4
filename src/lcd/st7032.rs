//! The instructions that the ST7032 and ST7036 add to the HD44780's.

use super::methods::methods;
use crate::controller::St7032Chip;
use crate::{Direction, Switch};

methods! {
    impl for St7032Chip;

    /// Sets the contrast, from 0 to 63, which is the darkest. Only a narrow range around the
    /// module's own value is readable. [`init`](Self::init) goes back to that value.
    pub fn set_contrast(contrast: u8) => configure(|chip| chip.set_contrast(contrast)),
    dropped: "the next call completes it";

    /// Shows or hides all the icons. They are hidden by default.
    pub fn set_icon_display(icons: Switch) => configure(|chip| Ok(chip.set_icon_display(icons))),
    dropped: "the next call completes it";

    /// Sets the five icons at `address`, from 0 to 15, to the low five bits of `icons`. The
    /// module's datasheet says which bit is which icon. A recovery restores them.
    pub fn set_icons(address: u8, icons: u8) => configure(|chip| chip.set_icons(address, icons)),
    dropped: "the next call completes it";

    /// Shifts all the text by one column, as on an HD44780.
    pub fn shift_display(direction: Direction) => shift_display(direction),
    dropped: "the next call completes it";

    /// Makes the text shift with each character, as on an HD44780.
    pub fn set_autoscroll(autoscroll: Switch) => set_autoscroll(autoscroll),
    dropped: "the next call completes it";
}
