//! Draw into RAM, then send only what changed.

mod canvas;
mod cell;
mod check;
mod commands;
mod flush;
mod order;
mod pen;
mod slots;
mod widgets;

pub use check::Health;
pub use pen::Area;
pub use widgets::Align;

use core::fmt;

use crate::engine::contents::Contents;
use crate::engine::cursor::{Cursor, Grid};
use crate::error::ensure;
use crate::{CharacterSize, Config, Font, Glyph, InputError, Overflow};
use canvas::{Book, Canvas, UNKNOWN};
use cell::Cell;
use pen::Pen;
use slots::{SLOT_COUNT, Slot, Slots, Tenant};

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
#[derive(Debug)]
pub struct Frame<const COLUMNS: usize, const ROWS: usize> {
    cells: [[Cell; COLUMNS]; ROWS],
    shown: [[u8; COLUMNS]; ROWS],
    book: Book,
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
            shown: [[UNKNOWN; COLUMNS]; ROWS],
            book: Book {
                rom: config.rom,
                font: &Font::EMPTY,
                cursor: Cursor::START,
                clip: matches!(config.overflow, Overflow::Clip),
                tall: matches!(config.character_size, CharacterSize::Dots5x10),
                slots: Slots::NEW,
                allotted: false,
                flushing: false,
                stand_ins: 0,
                ticket: Contents::NEW,
                recovering: false,
                checked: 0,
            },
        }
    }

    /// Names the font for characters that the ROM lacks. Anything already drawn is cleared.
    #[must_use]
    pub const fn with_font(mut self, font: &'static Font) -> Self {
        // Cells and slots name glyphs by their place in the font.
        self.clear();
        self.book.slots.evict_font();
        self.book.font = font;
        self
    }

    /// Blanks every cell and puts the drawing position at (0, 0). It sends nothing.
    pub const fn clear(&mut self) {
        self.cells = [[Cell::SPACE; COLUMNS]; ROWS];
        self.book.cursor = Cursor::START;
        self.book.allotted = false;
    }

    /// Moves the drawing position. The cursor on the glass belongs to the display:
    /// see [`Lcd::set_cursor`](crate::Lcd::set_cursor).
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), InputError> {
        self.book.cursor = Cursor::checked((column, row), self.grid())?;
        Ok(())
    }

    /// The column and row that the next character takes.
    pub fn cursor(&self) -> (u8, u8) {
        self.book.cursor.position(self.grid())
    }

    /// Draws text by the rules of [`Lcd::print`](crate::Lcd::print), and with the font.
    pub fn print(&mut self, text: &str) {
        let mut pen = self.pen();
        pen.print(text);
        self.book.cursor = pen.cursor;
    }

    /// Draws character codes as they are. A code below 16 shows a slot, as on the display.
    pub fn write_bytes(&mut self, codes: &[u8]) {
        let shift = u8::from(self.book.tall);
        let mut pen = self.pen();
        for &code in codes {
            pen.put(if code < 16 {
                Cell::slot((code % SLOT_COUNT) >> shift)
            } else {
                Cell::code(code)
            });
        }
        self.book.cursor = pen.cursor;
    }

    /// Makes `write!(frame, ...)` work with no import, and with `?` beside the display's calls.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), InputError> {
        fmt::write(self, text).map_err(|_| InputError::Format)
    }

    /// Keeps `slot` for `glyph`, which the next flush loads and a recovery restores.
    /// U+0000 to U+0007 show the slots. On a display with four, a flush refuses slots 4 to 7.
    pub fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), InputError> {
        self.let_slot(slot, Tenant::Defined(*glyph))
    }

    /// Keeps the frame out of `slot`, which you fill through the display. A recovery cannot
    /// restore it, and the flush after each filling sends everything: to animate a glyph, use
    /// [`define_glyph`](Self::define_glyph).
    pub fn reserve_slot(&mut self, slot: u8) -> Result<(), InputError> {
        self.let_slot(slot, Tenant::Reserved)
    }

    /// Gives a defined or reserved slot back for glyphs on demand.
    pub fn release_slot(&mut self, slot: u8) -> Result<(), InputError> {
        self.let_slot(slot, Tenant::Nobody)
    }

    /// How many cells got no slot for their glyph in the last flush. They show the unaccented
    /// letter, the replacement character, or for a widget the nearest ASCII.
    pub fn stand_ins(&self) -> usize {
        self.book.stand_ins.into()
    }

    fn let_slot(&mut self, slot: u8, tenant: Tenant) -> Result<(), InputError> {
        ensure(slot < SLOT_COUNT, InputError::Slot)?;
        let slot = self.book.slots.get_mut(slot);
        let is_released = tenant == Tenant::Nobody && matches!(slot.tenant, Tenant::Cell(_));
        if slot.tenant != tenant && !is_released {
            *slot = Slot::of(tenant);
            self.book.allotted = false;
        }
        Ok(())
    }

    fn grid(&self) -> Grid {
        Area::new(0, 0, COLUMNS as u8, ROWS as u8).grid(self.book.clip)
    }

    fn pen(&mut self) -> Pen<'_> {
        Pen::on_whole(self.canvas())
    }

    pub(crate) fn canvas(&mut self) -> Canvas<'_> {
        Canvas {
            columns: COLUMNS as u8,
            rows: ROWS as u8,
            cells: self.cells.as_flattened_mut(),
            shown: self.shown.as_flattened_mut(),
            book: &mut self.book,
        }
    }
}

/// The copy has the same picture. Its first flush sends all of it, as the original may have
/// changed the screen by then.
impl<const COLUMNS: usize, const ROWS: usize> Clone for Frame<COLUMNS, ROWS> {
    fn clone(&self) -> Self {
        let book = Book { ticket: Contents::NEW, recovering: false, ..self.book };
        Self { book, ..*self }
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
