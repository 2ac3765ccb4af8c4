//! Making a frame, and drawing text and custom characters in it.

use core::fmt;

use super::cell::Cell;
use super::characters::Characters;
use super::flush::Sent;
use super::slots::Slots;
use super::{Frame, TextState};
use crate::controller::SLOT_COUNT;
use crate::error::ensure;
use crate::text::cursor::Cursor;
use crate::{CharacterSize, Config, CursorStyle, Font, Glyph, InputError, Overflow};

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Makes a blank frame that has no font.
    ///
    /// Pass the same `config` as to the display. The frame takes the character ROM and the
    /// [`Overflow`] rule from it. `COLUMNS` and `ROWS` must be those of the display, as in
    /// `Frame::<16, 2>::new(&config)`.
    #[doc(alias = "framebuffer")]
    pub const fn new<const S: bool>(config: &Config<S>) -> Self {
        const {
            let fits = matches!((COLUMNS, ROWS), (1..=80, 1..=2) | (1..=40, 3..=4));
            assert!(fits, "no display is this size: write Frame::<COLUMNS, ROWS>");
        }
        let state = TextState {
            cursor: Cursor::START,
            clips: matches!(config.overflow(), Overflow::Clip),
            is_tall: matches!(config.module().character_size, CharacterSize::Dots5x10),
            make_room: None,
            characters: Characters { rom: config.rom(), font: Font::empty::<S>() },
        };
        Self::blank(state, Sent::NOTHING)
    }

    /// Gives the frame a font, for the characters that the display's ROM lacks. This clears
    /// anything that has been drawn.
    #[must_use]
    pub const fn with_font(self, font: &'static Font) -> Self {
        // Cells and slots name glyphs by their place in the font, so all of them start anew.
        let characters = Characters { font, ..self.state.characters };
        Self::blank(
            TextState { characters, cursor: Cursor::START, ..self.state },
            self.sent.for_new_font(),
        )
    }

    /// Blanks every cell, puts the drawing position at (0, 0), and hides the frame's
    /// [visible cursor](Self::show_cursor). It sends nothing.
    pub const fn clear(&mut self) {
        self.cells = [[Cell::SPACE; COLUMNS]; ROWS];
        self.state.cursor = Cursor::START;
        self.visible_cursor = None;
        self.sent.slots.forget_widgets();
    }

    /// Moves the *drawing position*, which is where the next character goes. Columns and rows count
    /// from 0.
    ///
    /// The drawing position is not shown. For a cursor that the user can see, call
    /// [`show_cursor`](Self::show_cursor).
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if the position is outside the frame.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), InputError> {
        self.state.cursor = Cursor::checked((column, row), self.grid())?;
        Ok(())
    }

    /// Returns the drawing position, which is the column and the row that the next character goes
    /// to.
    pub fn cursor(&self) -> (u8, u8) {
        let (column, row) = self.state.cursor.position(self.grid());
        // A frame that scrolls may be waiting to do so.
        (column, row.min(ROWS as u8 - 1))
    }

    /// Makes a visible cursor part of the frame, for example to mark the digit that is being
    /// edited.
    ///
    /// The next flush moves the display's cursor there and gives it this style. So do not also use
    /// the display's own `set_cursor` and `set_cursor_style` while a frame shows a cursor. A flush
    /// of another frame that has no cursor takes it away.
    ///
    /// It is hidden while a flush writes, and comes back when the flush has ended. So it cannot show
    /// in a polled frame that never rests.
    ///
    /// ```
    /// # use hd44780_lcd::{CursorStyle, Frame};
    #[doc = include_str!("../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    /// frame.print("Alarm 07:30");
    /// frame.show_cursor(7, 0, CursorStyle::Blink)?;
    /// lcd.flush(&mut frame)?;
    /// # assert_eq!(sim.cursor(), Some((7, 0)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if the position is outside the frame.
    pub fn show_cursor(
        &mut self,
        column: u8,
        row: u8,
        style: CursorStyle,
    ) -> Result<(), InputError> {
        Cursor::checked((column, row), self.grid())?;
        self.visible_cursor = Some(((column, row), style));
        Ok(())
    }

    /// Takes the frame's visible cursor away. The next flush hides it on the screen.
    pub fn hide_cursor(&mut self) {
        self.visible_cursor = None;
    }

    /// Draws text at the drawing position, by the rules of [`Lcd::print`](crate::Lcd::print). A
    /// character that the ROM lacks is taken from the frame's font, if the font has it.
    pub fn print(&mut self, text: &str) {
        let mut pen = self.pen();
        pen.print(text);
        self.state.cursor = pen.cursor();
    }

    /// Draws character codes exactly as they are. A code below 16 shows a custom character, as it
    /// does on the display.
    pub fn write_bytes(&mut self, codes: &[u8]) {
        let shift = u8::from(self.state.is_tall);
        let mut pen = self.pen();
        for &code in codes {
            pen.put(if code < 16 {
                Cell::slot((code % SLOT_COUNT) >> shift)
            } else {
                Cell::code(code)
            });
        }
        self.state.cursor = pen.cursor();
    }

    /// Draws formatted text. You call it through `write!(frame, ...)`.
    ///
    /// You do not have to import `core::fmt::Write`. The `?` operator turns its error into the
    /// display's [`Error`](crate::Error).
    ///
    /// # Errors
    ///
    /// [`InputError::Format`] if the `Display` implementation of a value fails. The text up to that
    /// point stays in the frame.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), InputError> {
        fmt::write(self, text).map_err(|_| InputError::Format)
    }

    /// Puts a custom character of your own in `slot`. To show it, print the character that has the
    /// number of the slot: `\u{0}` to `\u{7}`.
    ///
    /// The next flush loads it into the display, and a recovery restores it. The frame does not use
    /// the slot for anything else until you [release](Self::release_slot) it.
    ///
    /// # Errors
    ///
    /// [`InputError::Slot`] if `slot` is over 7. If the display has only four slots, a flush gives
    /// that error for the slots 4 to 7.
    #[doc(alias = "createChar")]
    pub fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), InputError> {
        self.sent.use_slots();
        self.change_slot(slot, |slots, shadow| slots.define(slot, glyph, shadow))
    }

    /// Tells the frame never to use `slot`, because you fill it yourself with
    /// [`Lcd::define_glyph`](crate::Lcd::define_glyph).
    ///
    /// A recovery cannot restore such a slot. It can restore one that you fill with the frame's own
    /// [`define_glyph`](Self::define_glyph).
    ///
    /// If you do not reserve it, the frame takes the slot when no other is free. It never takes one
    /// that its own text shows with `\u{0}` to `\u{7}`. But if it has already filled that slot, those
    /// cells show `?` until you define the slot.
    ///
    /// # Errors
    ///
    /// [`InputError::Slot`] if `slot` is over 7. If the display has only four slots, a flush gives
    /// that error for the slots 4 to 7.
    pub fn reserve_slot(&mut self, slot: u8) -> Result<(), InputError> {
        self.change_slot(slot, |slots, shadow| slots.reserve(slot, shadow))
    }

    /// Lets the frame use `slot` for its font and its widgets again, after you have defined or
    /// reserved it.
    ///
    /// # Errors
    ///
    /// [`InputError::Slot`] if `slot` is over 7.
    pub fn release_slot(&mut self, slot: u8) -> Result<(), InputError> {
        self.change_slot(slot, |slots, shadow| slots.release(slot, shadow))
    }

    /// Returns how many cells showed a stand-in after the last flush.
    ///
    /// A *stand-in* is a character from the ROM that is shown when no slot is free for a glyph. For
    /// a letter it is a similar character, such as `e` for `é`. For a part of a widget it is the
    /// nearest ASCII character. If nothing is similar, it is the replacement character.
    ///
    /// A bar or a big digit may take the slot of a letter that has a stand-in. The letter does not get
    /// it back until its cell changes, or you clear the frame and draw it with no bars or big digits.
    pub fn stand_ins(&self) -> usize {
        self.sent.slots.stand_ins(self.shadow.as_flattened())
    }

    const fn blank(state: TextState, sent: Sent) -> Self {
        let cells = [[Cell::SPACE; COLUMNS]; ROWS];
        Self { cells, shadow: cells, state, visible_cursor: None, sent }
    }

    fn change_slot(
        &mut self,
        slot: u8,
        change: impl FnOnce(&mut Slots, &mut [Cell]),
    ) -> Result<(), InputError> {
        ensure(slot < SLOT_COUNT, InputError::Slot)?;
        change(&mut self.sent.slots, self.shadow.as_flattened_mut());
        Ok(())
    }
}
