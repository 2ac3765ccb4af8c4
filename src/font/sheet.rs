//! Cuts a sheet of drawings into glyphs, at compile time.
//!
//! A sheet is a series of strips. A strip is a line of characters and, under it, eight lines that
//! hold their dots side by side in `.` and `#`. A malformed sheet fails the build.

use crate::Glyph;

const WIDTH: usize = 5;
const HEIGHT: usize = 8;

/// The glyphs of a sheet, as a `&'static [(char, Glyph)]`. The sheet's text is not linked.
#[cfg(any(feature = "sim", test))]
macro_rules! glyphs {
    ($sheet:expr) => {{
        use $crate::font::sheet::{count, cut};
        // A static, so that a program holds one copy however often it names the font.
        static GLYPHS: [(char, $crate::Glyph); count($sheet)] = cut($sheet);
        &GLYPHS
    }};
}
#[cfg(any(feature = "sim", test))]
pub(crate) use glyphs;

pub(crate) const fn count(sheet: &str) -> usize {
    let mut reader = SheetReader(sheet.as_bytes());
    let mut marks = 0;
    while reader.find_mark() {
        reader.take_character();
        marks += 1;
    }
    // Each glyph is its character and its dots.
    marks / (1 + WIDTH * HEIGHT)
}

pub(crate) const fn cut<const COUNT: usize>(sheet: &str) -> [(char, Glyph); COUNT] {
    let mut reader = SheetReader(sheet.as_bytes());
    let mut glyphs = [(' ', Glyph::new([0; HEIGHT])); COUNT];
    let mut end = 0;
    while reader.find_mark() {
        let start = end;
        while reader.find_mark_in_line() {
            glyphs[end].0 = reader.take_character();
            end += 1;
        }
        let mut row = 0;
        while row < HEIGHT {
            assert!(reader.find_mark(), "a strip has too few rows");
            let mut index = start;
            while index < end {
                let mut rows = glyphs[index].1.rows();
                rows[row] = reader.take_dots();
                glyphs[index].1 = Glyph::new(rows);
                index += 1;
            }
            assert!(!reader.find_mark_in_line(), "a row has too many dots");
            row += 1;
        }
    }
    glyphs
}

/// The unread part of a sheet. A mark is anything but white space.
struct SheetReader<'a>(&'a [u8]);

impl SheetReader<'_> {
    const fn find_mark(&mut self) -> bool {
        self.0 = self.0.trim_ascii_start();
        !self.0.is_empty()
    }

    const fn find_mark_in_line(&mut self) -> bool {
        while let [b' ', rest @ ..] = self.0 {
            self.0 = rest;
        }
        !matches!(self.0, [] | [b'\n', ..])
    }

    const fn take_byte(&mut self) -> u8 {
        let (taken, rest) = self.0.split_at(1);
        self.0 = rest;
        taken[0]
    }

    /// Decodes UTF-8, because `str::chars` is not const.
    const fn take_character(&mut self) -> char {
        let first = self.take_byte();
        let mut code = (first & (0x7F >> first.leading_ones())) as u32;
        while let [0x80..=0xBF, ..] = self.0 {
            code = (code << 6) | (self.take_byte() & 0x3F) as u32;
        }
        char::from_u32(code).expect("a str is UTF-8")
    }

    const fn take_dots(&mut self) -> u8 {
        assert!(self.find_mark_in_line(), "a row has too few dots");
        let mut dots = 0;
        let mut column = 0;
        while column < WIDTH {
            let dot = self.take_byte();
            assert!(matches!(dot, b'.' | b'#'), "a dot is `.` or `#`");
            dots = (dots << 1) | (dot == b'#') as u8;
            column += 1;
        }
        dots
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHEET: &str = "
          #      é
        #....  ....#
        .....  .....
        .....  .....
        .....  .....
        .....  .....
        .....  .....
        .....  .....
        ##...  ...##

          €      🔔
        #####  .....
        .....  .#.#.
        .....  .....
        .....  .....
        .....  .....
        .....  .....
        .....  .....
        .....  .....
    ";

    #[test]
    fn each_character_gets_the_picture_under_it() {
        let expected = [
            ('#', Glyph::new([16, 0, 0, 0, 0, 0, 0, 24])),
            ('é', Glyph::new([1, 0, 0, 0, 0, 0, 0, 3])),
            ('€', Glyph::new([31, 0, 0, 0, 0, 0, 0, 0])),
            ('🔔', Glyph::new([0, 10, 0, 0, 0, 0, 0, 0])),
        ];
        assert_eq!(glyphs!(SHEET), &expected);
    }

    #[test]
    #[should_panic(expected = "too many dots")]
    fn a_picture_without_a_character_is_refused() {
        cut::<4>(&SHEET.replace('é', ""));
    }
}
