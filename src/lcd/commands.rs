//! The HD44780's instruction set, most of which the HD66717 shares.

use super::methods::methods;
use crate::controller::{Address, Hd44780Chip};
use crate::{CursorStyle, Direction, Glyph, Switch, TallGlyph, TextDirection};

methods! {
    impl<C> for C;

    /// Runs the datasheet's initialisation, from any state of the controller and the pins.
    /// It leaves the display on and clear, with every mode at its default.
    pub fn init() => init(),
    dropped: "the screen may be blank or still show its old text, and the next call initialises";

    /// Initialises like [`init`](Self::init), but keeps the text that is on the screen.
    ///
    /// Use it in a program that is started again and again, or after a deep sleep of the
    /// microcontroller. The cursor starts at (0, 0). An HD66717 on a 4-bit bus loses its text all
    /// the same if the driver has its reset pin.
    pub fn init_without_clearing() => init_without_clearing(),
    dropped: "the next call completes it";

    /// Restores the nibble phase, the modes and the cursor, after a spike on E or a loss of power.
    ///
    /// It does not clear, and it takes about as long as [`init`](Self::init). It cannot know what
    /// the screen should show, so print your text and define your custom characters again. With a
    /// frame, [`recover`](Self::recover) does all of that.
    pub fn resync() => resync(),
    dropped: "the next call completes it";

    /// Writes text at the cursor. Any text is safe, and none of it becomes an instruction.
    ///
    /// Rows fill in reading order, and wrap or clip as [configured](crate::Overflow). LF starts
    /// the next row, CR goes back to the start of this one, and a tab pads to every fourth column.
    /// U+0000 to U+0007 are the glyph slots. Any other character takes the first of: its ROM code,
    /// a code of the same look or meaning, its unaccented letter, the replacement character.
    ///
    /// ```
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.print("Café “Zürich”\n−5 °C")?;
    /// sim.assert_rows(&["Cafe \"Zürich\"", "-5 °C"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn print(text: &str) => print(text),
    dropped: "any first part of the text may be shown, and the cursor is back where it began";

    /// Writes character codes at the cursor, and interprets none of them. Rows wrap or clip as in
    /// [`print`](Self::print).
    pub fn write_bytes(codes: &[u8]) => write_bytes(codes),
    dropped: "any first part of the codes may be shown, and the cursor is back where it began";

    /// Blanks the screen, undoes any shift, and puts the cursor at (0, 0).
    pub fn clear() => clear(),
    dropped: "the old text may still be shown, until the next call clears it";

    /// Blanks `row`, and puts the cursor at its start.
    pub fn clear_row(row: u8) => clear_row(row),
    dropped: "a part of the row may be blank";

    /// Blanks the cells from the cursor to the end of its row. The cursor stays where it is.
    /// After text that has filled its row, there is nothing to blank.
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

    /// Undoes any shift and puts the cursor at (0, 0).
    pub fn home() => home(),
    dropped: "the next call completes it";

    /// Moves the cursor. Columns and rows count from 0, on the unshifted picture.
    pub fn set_cursor(column: u8, row: u8) => set_cursor(column, row),
    dropped: "the next call completes it";

    /// Moves the cursor by one cell. At an edge it wraps as text does, or stays if text is clipped.
    pub fn move_cursor(direction: Direction) => move_cursor(direction),
    dropped: "the next call completes it";

    /// Chooses how the cursor is drawn.
    pub fn set_cursor_style(style: CursorStyle) => set_cursor_style(style),
    dropped: "the next call completes it";

    /// Shows or hides the text, which is kept either way.
    pub fn set_display(display: Switch) => set_display(display),
    dropped: "the next call completes it";

    /// Chooses the way the cursor moves as text is written. It stays on its cell.
    pub fn set_text_direction(direction: TextDirection) => set_text_direction(direction),
    dropped: "the next call completes it";

    /// Loads a custom character, which the character `slot` (U+0000 to U+0007) then shows.
    /// There are 8 slots, or 4 with 5x10 dots and on an HD66717. The cursor stays where it is.
    ///
    /// ```
    /// # use hd44780_lcd::Glyph;
    #[doc = include_str!("../doc/lcd.txt")]
    /// lcd.define_glyph(1, &Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]))?;
    /// lcd.print("I \u{1} LCDs")?;
    /// # sim.assert_rows(&["I \u{1} LCDs"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn define_glyph(slot: u8, glyph: &Glyph) => define_glyph(slot, glyph),
    dropped: "the slot may hold a mix of the old and the new rows until it is defined again";

    /// Writes character codes from a DDRAM address on, on or off the glass, within one line of the
    /// RAM. The cursor stays where it is.
    pub fn write_ddram(address: u8, codes: &[u8]) => write_ram(Address::ddram(address), codes),
    dropped: "any first part of the codes may be shown";

    /// Writes glyph rows from a CGRAM address on. The cursor stays where it is.
    pub fn write_cgram(address: u8, rows: &[u8]) => write_ram(Address::cgram(address), rows),
    dropped: "any first part of the rows may be shown";

    /// Reads character codes from a DDRAM address on, within one line of the RAM;
    /// [`Geometry::address`](crate::Geometry::address) gives a cell's. The cursor stays where it is.
    pub fn read_ddram(address: u8, codes: &mut [u8]) where ReadBus
        => read_ram(Address::ddram(address), codes),
    dropped: "the screen is unchanged";

    /// Reads glyph rows from a CGRAM address on. The cursor stays where it is.
    pub fn read_cgram(address: u8, rows: &mut [u8]) where ReadBus
        => read_ram(Address::cgram(address), rows),
    dropped: "the screen is unchanged";

    pub(in crate::lcd) fn read_slot(slot: u8, rows: &mut [u8]) where ReadBus => read_slot(slot, rows),
    dropped: "the screen is unchanged";

    /// Sends any instruction, for the extras of a clone, and nothing after it.
    ///
    /// The driver does not interpret it: it sets the address again before its next write, but does
    /// not learn of a changed mode. 0x01 to 0x03 get the wait of a clear.
    pub fn raw_instruction(instruction: u8) => raw_instruction(instruction),
    dropped: "the instruction may or may not have been sent";

    /// Sends a data byte with no address, as the argument of a raw instruction.
    pub fn raw_data(byte: u8) => raw_data(byte),
    dropped: "the byte may or may not have been sent";
}

methods! {
    impl for Hd44780Chip;

    /// Shifts the whole picture by one column. The cursor keeps its place in the text.
    ///
    /// To scroll rows longer than the glass, configure a two-row panel as
    /// [`LCD_40X2`](crate::Geometry::LCD_40X2).
    pub fn shift_display(direction: Direction) => shift_display(direction),
    dropped: "the next call completes it";

    /// Makes all the text shift with each character, so that the cursor seems to stand still.
    ///
    /// Text of any length then keeps to its row, and [`cursor`](Self::cursor) stops at the last
    /// column. The other rows shift too. On a panel with four rows, text that leaves a row on the
    /// left comes into view two rows away, because those two rows are one line of the controller.
    pub fn set_autoscroll(autoscroll: Switch) => set_autoscroll(autoscroll),
    dropped: "the next call completes it";

    /// Loads a 5x10 character into slot 0 to 3. Needs
    /// [`CharacterSize::Dots5x10`](crate::CharacterSize::Dots5x10).
    pub fn define_tall_glyph(slot: u8, glyph: &TallGlyph) => define_tall_glyph(slot, glyph),
    dropped: "the slot may hold a mix of the old and the new rows until it is defined again";
}
