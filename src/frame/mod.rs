//! Draw into RAM, and then send only what has changed.

mod area;
mod canvas;
mod cell;
mod check;
mod flush;
mod glyph_cache;
mod pen;
mod read_back;
mod rows;
mod widgets;

pub use area::Area;
pub(crate) use canvas::Canvas;
pub(crate) use check::Check;
pub use check::Health;
pub(crate) use flush::Flush;
pub use read_back::Row;
pub use widgets::{Align, ListState};

use core::fmt;

use crate::controller::SLOT_COUNT;
use crate::error::ensure;
use crate::text::cursor::{Cursor, Grid};
use crate::{CharacterSize, Config, CursorStyle, Font, Glyph, InputError, Overflow};
use canvas::{Characters, State};
use cell::Cell;
use check::CheckStage;
use flush::FlushState;
use glyph_cache::GlyphCache;
use pen::Pen;

/// A picture of the whole screen in RAM. Draw all of it as often as you like;
/// [`flush`](crate::Lcd::flush) sends only the difference, so nothing flickers.
///
/// With a [`Font`], characters that the ROM lacks are loaded into glyph slots as they are needed.
/// The widgets share those slots.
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
#[derive(Clone, Debug)]
#[doc(alias = "framebuffer")]
pub struct Frame<const COLUMNS: usize, const ROWS: usize> {
    cells: [[Cell; COLUMNS]; ROWS],
    shadow: [[u8; COLUMNS]; ROWS],
    state: State,
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// A blank frame with the ROM and the overflow rule of the display's `config`, and no font.
    pub const fn new(config: &Config) -> Self {
        const {
            let fits = matches!((COLUMNS, ROWS), (1..=80, 1..=2) | (1..=40, 3..=4));
            assert!(fits, "no display is this size: write Frame::<COLUMNS, ROWS>");
        }
        Self {
            cells: [[Cell::SPACE; COLUMNS]; ROWS],
            // The first flush fills this in, when it learns what the screen holds.
            shadow: [[0; COLUMNS]; ROWS],
            state: State {
                flush: FlushState::NEW,
                check: CheckStage::Lines,
                cursor: Cursor::START,
                visible_cursor: None,
                clips: matches!(config.overflow(), Overflow::Clip),
                is_tall: matches!(config.module().character_size, CharacterSize::Dots5x10),
                make_room: None,
                characters: Characters { rom: config.rom(), font: &Font::EMPTY },
                glyphs: GlyphCache::EMPTY,
            },
        }
    }

    /// Names the font for characters that the ROM lacks. Anything already drawn is cleared.
    #[must_use]
    pub const fn with_font(mut self, font: &'static Font) -> Self {
        // Cells and slots name glyphs by their place in the font.
        self.clear();
        self.state.glyphs.forget_font();
        self.state.flush.note_change();
        self.state.characters.font = font;
        self
    }

    /// Blanks every cell, puts the drawing position at (0, 0), and hides the frame's
    /// [visible cursor](Self::show_cursor). It sends nothing.
    pub const fn clear(&mut self) {
        self.cells = [[Cell::SPACE; COLUMNS]; ROWS];
        self.state.cursor = Cursor::START;
        self.state.visible_cursor = None;
        self.state.flush.note_drawing();
    }

    /// Moves the drawing position, which is not shown. For a cursor that the user can see, call
    /// [`show_cursor`](Self::show_cursor).
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), InputError> {
        self.state.cursor = Cursor::checked((column, row), self.grid())?;
        Ok(())
    }

    /// The column and row that the next character takes.
    pub fn cursor(&self) -> (u8, u8) {
        let (column, row) = self.state.cursor.position(self.grid());
        // A frame that scrolls may be waiting to do so.
        (column, row.min(ROWS as u8 - 1))
    }

    /// Makes a visible cursor part of the frame, for example to mark the digit that is being edited.
    ///
    /// The next flush moves the display's cursor there and gives it this style. So do not also use
    /// the display's own `set_cursor` and `set_cursor_style` while a frame shows a cursor.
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
        self.state.visible_cursor = Some(((column, row), style));
        Ok(())
    }

    /// Takes the frame's visible cursor away. The next flush hides it on the screen.
    pub fn hide_cursor(&mut self) {
        self.state.visible_cursor = None;
    }

    /// Draws text by the rules of [`Lcd::print`](crate::Lcd::print), and with the font.
    pub fn print(&mut self, text: &str) {
        let mut pen = self.pen();
        pen.print(text);
        self.state.cursor = pen.cursor();
    }

    /// Draws character codes as they are. A code below 16 shows a slot, as on the display.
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

    /// Makes `write!(frame, ...)` work with no import, and with `?` beside the display's calls.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), InputError> {
        fmt::write(self, text).map_err(|_| InputError::Format)
    }

    /// Keeps `slot` for `glyph`, which the next flush loads and a recovery restores.
    /// U+0000 to U+0007 show the slots. On a display with four, a flush refuses slots 4 to 7.
    pub fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), InputError> {
        self.change_slot(slot, |glyphs| glyphs.define(slot, glyph))
    }

    /// Keeps the frame out of `slot`, which you fill through the display. A recovery cannot
    /// restore it, and the flush after each filling sends everything: to animate a glyph, use
    /// [`define_glyph`](Self::define_glyph).
    pub fn reserve_slot(&mut self, slot: u8) -> Result<(), InputError> {
        self.change_slot(slot, |glyphs| glyphs.reserve(slot))
    }

    /// Gives a defined or reserved slot back for glyphs on demand.
    pub fn release_slot(&mut self, slot: u8) -> Result<(), InputError> {
        self.change_slot(slot, |glyphs| glyphs.release(slot))
    }

    /// How many cells got no slot for their glyph in the last flush. They show the unaccented
    /// letter, the replacement character, or for a widget the nearest ASCII.
    pub fn stand_ins(&self) -> usize {
        self.state.flush.stand_ins().into()
    }

    fn change_slot(
        &mut self,
        slot: u8,
        change: impl FnOnce(&mut GlyphCache) -> bool,
    ) -> Result<(), InputError> {
        ensure(slot < SLOT_COUNT, InputError::Slot)?;
        if change(&mut self.state.glyphs) {
            self.state.flush.note_change();
        }
        Ok(())
    }

    fn grid(&self) -> Grid {
        let grid = Grid::left_to_right(COLUMNS as u8, ROWS as u8, self.state.clips);
        Grid { endless: self.state.make_room.is_some(), ..grid }
    }

    fn pen(&mut self) -> Pen<'_> {
        let grid = self.grid();
        Pen::on_whole(self.canvas(), grid)
    }

    pub(crate) fn canvas(&mut self) -> Canvas<'_> {
        Canvas {
            columns: COLUMNS as u8,
            rows: ROWS as u8,
            cells: self.cells.as_flattened_mut(),
            shadow: self.shadow.as_flattened_mut(),
            state: &mut self.state,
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
