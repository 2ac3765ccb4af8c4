//! Carries out commands on a frame.

use core::ops::Range;

use super::command::{Command, Part};
use super::tail::Tail;
use crate::{Area, CursorStyle, Frame, Overflow};

const TAB_WIDTH: u8 = 4;

#[derive(Clone, Debug)]
pub struct Screen<const COLUMNS: usize, const ROWS: usize> {
    pub frame: Frame<COLUMNS, ROWS>,
    /// It is `COLUMNS` after a full row, so that a newline there leaves no blank row.
    column: u8,
    /// It is `ROWS` after a newline in the last row, until something needs the new row.
    row: u8,
    saved: (u8, u8),
    tail: Tail,
    /// Where the last cluster of the tail starts.
    cluster_column: u8,
}

// Every area and position below lies in the frame, so none of the frame's calls can fail.
impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    const WIDTH: u8 = COLUMNS as u8;
    const HEIGHT: u8 = ROWS as u8;

    pub const fn new(frame: Frame<COLUMNS, ROWS>) -> Self {
        Self { frame, column: 0, row: 0, saved: (0, 0), tail: Tail::EMPTY, cluster_column: 0 }
    }

    /// Goes to the frame's drawing position, if the program has moved that.
    pub fn follow_frame(&mut self) {
        if self.frame.cursor() != self.next_cell() {
            (self.column, self.row) = self.frame.cursor();
            self.tail = Tail::EMPTY;
        }
    }

    /// Puts the frame's drawing position and its visible cursor where the next character goes.
    pub fn place_cursor(&mut self, style: CursorStyle) {
        self.frame.hide_cursor();
        if style != CursorStyle::Hidden {
            self.scroll_to_cursor();
            let (column, row) = self.next_cell();
            let _ = self.frame.show_cursor(column, row, style);
        }
        let (column, row) = self.next_cell();
        let _ = self.frame.set_cursor(column, row);
    }

    pub fn run(&mut self, command: Command) {
        if !matches!(command, Command::Print(_)) {
            self.tail = Tail::EMPTY;
        }
        if !matches!(command, Command::Print(_) | Command::CarriageReturn) {
            self.scroll_to_cursor();
        }
        match command {
            Command::Print(character) => self.print(character),
            Command::CarriageReturn => self.column = 0,
            Command::NewLine => (self.column, self.row) = (0, self.row + 1),
            Command::Tab => {
                self.column = ((self.column / TAB_WIDTH + 1) * TAB_WIDTH).min(Self::WIDTH);
            }
            Command::Clear => {
                self.frame.clear();
                (self.column, self.row) = (0, 0);
            }
            Command::Move(across, down) => {
                self.column = across.apply(self.column, Self::WIDTH);
                self.row = down.apply(self.row, Self::HEIGHT);
            }
            Command::Index => self.row += 1,
            Command::ReverseIndex if self.row == 0 => self.frame.scroll_down(),
            Command::ReverseIndex => self.row -= 1,
            Command::EraseInRow(part) => self.erase_in_row(part),
            Command::EraseInScreen(part) => self.erase_in_screen(part),
            Command::SavePosition => self.saved = (self.column, self.row),
            Command::RestorePosition => (self.column, self.row) = self.saved,
        }
    }

    fn print(&mut self, character: char) {
        let width = self.frame.text_width(character.encode_utf8(&mut [0; 4]));
        let mut longer = self.tail.clone();
        let has_room = !self.tail.text().is_empty() && longer.extend(character);
        // Such a character is a mark, or a later part of an emoji. So these rules stay in the frame.
        let adds_no_cell = || self.cluster_width(&longer) <= self.cluster_width(&self.tail);
        if has_room && (width == 0 || is_voicing_mark(character) || adds_no_cell()) {
            self.tail = longer;
            self.blank(self.cluster_column..self.column, self.row);
            self.column = self.cluster_column;
        } else if width > 0 {
            self.tail.start_cluster(character);
        } else {
            return;
        }
        self.draw_cluster();
    }

    fn cluster_width(&self, tail: &Tail) -> usize {
        self.frame.text_width(tail.text()).saturating_sub(self.frame.text_width(tail.context()))
    }

    fn draw_cluster(&mut self) {
        let width = self.cluster_width(&self.tail).min(COLUMNS) as u8;
        self.scroll_to_cursor();
        if self.wraps() && self.column + width > Self::WIDTH {
            self.erase_in_row(Part::FromCursor);
            (self.column, self.row) = (0, self.row + 1);
            self.scroll_to_cursor();
        }
        let width = width.min(Self::WIDTH - self.column);
        // A marquee can draw a text without its first cells.
        let skipped = self.frame.text_width(self.tail.context()) as u32;
        let area = Area::in_row(self.column, self.row, width);
        let _ = self.frame.marquee(area, self.tail.text(), skipped);
        self.cluster_column = self.column;
        self.column += width;
    }

    fn erase_in_row(&mut self, part: Part) {
        let columns = match part {
            Part::FromCursor => self.column..Self::WIDTH,
            Part::ToCursor => 0..Self::WIDTH.min(self.column + 1),
            Part::All => 0..Self::WIDTH,
        };
        self.blank(columns, self.row);
    }

    fn erase_in_screen(&mut self, part: Part) {
        let whole_rows = match part {
            Part::FromCursor => self.row + 1..Self::HEIGHT,
            Part::ToCursor => 0..self.row,
            Part::All => 0..Self::HEIGHT,
        };
        whole_rows.for_each(|row| self.blank(0..Self::WIDTH, row));
        self.erase_in_row(part);
    }

    fn blank(&mut self, columns: Range<u8>, row: u8) {
        let area = Area::in_row(columns.start, row, columns.end - columns.start);
        let _ = self.frame.marquee(area, "", 0);
    }

    fn scroll_to_cursor(&mut self) {
        if self.row == Self::HEIGHT {
            self.frame.scroll_up();
            self.row -= 1;
        }
    }

    /// The cell that the next character takes, or the nearest one if it is not on the screen yet.
    fn next_cell(&self) -> (u8, u8) {
        if self.column == Self::WIDTH && self.row + 1 < Self::HEIGHT && self.wraps() {
            return (0, self.row + 1);
        }
        (self.column.min(Self::WIDTH - 1), self.row.min(Self::HEIGHT - 1))
    }

    fn wraps(&self) -> bool {
        self.frame.overflow() == Overflow::Wrap
    }
}

/// The marks of voiced kana take a cell of their own, but stay in one row with their kana.
fn is_voicing_mark(character: char) -> bool {
    matches!(character, '\u{3099}'..='\u{309C}' | '\u{FF9E}'..='\u{FF9F}')
}
