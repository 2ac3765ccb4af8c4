//! The calls that only the HD44780 and its clones have.

use embedded_hal::delay::DelayNs;

use super::Hd44780;
use super::methods::methods;
#[cfg(doc)]
use crate::InputError;
use crate::bus::{Bus, ReadBus};
use crate::controller::Hd44780Chip;
use crate::{Direction, Error, Switch, TallGlyph};

methods! {
    /// # Only on an HD44780
    impl for Hd44780Chip;

    /// Moves the text of all rows one column to the left or to the right. The cursor moves with the
    /// text.
    ///
    /// The controller has 40 cells for each row of a two-row display, even if the screen shows
    /// fewer. To write to all of them and scroll them into view, configure the display as
    /// [`LCD_40X2`](crate::Geometry::LCD_40X2). To scroll only one row, use
    /// [`Frame::marquee`](crate::Frame::marquee).
    #[doc(alias = "scroll", alias = "scrollDisplayLeft", alias = "scrollDisplayRight")]
    pub fn shift_display(direction: Direction) => shift_display(direction),
    dropped: "the next call completes the work";

    /// Switches autoscroll on or off. While it is on, all the text shifts by one column with each
    /// character that you write, so the cursor seems to stand still.
    ///
    /// Text of any length then stays in its row, and the column that [`cursor`](Self::cursor)
    /// returns stops at the last one. The other rows shift too.
    ///
    /// On a display with four rows, text that leaves a row on the left comes into view two rows
    /// away. That is because those two rows are one [line](Self#terms) of the controller.
    ///
    /// # Errors
    ///
    /// [`InputError::Autoscroll`] if you switch it on for a 40x4 display.
    #[doc(alias = "autoscroll", alias = "noAutoscroll")]
    pub fn set_autoscroll(autoscroll: Switch) => set_autoscroll(autoscroll),
    dropped: "the next call completes the work";

    /// Loads a custom character of 5x10 dots into `slot`, which is from 0 to 3.
    ///
    /// # Errors
    ///
    /// - [`InputError::CharacterSize`] unless the display is configured with
    ///   [`CharacterSize::Dots5x10`](crate::CharacterSize::Dots5x10).
    /// - [`InputError::Slot`] if `slot` is over 3.
    pub fn define_tall_glyph(slot: u8, glyph: &TallGlyph) => define_tall_glyph(slot, glyph),
    dropped: "the slot may hold a mix of the old and the new rows until it is defined again";
}

/// # Only on an HD44780, with a bus that reads
impl<B: Bus, D: DelayNs, const S: bool> Hd44780<B, D, S> {
    /// Reads the custom character of 5x10 dots in `slot` from the display. The cursor stays where
    /// it is.
    ///
    /// # Errors
    ///
    /// - [`InputError::CharacterSize`] unless the display is configured with
    ///   [`CharacterSize::Dots5x10`](crate::CharacterSize::Dots5x10).
    /// - [`InputError::Slot`] if `slot` is over 3.
    /// - [`InputError::NotReadable`] if the bus cannot read.
    pub fn read_tall_glyph(&mut self, slot: u8) -> Result<TallGlyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 11];
        self.state.ensure_tall()?;
        self.read_slot(slot, &mut rows).map(|()| TallGlyph::new(rows))
    }
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal_async::delay::DelayNs;

    use super::{Error, TallGlyph};
    use crate::asynch::{Bus, Hd44780, ReadBus};

    /// # Only on an HD44780, with a bus that reads
    impl<B: Bus, D: DelayNs, const S: bool> Hd44780<B, D, S> {
        /// Does the same as the blocking [`read_tall_glyph`](crate::Lcd::read_tall_glyph). If the
        /// future is dropped, the screen is unchanged.
        pub async fn read_tall_glyph(&mut self, slot: u8) -> Result<TallGlyph, Error<B::Error>>
        where
            B: ReadBus,
        {
            let mut rows = [0; 11];
            self.state.ensure_tall()?;
            self.read_slot(slot, &mut rows).await.map(|()| TallGlyph::new(rows))
        }
    }
}
