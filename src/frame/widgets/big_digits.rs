//! Digits two rows high.

use core::fmt::{self, Write};

use super::{cells_in_a_row, full_block};
use crate::error::ensure;
use crate::frame::cell::{Block, Cell, Content};
use crate::frame::pen::Pen;
use crate::{Area, Frame, InputError};

/// The upper and lower row of a big character. `#` is a full cell, `^` and `_` are a stroke along
/// its top and bottom, and `=` is both.
fn picture(code: u8) -> Option<[&'static [u8]; 2]> {
    Some(match code {
        b'0' => [b"#^#", b"#_#"],
        b'1' => [b"^# ", b"_#_"],
        b'2' => [b"==#", b"#__"],
        b'3' => [b"==#", b"__#"],
        b'4' => [b"#_#", b"  #"],
        b'5' => [b"#==", b"__#"],
        b'6' => [b"#==", b"#_#"],
        b'7' => [b"^^#", b"  #"],
        b'8' => [b"#=#", b"#_#"],
        b'9' => [b"#=#", b"__#"],
        b' ' => [b"   ", b"   "],
        b'-' => [b"___", b"   "],
        _ => return None,
    })
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws `value` in the top two rows of `area`, cut off on the right.
    ///
    /// Digits, space and `-` are three cells wide, with a blank column between two of them.
    /// `:` is one cell wide, and anything else, such as `.` or `°C`, is ordinary text on the lower
    /// row. It takes three glyph slots, and a fourth if the ROM has no full block.
    ///
    /// ```
    /// # use hd44780_lcd::{Area, Frame};
    #[doc = include_str!("../../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    /// frame.big_digits(Area::new(0, 0, 16, 2), format_args!("{:02}:{:02}", 9, 41))?;
    /// # lcd.flush(&mut frame)?;
    /// # assert!(sim.rows()[1].starts_with('█'));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn big_digits(&mut self, area: Area, value: impl fmt::Display) -> Result<(), InputError> {
        ensure(area.height >= 2, InputError::Position)?;
        let pen = Pen::on_blank(self.canvas(), area)?;
        let mut digits = BigDigits { pen, column: 0, follows_digit: false };
        write!(digits, "{value}").map_err(|_| InputError::Format)
    }
}

struct BigDigits<'a> {
    pen: Pen<'a>,
    column: u8,
    follows_digit: bool,
}

impl BigDigits<'_> {
    fn put_column(&mut self, upper: Cell, lower: Cell) {
        self.pen.set((self.column, 0), upper);
        self.pen.set((self.column, 1), lower);
        self.column = self.column.saturating_add(1);
    }

    fn piece(&self, sign: u8) -> Cell {
        match sign {
            b'#' => full_block(self.pen.characters()),
            b'^' => Cell::block(Block::of_rows(0b1100_0000)),
            b'_' => Cell::block(Block::of_rows(0b0000_0011)),
            b'=' => Cell::block(Block::of_rows(0b1100_0011)),
            _ => Cell::SPACE,
        }
    }
}

impl Write for BigDigits<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for cell in cells_in_a_row(text, self.pen.characters()) {
            let big = match cell.content() {
                Content::Code(code) => picture(code),
                _ => None,
            };
            if let Some([upper, lower]) = big {
                if self.follows_digit {
                    self.put_column(Cell::SPACE, Cell::SPACE);
                }
                for (&upper, &lower) in upper.iter().zip(lower) {
                    self.put_column(self.piece(upper), self.piece(lower));
                }
            } else if cell == Cell::code(b':') {
                let dot = Cell::code(self.pen.characters().rom.code('·').unwrap_or(b'.'));
                self.put_column(dot, dot);
            } else {
                self.put_column(Cell::SPACE, cell);
            }
            self.follows_digit = big.is_some();
        }
        Ok(())
    }
}
