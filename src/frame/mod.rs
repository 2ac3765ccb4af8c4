//! Draw into RAM, and then send only what has changed.

mod area;
mod canvas;
mod cell;
mod characters;
mod check;
mod flush;
mod pen;
mod slots;

// Rustdoc lists the methods in the order of these modules.
mod drawing;
mod rows;
mod widgets;

mod read_back;

pub use area::Area;
pub(crate) use check::Check;
pub use check::Health;
pub use read_back::Row;
pub use widgets::{Align, ListState};

use core::fmt;

#[cfg(doc)]
use crate::Font;
use crate::text::cursor::{Cursor, Grid, Position};
use crate::{CursorStyle, InputError};
use canvas::Canvas;
use cell::Cell;
use characters::Characters;
use flush::{Flush, Sent};
use pen::{MakeRoom, Pen};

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
    state: TextState,
    visible_cursor: Option<(Position, CursorStyle)>,
    sent: Sent,
}

/// How a frame draws text.
#[derive(Clone, Debug)]
struct TextState {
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
