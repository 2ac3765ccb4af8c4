//! The calls that write text and custom characters.

use super::methods::methods;
use crate::Glyph;
#[cfg(doc)]
use crate::InputError;

methods! {
    /// # Text and custom characters
    impl<C> for C;

    /// Writes text at the cursor. To write a number, use [`write!`](Self::write_fmt).
    ///
    /// ```
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.print("Boiler\n64°C")?;
    /// # sim.assert_rows(&["Boiler", "64°C"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// When a row is full, the text goes on in the next row. After the last row it goes on in the
    /// first one. To cut long text off instead, configure
    /// [`Overflow::Clip`](crate::Overflow::Clip).
    ///
    /// | character | what it does |
    /// | --- | --- |
    /// | `\n` | moves to the start of the next row |
    /// | `\r` | moves to the start of the same row |
    /// | `\t` | writes spaces up to the next column that is a multiple of 4 |
    /// | `\u{0}` to `\u{7}` | shows the [custom character](Self::define_glyph) in that slot |
    ///
    /// The text is Unicode, so write `°` and not its code. Any text is safe: no character is ever
    /// sent as an instruction. For each character, the driver uses the first of these that the
    /// display's [ROM](crate::Rom) has:
    ///
    /// 1. The character itself.
    /// 2. A character with the same look or meaning, such as `"` for `“`.
    /// 3. The letter without its accent, such as `e` for `é`.
    /// 4. The replacement character, which is normally `?`.
    ///
    /// ```
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.print("Café “Zürich”")?; // Most displays show: Cafe "Zürich"
    /// # sim.assert_rows(&["Cafe \"Zürich\""]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Rare characters
    ///
    /// - A character that takes several cells, such as `…` or `ガ`, is never cut. If it does not fit
    ///   in the rest of the row, those cells are blanked and it goes to the next row. With
    ///   `Overflow::Clip`, and in a frame's field, list or marquee, it is left out. If it is wider
    ///   than the whole row or area, it is shown as `?`.
    /// - Other control characters, soft hyphens, zero-width characters and direction marks take no
    ///   cell. An emoji takes one, even if it is a flag or has a skin tone.
    /// - An accented letter from outside the European alphabets, such as `ǎ` in Chinese pinyin, is
    ///   shown as `?`. If it is written with a combining mark, it is shown without its accent.
    /// - Whether `³` becomes `3` or `^3` depends on the character before it. So do not move the
    ///   cursor or call `write_bytes` between a number and its exponent.
    /// - All digits of an exponent have one height. ROM A02 has `¹` but no `⁵`, so it shows `10¹⁵`
    ///   as `10¹?`. Only in a frame with no free slot can the first digit of `x¹²` be at normal
    ///   height.
    /// - After a number, the Russian prefix `м` (milli) is shown as `m` and not as `M` (mega),
    ///   except in a `Terminal`.
    pub fn print(text: &str) => print(text, crate::Font::empty::<S>()),
    dropped: "the first part of the text may be shown, and the cursor is back where it began";

    /// Writes character codes at the cursor, exactly as they are.
    ///
    /// Use it for a code from the chart in your display's datasheet. No code has a special meaning
    /// here, so 0x0A does not start a new row. At the end of a row, the codes wrap or are cut off
    /// as in [`print`](Self::print).
    ///
    /// ```
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.write_bytes(&[b'2', b'1', 0xDF, b'C'])?; // 0xDF is the degree sign of most displays.
    /// # sim.assert_rows(&["21°C"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "write")]
    pub fn write_bytes(codes: &[u8]) => write_bytes(codes),
    dropped: "the first part of the codes may be shown, and the cursor is back where it began";

    /// Blanks the screen, and puts the cursor at (0, 0). It also undoes any shift of the display.
    ///
    /// Clearing and printing in a loop makes the screen flicker. A [`Frame`](crate::Frame) avoids
    /// that.
    pub fn clear() => clear(),
    dropped: "the old text may still be shown, until the next call clears it";

    /// Blanks `row`, and puts the cursor at its start.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if the screen has no such row.
    pub fn clear_row(row: u8) => clear_row(row),
    dropped: "a part of the row may be blank";

    /// Blanks the cells from the cursor to the end of its row. The cursor stays where it is.
    ///
    /// Call it after a value whose length changes, to remove what is left of the old value. If the
    /// last text has filled its row, the call blanks nothing.
    ///
    /// ```
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.print("121.5°C")?;
    /// lcd.set_cursor(0, 0)?;
    /// lcd.print("21.5°C")?;
    /// lcd.clear_to_end_of_row()?; // Without this, the screen would show "21.5°CC".
    /// # sim.assert_rows(&["21.5°C"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn clear_to_end_of_row() => clear_to_end_of_row(),
    dropped: "a part of the row may be blank";

    /// Loads a custom character into `slot`. The cursor stays where it is.
    ///
    /// To show it, print the character that has the number of the slot: `\u{0}` to `\u{7}`. Most
    /// displays have 8 slots, from 0 to 7. With 5x10 dots, and on an HD66717, there are 4. While a
    /// slot holds a glyph of a frame's font or widgets, its number shows the replacement character.
    ///
    /// During the call, a visible cursor may flash in another cell (inferred). A flush hides the
    /// cursor while it loads a frame's glyphs.
    ///
    /// ```
    /// # use hd44780_lcd::Glyph;
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.define_glyph(1, &Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]))?;
    /// lcd.print("I \u{1} LCDs")?;
    /// # sim.assert_rows(&["I \u{1} LCDs"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InputError::Slot`] if the display has no such slot.
    #[doc(alias = "createChar", alias = "CGRAM")]
    pub fn define_glyph(slot: u8, glyph: &Glyph) => define_glyph(slot, glyph),
    dropped: "the slot may hold a mix of the old and the new rows until it is defined again";
}
