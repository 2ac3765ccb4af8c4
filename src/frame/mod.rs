//! Draw into RAM, and then send only what has changed.

mod area;
mod canvas;
mod cell;
mod characters;
mod check;
mod flush;
mod pen;
mod read_back;
mod rows;
mod slots;
mod widgets;

pub use area::Area;
pub(crate) use check::Check;
pub use check::Health;
pub use read_back::Row;
pub use widgets::{Align, ListState};

use core::fmt;

use crate::controller::SLOT_COUNT;
use crate::error::ensure;
use crate::text::cursor::{Cursor, Grid, Position};
use crate::{CharacterSize, Config, CursorStyle, Font, Glyph, InputError, Overflow};
use canvas::Canvas;
use cell::Cell;
use characters::Characters;
use flush::{Flush, Sent};
use pen::{MakeRoom, Pen};
use slots::Slots;

/// A copy of the whole screen in the RAM of your microcontroller. It is also known as a
/// framebuffer.
///
/// You draw into the frame, and then [`flush`](crate::Lcd::flush) it to the display. A flush sends
/// only the cells that have changed. A *cell* is the place of one character. So you can clear the
/// frame and draw everything again as often as you like, and nothing flickers.
///
/// ```
/// use hd44780_lcd::{Area, Font, Frame};
#[doc = include_str!("../doc/lcd.txt")]
///
/// // The same `config` as the display's.
/// let mut frame = Frame::<16, 2>::new(&config).with_font(&Font::LATIN);
/// for degrees in 19..22 {
///     frame.clear();
///     write!(frame, "Température {degrees}°C")?;
///     frame.horizontal_bar(Area::in_row(0, 1, 16), degrees, 40)?;
///     lcd.flush(&mut frame)?;
/// }
/// # assert!(sim.rows()[0].ends_with("rature 21°C"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A *widget* is a method that draws something in an [`Area`], such as a bar, a list or big digits.
/// It replaces everything in its area, and does not move the drawing position. If a part of the
/// area is outside the frame, it returns [`InputError::Position`] and changes nothing.
///
/// With a [`Font`], a frame can show characters that are not built into the display. It loads their
/// *glyphs*, which are their patterns of dots, into the display's 8 *slots* for custom characters.
/// The widgets use the same slots, and the frame shares them out for you.
#[derive(Clone, Debug)]
#[doc(alias = "framebuffer")]
pub struct Frame<const COLUMNS: usize, const ROWS: usize> {
    cells: [[Cell; COLUMNS]; ROWS],
    /// The cells as they were sent.
    shadow: [[Cell; COLUMNS]; ROWS],
    state: State,
    visible_cursor: Option<(Position, CursorStyle)>,
    sent: Sent,
}

/// How a frame draws text.
#[derive(Clone, Debug)]
struct State {
    characters: Characters,
    /// What a frame that scrolls does when text passes its last row. It is a function, so that
    /// other frames do not link it.
    make_room: Option<MakeRoom>,
    /// Where the next character is drawn.
    cursor: Cursor,
    clips: bool,
    /// 5x10 dots, where two codes show each slot.
    is_tall: bool,
}

/// A frame of any size, as a display sees it.
pub(crate) trait Flushable {
    fn as_flush(&mut self) -> Flush<'_>;
}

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
        let state = State {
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
            State { characters, cursor: Cursor::START, ..self.state },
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
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), InputError> {
        fmt::write(self, text).map_err(|_| InputError::Format)
    }

    /// Puts a custom character of your own in `slot`. To show it, print the character that has the
    /// number of the slot: `\u{0}` to `\u{7}`.
    ///
    /// The next flush loads it into the display, and a recovery restores it. The frame does not use
    /// the slot for anything else until you [release](Self::release_slot) it. If the display has
    /// only four slots, a flush refuses a frame that uses the slots 4 to 7.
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
    pub fn reserve_slot(&mut self, slot: u8) -> Result<(), InputError> {
        self.change_slot(slot, |slots, shadow| slots.reserve(slot, shadow))
    }

    /// Lets the frame use `slot` for its font and its widgets again, after you have defined or
    /// reserved it.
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

    const fn blank(state: State, sent: Sent) -> Self {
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

    fn grid(&self) -> Grid {
        let grid = Grid::left_to_right(COLUMNS as u8, ROWS as u8, self.state.clips);
        Grid { endless: self.state.make_room.is_some(), ..grid }
    }

    fn pen(&mut self) -> Pen<'_> {
        let (grid, cursor, make_room) = (self.grid(), self.state.cursor, self.state.make_room);
        Pen::on_whole(self.canvas(), grid, cursor, make_room)
    }

    /// The pen for a widget that is made of blocks, which need slots.
    fn pen_for_blocks(&mut self, area: Area) -> Result<Pen<'_>, InputError> {
        self.sent.use_slots();
        self.sent.slots.note_widget();
        Pen::on_blank(self.canvas(), area)
    }

    fn canvas(&mut self) -> Canvas<'_> {
        let (cells, characters) = (self.cells.as_flattened_mut(), self.state.characters);
        Canvas { columns: COLUMNS as u8, rows: ROWS as u8, cells, characters }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Flushable for Frame<COLUMNS, ROWS> {
    #[inline]
    fn as_flush(&mut self) -> Flush<'_> {
        Flush {
            size: (COLUMNS as u8, ROWS as u8),
            cells: self.cells.as_flattened(),
            shadow: self.shadow.as_flattened_mut(),
            characters: self.state.characters,
            cursor: self.visible_cursor,
            sent: &mut self.sent,
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> fmt::Write for Frame<COLUMNS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
impl<const COLUMNS: usize, const ROWS: usize> ufmt_write::uWrite for Frame<COLUMNS, ROWS> {
    type Error = InputError;

    fn write_str(&mut self, text: &str) -> Result<(), InputError> {
        self.print(text);
        Ok(())
    }
}
