//! The HD44780's instruction set, most of which the HD66717 shares.

use super::methods::methods;
use crate::controller::{Address, Hd44780Chip};
use crate::{CursorStyle, Direction, Glyph, Switch, TallGlyph, TextDirection};

methods! {
    impl<C> for C;

    /// Initialises the display. Afterwards it is on and blank, and every mode has its default.
    ///
    /// This call is optional, because a new driver initialises the display when it is first used.
    /// It follows the datasheet's sequence, which works from any state of the controller and the
    /// pins. Most of its time is the [power-on time](crate::Timing::with_power_on_ms), which is
    /// 50 ms by default.
    #[doc(alias = "begin")]
    pub fn init() => init(),
    dropped: "the screen may be blank or still show its old text, and the next call initialises";

    /// Initialises the display like [`init`](Self::init), but keeps the text that is on the screen.
    ///
    /// Use it in a program that is started again and again, or after a deep sleep of the
    /// microcontroller. The cursor starts at (0, 0).
    ///
    /// An HD66717 on a 4-bit bus still loses its text if the driver has its reset pin.
    pub fn init_without_clearing() => init_without_clearing(),
    dropped: "the next call completes the work";

    /// Makes the display work again after noise on the E line or a loss of power.
    ///
    /// It restores the [nibble phase](Self#terms), the modes and the cursor. It does not clear the
    /// screen, and it takes about as long as [`init`](Self::init).
    ///
    /// The driver does not know what the screen should show, so print your text and define your
    /// custom characters again afterwards. If you draw in a frame, call [`recover`](Self::recover)
    /// instead, which does all of that.
    pub fn resync() => resync(),
    dropped: "the next call completes the work";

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

    /// Puts the cursor at (0, 0), and undoes any shift of the display. The text is kept.
    pub fn home() => home(),
    dropped: "the next call completes the work";

    /// Moves the cursor to `column` and `row`. Both count from 0, so (0, 0) is the top left cell.
    ///
    /// A position outside the screen gives [`InputError::Position`](crate::InputError::Position).
    /// If the display is shifted, the position moves with the text: it names the cell that would be
    /// there with no shift.
    #[doc(alias = "setCursor")]
    pub fn set_cursor(column: u8, row: u8) => set_cursor(column, row),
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
    #[doc(alias = "leftToRight", alias = "rightToLeft")]
    pub fn set_text_direction(direction: TextDirection) => set_text_direction(direction),
    dropped: "the next call completes the work";

    /// Loads a custom character into `slot`. The cursor stays where it is.
    ///
    /// To show it, print the character that has the number of the slot: `\u{0}` to `\u{7}`. Most
    /// displays have 8 slots, from 0 to 7. With 5x10 dots, and on an HD66717, there are 4.
    ///
    /// ```
    /// # use hd44780_lcd::Glyph;
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.define_glyph(1, &Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]))?;
    /// lcd.print("I \u{1} LCDs")?;
    /// # sim.assert_rows(&["I \u{1} LCDs"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "createChar", alias = "CGRAM")]
    pub fn define_glyph(slot: u8, glyph: &Glyph) => define_glyph(slot, glyph),
    dropped: "the slot may hold a mix of the old and the new rows until it is defined again";

    /// Writes character codes straight to DDRAM, the memory for the text, starting at `address`.
    /// The cursor stays where it is.
    ///
    /// It can also reach the addresses that the screen does not show. All the codes must fit in one
    /// [line](Self#terms) of DDRAM. [`Geometry::address`](crate::Geometry::address) gives the
    /// address of a cell.
    #[doc(alias = "DDRAM")]
    pub fn write_ddram(address: u8, codes: &[u8]) => write_ram(Address::ddram(address), codes),
    dropped: "the first part of the codes may be shown";

    /// Writes rows of dots straight to CGRAM, the memory for custom characters, starting at
    /// `address`. The cursor stays where it is.
    ///
    /// To load a whole character, [`define_glyph`](Self::define_glyph) is simpler.
    pub fn write_cgram(address: u8, rows: &[u8]) => write_ram(Address::cgram(address), rows),
    dropped: "the first part of the rows may be shown";

    /// Fills `codes` from DDRAM, the memory for the text, starting at `address`. The cursor stays
    /// where it is.
    ///
    /// All the codes must come from one [line](Self#terms) of DDRAM.
    /// [`Geometry::address`](crate::Geometry::address) gives the address of a cell.
    pub fn read_ddram(address: u8, codes: &mut [u8]) where ReadBus
        => read_ram(Address::ddram(address), codes),
    dropped: "the screen is unchanged";

    /// Fills `rows` from CGRAM, the memory for custom characters, starting at `address`. The cursor
    /// stays where it is.
    pub fn read_cgram(address: u8, rows: &mut [u8]) where ReadBus
        => read_ram(Address::cgram(address), rows),
    dropped: "the screen is unchanged";

    pub(in crate::lcd) fn read_slot(slot: u8, rows: &mut [u8]) where ReadBus => read_slot(slot, rows),
    dropped: "the screen is unchanged";

    /// Sends any byte as an instruction. Use it for the extra instructions that some clones of the
    /// HD44780 have.
    ///
    /// The call sends nothing after the byte, so you can send a sequence with several calls. The
    /// driver does not interpret the byte. It sets the address again before it next writes text,
    /// but it does not know if you have changed a mode. After 0x01, 0x02 or 0x03, it waits as long
    /// as after a clear.
    ///
    /// For instructions that must be sent again after a loss of power, use
    /// [`ExtraInit`](crate::ExtraInit).
    #[doc(alias = "command")]
    pub fn raw_instruction(instruction: u8) => raw_instruction(instruction),
    dropped: "the instruction may or may not have been sent";

    /// Sends one data byte, without setting an address first. Use it for the parameter of a
    /// [`raw_instruction`](Self::raw_instruction).
    pub fn raw_data(byte: u8) => raw_data(byte),
    dropped: "the byte may or may not have been sent";
}

methods! {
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
    /// away. That is because those two rows are one [line](Self#terms) of the controller. A 40x4
    /// display cannot autoscroll.
    #[doc(alias = "autoscroll", alias = "noAutoscroll")]
    pub fn set_autoscroll(autoscroll: Switch) => set_autoscroll(autoscroll),
    dropped: "the next call completes the work";

    /// Loads a custom character of 5x10 dots into `slot`, which is from 0 to 3.
    ///
    /// The display must be configured with
    /// [`CharacterSize::Dots5x10`](crate::CharacterSize::Dots5x10).
    pub fn define_tall_glyph(slot: u8, glyph: &TallGlyph) => define_tall_glyph(slot, glyph),
    dropped: "the slot may hold a mix of the old and the new rows until it is defined again";
}
