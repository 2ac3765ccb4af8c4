//! The instructions that the ST7032 and ST7036 add to the HD44780's.

use super::methods::methods;
#[cfg(doc)]
use crate::InputError;
use crate::controller::St7032Chip;
use crate::{Direction, Switch};

methods! {
    /// # Only on an ST7032 or ST7036
    impl for St7032Chip;

    /// Sets the contrast, from 0 to 63. A higher value is darker.
    ///
    /// The text is readable only in a narrow range around the value in the module's `Config`.
    /// [`init`](Self::init) goes back to that value.
    ///
    /// # Errors
    ///
    /// [`InputError::Contrast`] if `contrast` is over 63.
    #[doc(alias = "setContrast")]
    pub fn set_contrast(contrast: u8) => configure(|chip| chip.set_contrast(contrast)),
    dropped: "the next call completes the work";

    /// Shows or hides all the icons, which are fixed symbols that some modules have. They are
    /// hidden by default, unless the `Config` has [`with_icons`](crate::Config::with_icons).
    pub fn set_icon_display(icons: Switch) => configure(|chip| Ok(chip.set_icon_display(icons))),
    dropped: "the next call completes the work";

    /// Switches the five icons at `address`, which is from 0 to 15. Each of the low five bits of
    /// `icons` is one icon.
    ///
    /// The module's datasheet says which bit is which icon. A recovery restores the icons.
    ///
    /// # Errors
    ///
    /// [`InputError::Address`] if `address` is over 15.
    pub fn set_icons(address: u8, icons: u8) => configure(|chip| chip.set_icons(address, icons)),
    dropped: "the next call completes the work";

    /// Moves the text of all rows one column to the left or to the right, as on an HD44780.
    pub fn shift_display(direction: Direction) => shift_display(direction),
    dropped: "the next call completes the work";

    /// Switches autoscroll on or off. While it is on, all the text shifts with each character that
    /// you write, as on an HD44780.
    ///
    /// # Errors
    ///
    /// [`InputError::Autoscroll`] if you switch it on for a 40x4 display.
    pub fn set_autoscroll(autoscroll: Switch) => set_autoscroll(autoscroll),
    dropped: "the next call completes the work";
}
