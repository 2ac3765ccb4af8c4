//! What a frame holds.

use hd44780_lcd::{Align, CursorStyle, Font, InputError};

use super::cursor::{Cell, Cursor, Page};
use super::widgets;
use crate::step::names::*;
use crate::step::pattern;

pub type Dots = [u8; 8];

/// The characters that the model knows, besides ASCII letters, digits and the custom characters.
/// After the degree sign come letters that the ROM lacks, no two alike.
pub const ALPHABET: &str = "°ąćęłńóśźżéèЖ";
const STAND_INS: &[u8] = b"\xDFacelnoszzeeX";

/// What a cell is to show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Want {
    Code(u8),
    Slot(u8),
    /// A letter from the font.
    Letter(char),
    /// A part of a bar, and its stand-in.
    Bar(Dots, u8),
    /// A part of a big digit. The manual does not give its dots.
    Digit,
    /// Text that the model does not know.
    Any,
}

impl Want {
    pub const BLANK: Self = Self::Code(b' ');

    pub fn of(character: char, has_font: bool) -> Self {
        match character {
            '\0'..='\x07' => Self::Slot(character as u8),
            _ if character.is_ascii() || character == '°' => Self::Code(stand_in(character)),
            _ if has_font => Self::Letter(character),
            // Only a frame's font knows of a stand-in from another alphabet.
            'Ж' => Self::Code(b'?'),
            _ => Self::Code(stand_in(character)),
        }
    }

    /// The dots that it needs a slot for, and what shows without one.
    pub fn glyph(self) -> Option<(Dots, u8)> {
        match self {
            Self::Letter(it) => Some((Font::EUROPEAN.glyph(it).unwrap().rows(), stand_in(it))),
            Self::Bar(dots, stand_in) => Some((dots, stand_in)),
            _ => None,
        }
    }

    pub fn may_take_a_slot(self) -> bool {
        !matches!(self, Self::Code(_) | Self::Slot(_))
    }

    fn character(self) -> Option<char> {
        match self {
            Self::Code(code @ (b' '..=b'[' | b'a'..=b'z')) | Self::Slot(code) => Some(code.into()),
            Self::Letter(letter) => Some(letter),
            _ => None,
        }
    }
}

fn stand_in(character: char) -> u8 {
    ALPHABET.chars().position(|it| it == character).map_or(character as u8, |nth| STAND_INS[nth])
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    Free,
    Defined(Dots),
    Reserved,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// In reading order.
    pub cells: Vec<Want>,
    pub slots: [Slot; 8],
    pub visible_cursor: Option<(Cell, CursorStyle)>,
    /// The selected item of the list, and the one in its top row.
    pub list: (usize, usize),
    pub has_font: bool,
    /// A widget has been drawn since the last clear, so letters need not get every slot.
    pub has_had_widget: bool,
    cursor: Cursor,
    scrolls: bool,
    is_tall: bool,
}

impl Frame {
    pub fn new(size: Cell, clips: bool, is_tall: bool) -> Self {
        Self {
            cells: vec![Want::BLANK; usize::from(size.0 * size.1)],
            slots: [Slot::Free; 8],
            visible_cursor: None,
            list: (0, 0),
            has_font: false,
            has_had_widget: false,
            cursor: Cursor::new(size, clips),
            scrolls: false,
            is_tall,
        }
    }

    pub fn size(&self) -> Cell {
        (self.cursor.columns, self.cursor.rows)
    }

    pub fn drawing_position(&self) -> Option<Cell> {
        // The manual does not say where a scroll that waits for its text leaves it.
        (!self.scrolls || self.cursor.is_inside()).then(|| self.cursor.cell())
    }

    /// Each row as text, if the model knows how all of its cells read.
    pub fn rows(&self) -> impl Iterator<Item = Option<String>> {
        let rows = self.cells.chunks(self.cursor.columns.into());
        rows.map(|row| row.iter().map(|want| want.character()).collect())
    }

    pub fn draw(&mut self, draw: &Draw) -> Result<(), InputError> {
        let (columns, cursor) = (usize::from(self.cursor.columns), self.cursor);
        let checked = |cell| cursor.is_on_screen(cell).then_some(cell).ok_or(InputError::Position);
        match *draw {
            WithFont | Blank => {
                self.has_font |= *draw == WithFont;
                self.cells.fill(Want::BLANK);
                self.cursor.start_row(0);
                self.has_had_widget = false;
                self.visible_cursor = None;
            }
            WithScrolling => self.scrolls = true,
            BlankRow(row) => {
                self.cursor.move_to(checked((0, row))?);
                self.draw(&BlankToEndOfRow)?;
            }
            BlankToEndOfRow => cursor.rest_of_row().for_each(|cell| self.set(cell, Want::BLANK)),
            ScrollUp => self.scroll_up(),
            ScrollDown => {
                self.cells.rotate_right(columns);
                self.cells[..columns].fill(Want::BLANK);
            }
            CopyArea([left, top, width, height], column, row) => {
                let fits = |start: u8, length: u8, end: u8| start.saturating_add(length) <= end;
                let fit = |x, y| fits(x, width, cursor.columns) && fits(y, height, cursor.rows);
                if !(fit(left, top) && fit(column, row)) {
                    return Err(InputError::Position);
                }
                let before = self.cells.clone();
                for (x, y) in (0..width).flat_map(|x| (0..height).map(move |y| (x, y))) {
                    let want = before[usize::from(top + y) * columns + usize::from(left + x)];
                    self.set((column + x, row + y), want);
                }
            }
            MoveTo(column, row) => self.cursor.move_to(checked((column, row))?),
            ShowCursor(column, row, style) => {
                self.visible_cursor = Some((checked((column, row))?, style))
            }
            HideCursor => self.visible_cursor = None,
            Put(_, text) => self.print(text),
            PutBytes(ref codes) => codes.iter().for_each(|&code| {
                let slot = (code % 8) >> u8::from(self.is_tall);
                self.put_cell(if code < 16 { Want::Slot(slot) } else { Want::Code(code) });
            }),
            Define(8.., _) | Reserve(8..) | Release(8..) => return Err(InputError::Slot),
            Define(slot, dots) => self.slots[usize::from(slot)] = Slot::Defined(pattern(dots)),
            Reserve(slot) => self.slots[usize::from(slot)] = Slot::Reserved,
            Release(slot) => self.slots[usize::from(slot)] = Slot::Free,
            Fill(area, ref widget) => {
                widgets::fill(self, area, widget)?;
                self.has_had_widget |= matches!(
                    widget,
                    HorizontalBar(..) | VerticalBar(..) | BigDigits(_) | TallDigits(_)
                );
            }
            Picture(_, _, 7.., _) => return Err(InputError::Slot),
            Picture(column, row, slot, dots) => {
                checked((column.saturating_add(1), row))?;
                for nth in 0..2 {
                    self.set((column + nth, row), Want::Slot(slot + nth));
                    self.draw(&Define(slot + nth, dots + nth))?;
                }
            }
            Log(text, style) => {
                let has_had_widget = self.has_had_widget;
                [WithScrolling, Blank, Put(Print, text)].iter().try_for_each(|it| self.draw(it))?;
                self.has_had_widget = has_had_widget;
                self.visible_cursor = (style != Hidden).then_some((self.cursor.cell(), style));
            }
            ShowMenu(items) => {
                self.draw(&Blank)?;
                for (row, (item, mark)) in (0..self.cursor.rows).zip(items.iter().zip([">", " "])) {
                    self.draw(&Fill(
                        [0, row, self.cursor.columns, 1],
                        Field(Align::Left, format!("{mark}{item}").leak()),
                    ))?;
                }
            }
        }
        Ok(())
    }

    pub fn set(&mut self, (column, row): Cell, want: Want) {
        self.cells[usize::from(row * self.cursor.columns + column)] = want;
    }

    fn scroll_up(&mut self) {
        let columns = usize::from(self.cursor.columns);
        self.cells[..columns].fill(Want::BLANK);
        self.cells.rotate_left(columns);
    }

    /// Scrolls, if a line break in the last row has waited for its text.
    fn make_room(&mut self) {
        if self.scrolls && self.cursor.row == self.cursor.rows {
            self.scroll_up();
            self.cursor.row -= 1;
        }
    }

    fn put_cell(&mut self, want: Want) {
        if self.scrolls && !self.cursor.clips && self.cursor.offset == self.cursor.columns {
            self.new_line();
        }
        self.make_room();
        if let Some(cell) = self.cursor.next_cell() {
            self.set(cell, want);
            self.cursor.offset += 1;
        }
    }
}

impl Page for Frame {
    fn cursor(&mut self) -> &mut Cursor {
        &mut self.cursor
    }

    fn put(&mut self, character: char) {
        self.put_cell(Want::of(character, self.has_font));
    }

    fn new_line(&mut self) {
        self.make_room();
        if self.scrolls {
            self.cursor.start_row(self.cursor.row + 1)
        } else {
            self.cursor.new_line()
        }
    }
}
