//! The jobs that write at the cursor.

use super::request::Request;
use super::{Digest, Driver, Job, Progress};
use crate::InputError;
use crate::controller::{Address, Controller};
use crate::text::cursor::{Cursor, Grid};
use crate::text::layout::Layout;
use crate::text::{Token, Tokens};

impl<C: Controller> Driver<C> {
    pub fn print<'a>(&self, text: &'a str) -> Result<Text<'a>, InputError> {
        self.ensure_awake().map(|()| Text(Layout::new(text, self.rom)))
    }

    pub fn write_bytes<'a>(&self, codes: &'a [u8]) -> Result<Codes<'a>, InputError> {
        self.ensure_awake().map(|()| Codes(codes.iter()))
    }

    pub fn clear_row(&mut self, row: u8) -> Result<RestOfRow, InputError> {
        let first_column = if self.is_right_to_left() { self.geometry.columns() - 1 } else { 0 };
        self.set_cursor(first_column, row)?;
        self.clear_to_end_of_row()
    }

    pub fn clear_to_end_of_row(&self) -> Result<RestOfRow, InputError> {
        self.ensure_awake().map(|()| RestOfRow(self.place.cursor))
    }

    #[inline]
    fn print_code(&mut self, code: u8) -> Progress {
        let address = if self.modes.autoscroll.is_on() || self.place.cursor.overrun() > 0 {
            self.advance_in_line()
        } else {
            self.geometry.locate(self.place.cursor.advance(self.grid()))
        };
        self.contents = Digest::UNKNOWN;
        self.submit(Request::Print { address, code })
    }
}

pub struct Text<'a>(Layout<'a>);

impl<C: Controller> Job<C> for Text<'_> {
    #[inline]
    fn advance(&mut self, driver: &mut Driver<C>) -> Progress {
        let grid = driver.grid();
        let code = match self.0.next(&mut driver.place.cursor, grid, Tokens::next_plain) {
            None => return Progress::Done,
            Some(Token::Code(code)) => code,
            Some(Token::Slot(slot)) => driver.chip.cgram().code_or(slot, driver.rom.replacement()),
            Some(_) => b' ',
        };
        driver.print_code(code)
    }
}

pub struct Codes<'a>(core::slice::Iter<'a, u8>);

impl<C: Controller> Job<C> for Codes<'_> {
    #[inline]
    fn advance(&mut self, driver: &mut Driver<C>) -> Progress {
        match self.0.next() {
            Some(&code) if !driver.place.cursor.is_clipped(driver.grid()) => {
                driver.print_code(code)
            }
            _ => Progress::Done,
        }
    }
}

/// Spaces from a copy of the cursor to the end of its row.
pub struct RestOfRow(Cursor);

impl<C: Controller> Job<C> for RestOfRow {
    fn advance(&mut self, driver: &mut Driver<C>) -> Progress {
        let grid = Grid { clip: true, ..driver.grid() };
        if self.0.is_clipped(grid) || self.0.overrun() > 0 {
            return Progress::Done;
        }
        let address = Address::ddram(driver.geometry.locate(self.0.advance(grid)));
        driver.write_for_application(address, b' ')
    }
}
