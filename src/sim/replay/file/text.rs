//! A file as numbered lines of text, whatever its encoding and its line endings.

use core::mem;
use std::borrow::ToOwned;
use std::io::{self, BufReader, Bytes, Chain, Cursor, Read};
use std::string::{String, ToString};
use std::vec::Vec;

use crate::sim::replay::Error;

/// The longest line. It bounds the memory used.
pub const MAX_BYTES: usize = 4 << 20;

const CARRIAGE_RETURN: u16 = b'\r' as u16;
const LINE_FEED: u16 = b'\n' as u16;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    /// With the function that puts two bytes together.
    Utf16(fn([u8; 2]) -> u16),
}

pub struct Text<R> {
    bytes: Bytes<BufReader<Chain<Cursor<Vec<u8>>, R>>>,
    encoding: Encoding,
    is_after_carriage_return: bool,
    /// The current line, without the white space around it.
    pub line: String,
    pub line_number: u64,
    /// Whether the current line is the last one, and had no newline.
    pub is_line_unfinished: bool,
}

impl<R: Read> Text<R> {
    pub fn open(mut file: R) -> io::Result<Self> {
        let mut start = Vec::new();
        file.by_ref().take(2).read_to_end(&mut start)?;
        // Without a byte-order mark, UTF-16 shows in the zero byte of an ASCII character.
        let encoding = match start[..] {
            [0xFF, 0xFE] | [1..=0x7F, 0] => Encoding::Utf16(u16::from_le_bytes),
            [0xFE, 0xFF] | [0, 1..=0x7F] => Encoding::Utf16(u16::from_be_bytes),
            _ => Encoding::Utf8,
        };
        Ok(Self {
            bytes: BufReader::new(Cursor::new(start).chain(file)).bytes(),
            encoding,
            is_after_carriage_return: false,
            line: String::new(),
            line_number: 0,
            is_line_unfinished: false,
        })
    }

    /// Moves on to the next line that has content. Returns whether there is one.
    pub fn advance(&mut self) -> io::Result<bool> {
        while self.read_line()? {
            // A capture that was copied from a forum may still have its code fence.
            if !self.line.is_empty() && !self.line.starts_with("```") {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The error for a fault in the current line. An unfinished line is wrong because it is cut.
    pub fn malformed(&self, format: &'static str, problem: impl ToString) -> Error {
        if self.is_line_unfinished {
            return self.cut_off();
        }
        Error::Malformed { format, line: self.line_number, problem: problem.to_string() }
    }

    pub fn cut_off(&self) -> Error {
        Error::CutOff { line: self.line_number }
    }

    /// The error for a failure to get the next line.
    pub fn unreadable(&self, format: &'static str, error: io::Error) -> Error {
        match error.kind() {
            io::ErrorKind::InvalidData => self.malformed(format, error),
            io::ErrorKind::UnexpectedEof => self.cut_off(),
            _ => Error::Io(error),
        }
    }

    fn read_line(&mut self) -> io::Result<bool> {
        let mut unit = self.next_unit()?;
        if mem::take(&mut self.is_after_carriage_return) && unit == Some(LINE_FEED) {
            unit = self.next_unit()?;
        }
        if unit.is_none() {
            return Ok(false);
        }
        self.line_number += 1;
        let mut units = Vec::with_capacity(64);
        while let Some(next) = unit.filter(|&unit| unit != CARRIAGE_RETURN && unit != LINE_FEED) {
            if units.len() == MAX_BYTES {
                return Err(too_long());
            }
            units.push(next);
            unit = self.next_unit()?;
        }
        self.is_after_carriage_return = unit == Some(CARRIAGE_RETURN);
        self.is_line_unfinished = unit.is_none();
        let line = match self.encoding {
            Encoding::Utf16(_) => String::from_utf16_lossy(&units),
            Encoding::Utf8 => {
                let bytes: Vec<u8> = units.iter().map(|&unit| unit as u8).collect();
                String::from_utf8_lossy(&bytes).into()
            }
        };
        line.trim_start_matches('\u{FEFF}').trim().clone_into(&mut self.line);
        Ok(true)
    }

    /// The next byte of UTF-8, or the next two of UTF-16.
    fn next_unit(&mut self) -> io::Result<Option<u16>> {
        let Some(first) = self.bytes.next().transpose()? else { return Ok(None) };
        Ok(match self.encoding {
            Encoding::Utf8 => Some(first.into()),
            Encoding::Utf16(join) => self.bytes.next().transpose()?.map(|last| join([first, last])),
        })
    }
}

pub fn too_long() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, "a line or command is too long")
}
