//! Reading back what has been drawn.

use core::fmt::{self, Write};

use super::Frame;
use super::cell::{Block, Cell, Content};
use super::characters::Characters;

/// The search for a ROM code's character ends here, after the last emoji.
const LAST_ROM_CHARACTER: char = '\u{1FFFF}';

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Returns what has been drawn in each row, so that you can test drawing code with no display.
    ///
    /// ```
    /// use hd44780_lcd::{Config, Font, Frame, Geometry};
    ///
    /// let config = Config::new(Geometry::LCD_16X2);
    /// let mut frame = Frame::<16, 2>::new(&config).with_font(&Font::LATIN);
    /// frame.print("Température\n21.5°C");
    /// assert_eq!(frame.rows(), ["Température", "21.5°C"]);
    /// assert_eq!(frame.rows()[1].to_string(), "21.5°C");
    /// ```
    pub fn rows(&self) -> [Row<'_>; ROWS] {
        self.cells.each_ref().map(|cells| Row { cells, characters: self.state.characters })
    }
}

/// One row of a frame, as text with one character for each cell. [`Frame::rows`] returns it.
///
/// You can compare a row with a `&str`, and print it. Spaces at the end of the row are ignored.
///
/// | a cell that holds | reads as |
/// | --- | --- |
/// | a character of the ROM or the font | that character |
/// | a character that neither of them has | what was drawn instead, such as `e` or `?` |
/// | one of your custom characters | U+0000 to U+0007, the number of its slot |
/// | a part of a bar or of a big digit | a similar character, such as `█`, `▀`, `▄` or `▍` |
/// | a code that the ROM's table does not list | U+FFFD |
///
/// Characters that look the same can share a ROM code, like the Latin `p` and the Cyrillic `р`.
/// Such a cell is equal to each of them, and prints as the one that comes first in Unicode.
///
/// A row does not tell which glyphs will get a slot; [`Frame::stand_ins`] does, after a flush.
/// Printing a character that is not ASCII takes a long search, which suits tests and debugging.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    cells: &'a [Cell],
    characters: Characters,
}

impl Row<'_> {
    fn without_trailing_spaces(&self) -> &[Cell] {
        let mut cells = self.cells;
        while let [earlier @ .., Cell::SPACE] = cells {
            cells = earlier;
        }
        cells
    }

    fn text(&self) -> impl Iterator<Item = char> {
        self.without_trailing_spaces().iter().map(|&cell| self.character(cell))
    }

    /// The tables lead only from characters to cells, so this tries each character in turn.
    fn character(&self, cell: Cell) -> char {
        let Characters { rom, font } = self.characters;
        match cell.content() {
            Content::Code(code) => {
                (' '..=LAST_ROM_CHARACTER).find(|&it| rom.exact(it.into()) == Some(code))
            }
            Content::Glyph(index) => (' '..=char::MAX)
                .find(|&it| font.cell_index(it.into()) == Some(font.first_index(index))),
            Content::Slot(slot) => Some(slot.into()),
            Content::Block(block) => Some(similar_character(block)),
        }
        .unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    fn shows(&self, cell: Cell, character: char) -> bool {
        let Characters { rom, font } = self.characters;
        match cell.content() {
            Content::Code(code) if character != char::REPLACEMENT_CHARACTER => {
                rom.code(character) == Some(code)
            }
            Content::Glyph(index) => {
                font.cell_index(character.into()) == Some(font.first_index(index))
            }
            _ => self.character(cell) == character,
        }
    }
}

fn similar_character(block: Block) -> char {
    match (block.columns, block.rows) {
        (0b1_0000, u8::MAX) => '▎',
        (0b1_1000, u8::MAX) => '▍',
        (0b1_1100, u8::MAX) => '▋',
        (0b1_1110, u8::MAX) => '▊',
        (0b1_1111, 0b1100_0000) => '▔',
        (0b1_1111, 0b1111_0000) => '▀',
        (0b1_1111, 0b1100_0011) => '≡',
        // Unicode has the lower one to eight eighths of a cell in this order.
        (0b1_1111, rows) => char::from_u32('▁' as u32 - 1 + rows.count_ones()).unwrap_or('█'),
        _ => '•',
    }
}

impl PartialEq<str> for Row<'_> {
    fn eq(&self, text: &str) -> bool {
        let mut text = text.chars();
        self.cells.iter().all(|&cell| match text.next() {
            Some(character) => self.shows(cell, character),
            None => cell == Cell::SPACE,
        }) && text.all(|character| character == ' ')
    }
}

impl PartialEq<&str> for Row<'_> {
    fn eq(&self, text: &&str) -> bool {
        *self == **text
    }
}

impl fmt::Display for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().try_for_each(|character| f.write_char(character))
    }
}

/// Writes the row like a string literal, which you can paste into a test.
impl fmt::Debug for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        // The escapes of `core` would link large Unicode tables, and panic code.
        self.text().try_for_each(|character| match character {
            '\0'..='\u{7}' => {
                f.write_str("\\u{")?;
                f.write_char((b'0' + character as u8).into())?;
                f.write_char('}')
            }
            '"' => f.write_str("\\\""),
            '\\' => f.write_str("\\\\"),
            _ => f.write_char(character),
        })?;
        f.write_char('"')
    }
}
