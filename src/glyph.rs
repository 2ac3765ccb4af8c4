//! Custom characters.

const DOTS: u8 = 0b1_1111;

/// A custom character, 5 dots wide and 8 high. The cursor shares the last row.
///
/// ```
/// use hd44780_lcd::Glyph;
///
/// const HEART: Glyph = Glyph::from_picture([
///     b".....",
///     b".#.#.",
///     b"#####",
///     b"#####",
///     b".###.",
///     b"..#..",
///     b".....",
///     b".....",
/// ]);
/// assert_eq!(HEART, Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph([u8; 8]);

impl Glyph {
    /// Takes the rows from the top. Bit 4 is the left dot; bits 5 to 7 are ignored.
    pub const fn new(rows: [u8; 8]) -> Self {
        Self((u64::from_ne_bytes(rows) & u64::from_ne_bytes([DOTS; 8])).to_ne_bytes())
    }

    /// Takes the rows as a picture: `.` and space are off, anything else is on.
    pub const fn from_picture(picture: [&[u8; 5]; 8]) -> Self {
        Self(traced(picture))
    }

    /// The rows from the top, with the left dot in bit 4.
    pub const fn rows(&self) -> [u8; 8] {
        self.0
    }
}

/// A custom character for [`CharacterSize::Dots5x10`](crate::CharacterSize::Dots5x10):
/// ten rows of picture and the cursor's row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TallGlyph([u8; 11]);

impl TallGlyph {
    /// Takes the rows from the top. Bit 4 is the left dot; bits 5 to 7 are ignored.
    pub const fn new(rows: [u8; 11]) -> Self {
        Self(masked(rows))
    }

    /// Takes the rows as a picture: `.` and space are off, anything else is on.
    pub const fn from_picture(picture: [&[u8; 5]; 11]) -> Self {
        Self(traced(picture))
    }

    /// The rows from the top, with the left dot in bit 4.
    pub const fn rows(&self) -> [u8; 11] {
        self.0
    }
}

const fn masked<const ROWS: usize>(mut rows: [u8; ROWS]) -> [u8; ROWS] {
    let mut row = 0;
    while row < ROWS {
        rows[row] &= DOTS;
        row += 1;
    }
    rows
}

const fn traced<const ROWS: usize>(picture: [&[u8; 5]; ROWS]) -> [u8; ROWS] {
    let mut rows = [0; ROWS];
    let mut row = 0;
    while row < ROWS {
        let mut column = 0;
        while column < 5 {
            let lit = !matches!(picture[row][column], b'.' | b' ');
            rows[row] = (rows[row] << 1) | lit as u8;
            column += 1;
        }
        row += 1;
    }
    rows
}
