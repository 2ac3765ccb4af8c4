//! Carries out commands on a frame.

mod printing;
mod scrolling;

use core::ops::Range;

use super::cells::Cells;
use super::command::{Command, Mode, Part};
use super::cursor::TerminalCursor;
use super::tab_stops::TabStops;
use super::tail::Tail;
use crate::{CursorStyle, Frame, Overflow};

#[derive(Clone, Debug)]
pub struct Interpreter<const COLUMNS: usize, const ROWS: usize> {
    frame: Frame<COLUMNS, ROWS>,
    cursor: TerminalCursor,
    saved: TerminalCursor,
    cursor_style: CursorStyle,
    /// The rows that scroll. There is at least one.
    region: Range<u8>,
    modes: TerminalModes,
    tab_stops: TabStops<COLUMNS>,
    tail: Tail,
    /// The columns of the last cluster of the tail.
    cluster: Range<u8>,
}

/// Whether each [`Mode`] is on.
#[derive(Clone, Debug)]
struct TerminalModes {
    insert: bool,
    new_line: bool,
    wrap: bool,
}

impl TerminalModes {
    const USUAL: Self = Self { insert: false, new_line: true, wrap: true };

    fn set(&mut self, mode: Mode, is_on: bool) {
        match mode {
            Mode::Insert => self.insert = is_on,
            Mode::NewLine => self.new_line = is_on,
            Mode::Wrap => self.wrap = is_on,
        }
    }
}

// Every area and position below lies in the frame, so none of the frame's calls can fail.
impl<const COLUMNS: usize, const ROWS: usize> Interpreter<COLUMNS, ROWS> {
    const WIDTH: u8 = COLUMNS as u8;
    const HEIGHT: u8 = ROWS as u8;

    pub const fn new(frame: Frame<COLUMNS, ROWS>) -> Self {
        Self {
            frame,
            cursor: TerminalCursor::HOME,
            saved: TerminalCursor::HOME,
            cursor_style: CursorStyle::Hidden,
            region: 0..Self::HEIGHT,
            modes: TerminalModes::USUAL,
            tab_stops: TabStops::USUAL,
            tail: Tail::EMPTY,
            cluster: 0..0,
        }
    }

    pub const fn frame_mut(&mut self) -> &mut Frame<COLUMNS, ROWS> {
        &mut self.frame
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) {
        self.cursor_style = style;
    }

    /// Goes to the frame's drawing position, if the program has moved that.
    pub fn follow_frame(&mut self) {
        if self.frame.cursor() != self.next_cell() {
            self.cursor = TerminalCursor::at(self.frame.cursor());
            self.tail = Tail::EMPTY;
        }
    }

    /// Puts the frame's drawing position and its visible cursor where the next character goes.
    pub fn place_cursor(&mut self) {
        self.make_room_for_visible_cursor();
        let (column, row) = self.next_cell();
        let _ = self.frame.set_cursor(column, row);
        self.frame.hide_cursor();
        if self.cursor_style != CursorStyle::Hidden {
            let _ = self.frame.show_cursor(column, row, self.cursor_style);
        }
    }

    pub fn run(&mut self, command: Command) {
        if !matches!(command, Command::Print(_) | Command::Repeat(_)) {
            self.tail = Tail::EMPTY;
        }
        let (column, row) = (self.cursor.column, self.cursor.row());
        match command {
            Command::Print(character) => self.print(character),
            Command::Repeat(count) => self.repeat(count),

            Command::CarriageReturn => self.cursor.column = 0,
            Command::LineFeed if !self.modes.new_line => self.index(),
            Command::LineFeed | Command::NewLine => self.new_line(),
            Command::Index => self.index(),
            Command::ReverseIndex => self.reverse_index(),
            Command::Move(across, down) => {
                self.cursor.column = across.apply(column, Self::WIDTH);
                self.cursor.move_vertically(down, &self.region, Self::HEIGHT);
            }
            Command::SavePosition => self.saved = self.cursor,
            Command::RestorePosition => self.cursor = self.saved,

            Command::Tab(count) => {
                self.cursor.column = (0..count).fold(column, |at, _| self.tab_stops.after(at));
            }
            Command::BackTab(count) => {
                self.cursor.column = (0..count).fold(column, |at, _| self.tab_stops.before(at));
            }
            Command::SetTabStop(is_stop) => self.tab_stops.set(column, is_stop),
            Command::ClearTabStops => self.tab_stops = TabStops::NONE,

            Command::EraseInScreen(part) => self.erase_in_screen(part),
            // That row is blank, and is the last of the region.
            Command::EraseInRow(_)
            | Command::EraseCells(_)
            | Command::ShiftCells(_)
            | Command::ShiftRows(_)
                if self.cursor.is_in_new_row() => {}
            Command::EraseInRow(part) => self.erase_in_row(part),
            Command::EraseCells(count) => {
                self.cells().blank(column..column.saturating_add(count).min(Self::WIDTH), row);
            }
            Command::ShiftCells(shift) => self.cells().shift_in_row(column, row, shift),
            Command::ShiftRows(shift) => self.shift_rows_from_cursor(shift),
            Command::Scroll(shift) => self.scroll(shift),

            Command::SetRegion { start, end } => self.set_region(start..end.min(Self::HEIGHT)),
            Command::SetModes(modes, is_on) => {
                modes.into_iter().flatten().for_each(|mode| self.modes.set(mode, is_on));
            }
            Command::Clear => self.clear(),
            Command::SoftReset => self.soft_reset(),
            Command::Reset => {
                self.soft_reset();
                (self.modes, self.tab_stops) = (TerminalModes::USUAL, TabStops::USUAL);
                self.clear();
            }
        }
        self.make_room_for_visible_cursor();
    }

    fn clear(&mut self) {
        self.frame.clear();
        self.cursor = TerminalCursor::HOME;
    }

    fn soft_reset(&mut self) {
        self.bring_in_new_row();
        self.cursor.note_scroll();
        (self.region, self.saved) = (0..Self::HEIGHT, TerminalCursor::HOME);
        self.modes = TerminalModes { new_line: self.modes.new_line, ..TerminalModes::USUAL };
    }

    fn erase_in_row(&mut self, part: Part) {
        let (column, row) = (self.cursor.column, self.cursor.row());
        let columns = match part {
            Part::FromCursor => column..Self::WIDTH,
            Part::ToCursor => 0..Self::WIDTH.min(column + 1),
            Part::All => 0..Self::WIDTH,
        };
        self.cells().blank(columns, row);
    }

    fn erase_in_screen(&mut self, part: Part) {
        let (row, is_in_new_row) = (self.cursor.row(), self.cursor.is_in_new_row());
        self.cells().blank_rows(match part {
            Part::FromCursor => row + 1..Self::HEIGHT,
            Part::ToCursor => 0..row + u8::from(is_in_new_row),
            Part::All => 0..Self::HEIGHT,
        });
        if !is_in_new_row {
            self.erase_in_row(part);
        }
    }

    /// The cell that the next character takes, or the nearest one if it is not on the screen yet.
    fn next_cell(&self) -> (u8, u8) {
        let (column, row) = (self.cursor.column, self.cursor.row());
        let has_next_row = row + 1 < Self::HEIGHT && !self.is_in_last_row_of_region();
        if column == Self::WIDTH && has_next_row && self.wraps() {
            return (0, row + 1);
        }
        (column.min(Self::WIDTH - 1), row)
    }

    fn wraps(&self) -> bool {
        self.modes.wrap && self.frame.overflow() == Overflow::Wrap
    }

    fn cells(&mut self) -> Cells<'_, COLUMNS, ROWS> {
        Cells(&mut self.frame)
    }
}
