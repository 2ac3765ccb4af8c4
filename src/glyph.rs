//! Custom characters.

/// The bits of a CGRAM byte that are dots.
pub(crate) const DOTS: u8 = 0b1_1111;

/// The dots of a custom character, 5 wide and 8 high.
///
/// Load it into the display with [`Lcd::define_glyph`](crate::Lcd::define_glyph). The underline
/// cursor is drawn in the last row, so most glyphs leave that row blank.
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
#[doc(alias = "CustomCharacter", alias = "CGRAM")]
pub struct Glyph([u8; 8]);

impl Glyph {
    /// Makes a glyph from one byte for each row, starting at the top.
    ///
    /// Bit 4 is the left dot and bit 0 is the right dot. Bits 5 to 7 are ignored.
    #[doc(alias = "CustomCharacter")]
    pub const fn new(rows: [u8; 8]) -> Self {
        Self((u64::from_ne_bytes(rows) & u64::from_ne_bytes([DOTS; 8])).to_ne_bytes())
    }

    /// Makes a glyph from a drawing in text, with one string for each row. A `.` or a space is a
    /// dot that is off. Any other character is a dot that is on.
    pub const fn from_picture(picture: [&[u8; 5]; 8]) -> Self {
        Self(rows_of_picture(picture))
    }

    /// Returns the rows from the top, with the left dot in bit 4.
    pub const fn rows(&self) -> [u8; 8] {
        self.0
    }

    /// One row. In a 5x10 slot, the rows below the eighth are blank.
    pub(crate) fn row(&self, row: u8) -> u8 {
        self.0.get(usize::from(row)).copied().unwrap_or(0)
    }
}

/// The dots of a custom character for [`CharacterSize::Dots5x10`](crate::CharacterSize::Dots5x10).
///
/// It has ten rows for the character, and an eleventh in which the underline cursor is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TallGlyph([u8; 11]);

impl TallGlyph {
    /// Makes a glyph from one byte for each row, starting at the top.
    ///
    /// Bit 4 is the left dot and bit 0 is the right dot. Bits 5 to 7 are ignored.
    pub const fn new(mut rows: [u8; 11]) -> Self {
        let mut row = 0;
        while row < rows.len() {
            rows[row] &= DOTS;
            row += 1;
        }
        Self(rows)
    }

    /// Makes a glyph from a drawing in text, with one string for each row. A `.` or a space is a
    /// dot that is off. Any other character is a dot that is on.
    pub const fn from_picture(picture: [&[u8; 5]; 11]) -> Self {
        Self(rows_of_picture(picture))
    }

    /// Returns the rows from the top, with the left dot in bit 4.
    pub const fn rows(&self) -> [u8; 11] {
        self.0
    }
}

const fn rows_of_picture<const ROWS: usize>(picture: [&[u8; 5]; ROWS]) -> [u8; ROWS] {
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
