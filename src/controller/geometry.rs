//! Where each cell of a panel lies in the controller's RAM.

use crate::InputError;

/// Set in the addresses of the lower half of a 40x4 panel.
pub(crate) const SECOND_CONTROLLER: u8 = 0x80;

const MAX_ROWS: usize = 4;
const MAX_CELLS: usize = 80;
const ADDRESSES: usize = 0x80;
const AFTER_FIRST_LINE: u8 = 0x28;

/// The layout of a display: its numbers of columns and rows, and where each row is in the
/// controller's memory.
///
/// Choose the constant for your display, and give it to [`Config::new`](crate::Config::new). The
/// columns come first in its name. A display that is sold as "1602" is
/// [`LCD_16X2`](Self::LCD_16X2), and a "2004" is [`LCD_20X4`](Self::LCD_20X4).
///
/// The controller keeps the text in a memory that is called *DDRAM*, with one address for each
/// character. You need these addresses only for a display that has no constant, or to read and
/// write DDRAM directly.
///
/// ```
/// use hd44780_lcd::Geometry;
///
/// assert_eq!(Geometry::LCD_20X4.address(0, 2), Some(0x14));
///
/// // A 12x2 display, which has no constant.
/// let small = Geometry::custom(12, &[0x00, 0x40])?;
/// assert_eq!(small.address(3, 1), Some(0x43));
/// # Ok::<(), hd44780_lcd::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // So that a copy is two words, and not a call of `memcpy`.
pub struct Geometry {
    columns: u8,
    rows: u8,
    /// Cells at consecutive addresses: a whole row, or half of a split one.
    run_length: u8,
    run_starts: [u8; MAX_ROWS],
    /// Some cell is at 0x28, where an HD44780 in two-line mode has no RAM.
    has_cell_after_line: bool,
}

/// Cells at consecutive addresses: a row, half of a split row, or the rest of either.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that it is moved as one word.
pub(crate) struct Run {
    pub address: u8,
    /// The place of the first cell in reading order.
    pub index: u8,
    pub length: u8,
}

impl Run {
    /// Drops the first `cells`, which it must have.
    #[inline]
    pub const fn skip(&mut self, cells: u8) {
        self.address += cells;
        self.index += cells;
        self.length -= cells;
    }
}

impl Geometry {
    /// 8 columns, 1 row.
    pub const LCD_8X1: Self = Self::standard(8, 1);
    /// 16 columns, 1 row. If only the left half of your display works, use
    /// [`Self::LCD_16X1_SPLIT`].
    pub const LCD_16X1: Self = Self::standard(16, 1);
    /// 16 columns, 1 row, which the controller treats as two lines of 8 characters.
    ///
    /// The datasheet of such a *split* display gives its duty as 1/16. The driver joins the two
    /// halves, so you use them as one row.
    #[doc(alias = "1601")]
    pub const LCD_16X1_SPLIT: Self = Self::halves(16, [0x00, 0x40]);
    /// 20 columns, 1 row.
    pub const LCD_20X1: Self = Self::standard(20, 1);
    /// 20 columns, 1 row, which the controller treats as two lines of 10 characters.
    pub const LCD_20X1_SPLIT: Self = Self::halves(20, [0x00, 0x40]);
    /// 24 columns, 1 row.
    pub const LCD_24X1: Self = Self::standard(24, 1);
    /// 40 columns, 1 row.
    pub const LCD_40X1: Self = Self::standard(40, 1);
    /// 40 columns, 1 row, which the controller treats as two lines of 20 characters.
    pub const LCD_40X1_SPLIT: Self = Self::halves(40, [0x00, 0x40]);
    /// 8 columns, 2 rows.
    #[doc(alias = "0802")]
    pub const LCD_8X2: Self = Self::standard(8, 2);
    /// 16 columns, 2 rows. Such displays are often sold as "1602".
    #[doc(alias = "1602")]
    pub const LCD_16X2: Self = Self::standard(16, 2);
    /// 20 columns, 2 rows.
    pub const LCD_20X2: Self = Self::standard(20, 2);
    /// 24 columns, 2 rows.
    pub const LCD_24X2: Self = Self::standard(24, 2);
    /// 40 columns, 2 rows.
    ///
    /// The controller of a smaller two-row display also has 40 cells for each row. Use this layout
    /// on it to write long text that you then [scroll into view](crate::Lcd::shift_display).
    pub const LCD_40X2: Self = Self::standard(40, 2);
    /// 16 columns, 3 rows, for a display with an ST7036.
    pub const LCD_16X3: Self = Self {
        run_starts: [0x00, 0x10, 0x20, 0],
        has_cell_after_line: true,
        ..Self::standard(16, 3)
    };
    /// 16 columns, 4 rows.
    #[doc(alias = "1604")]
    pub const LCD_16X4: Self = Self::standard(16, 4);
    /// 20 columns, 4 rows. Such displays are often sold as "2004".
    #[doc(alias = "2004")]
    pub const LCD_20X4: Self = Self::standard(20, 4);
    /// 40 columns, 4 rows.
    ///
    /// Such a display has two controllers, so the bus needs a
    /// [second enable line](crate::bus::WithSecondEnable). In this crate, the addresses of the
    /// lower controller start at 0x80.
    #[doc(alias = "4004")]
    pub const LCD_40X4: Self = Self {
        run_starts: [0x00, 0x40, SECOND_CONTROLLER, SECOND_CONTROLLER | 0x40],
        ..Self::standard(40, 4)
    };

    /// Describes a display that has no constant. `row_starts` has the DDRAM address at which each
    /// row starts, as the display's datasheet gives it.
    ///
    /// The display must have one controller. The lines of an HD66717 are 12 cells long, and start
    /// at 0x00, 0x10, 0x20 and 0x30.
    ///
    /// # Errors
    ///
    /// [`InputError::Geometry`] unless there are 1 to 4 rows and 1 to 80 cells, no two rows
    /// overlap, and every address is below 0x80.
    pub const fn custom(columns: u8, row_starts: &[u8]) -> Result<Self, InputError> {
        if row_starts.len() > MAX_ROWS {
            return Err(InputError::Geometry);
        }
        let rows = row_starts.len() as u8;
        let mut geometry = Self { rows, ..Self::standard(columns, 1) };
        let mut row = 0;
        while row < row_starts.len() {
            geometry.run_starts[row] = row_starts[row];
            row += 1;
        }
        geometry.checked()
    }

    /// Describes a display whose only row is split into two equal halves. `half_starts` has the
    /// DDRAM addresses at which the left half and the right half start.
    ///
    /// `columns` counts both halves.
    ///
    /// # Errors
    ///
    /// [`InputError::Geometry`] if `columns` is odd, or if the halves break a rule of
    /// [`custom`](Self::custom).
    pub const fn custom_split(columns: u8, half_starts: [u8; 2]) -> Result<Self, InputError> {
        if columns % 2 != 0 {
            return Err(InputError::Geometry);
        }
        Self::halves(columns, half_starts).checked()
    }

    /// Returns the number of columns.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// Returns the number of rows.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// Returns the DDRAM address of the cell at `column` and `row`, or `None` if the display has no
    /// such cell.
    #[doc(alias = "DDRAM")]
    pub const fn address(&self, column: u8, row: u8) -> Option<u8> {
        if column < self.columns && row < self.rows {
            Some(self.locate((column, row)))
        } else {
            None
        }
    }

    /// The address of a cell known to be on the panel.
    #[inline]
    pub(crate) const fn locate(&self, (column, row): (u8, u8)) -> u8 {
        let (run, offset) = match column.checked_sub(self.run_length) {
            Some(offset) => (1, offset),
            None => (row as usize, column),
        };
        self.run_starts[run % MAX_ROWS].wrapping_add(offset)
    }

    /// Every cell's address, in reading order.
    #[cfg(any(feature = "hd66717", feature = "st7032"))]
    pub(crate) fn addresses(&self) -> impl Iterator<Item = u8> {
        let starts = self.run_starts.iter().take(self.run_count());
        starts.flat_map(|&start| start..start.wrapping_add(self.run_length))
    }

    /// The place in reading order of the cell at `address`.
    #[inline]
    pub(crate) const fn index_at(&self, address: u8) -> Option<usize> {
        let mut run = 0;
        while run < MAX_ROWS {
            let offset = address.wrapping_sub(self.run_starts[run]);
            if run < self.run_count() && offset < self.run_length {
                return Some(run * self.run_length as usize + offset as usize);
            }
            run += 1;
        }
        None
    }

    #[inline]
    pub(crate) const fn has_cell_at(&self, address: u8) -> bool {
        self.index_at(address).is_some()
    }

    /// The first cell at `address` or above, and the cells that follow it without a gap.
    pub(crate) fn run_from(&self, address: u8) -> Option<Run> {
        let mut lowest: Option<Run> = None;
        for (&start, number) in self.run_starts.iter().zip(0..self.run_count() as u8) {
            let skipped = address.saturating_sub(start);
            if skipped < self.run_length && lowest.is_none_or(|run| start < run.address) {
                lowest = Some(Run {
                    address: start + skipped,
                    index: number * self.run_length + skipped,
                    length: self.run_length - skipped,
                });
            }
        }
        lowest
    }

    /// How many lines of the controller the panel shows.
    pub(crate) const fn run_count(&self) -> usize {
        if self.run_length < self.columns { 2 } else { self.rows as usize }
    }

    /// The length of a row, or of half of a split row.
    pub(crate) const fn run_length(&self) -> u8 {
        self.run_length
    }

    /// What is left when two rows are joined into one of double height.
    #[cfg(feature = "st7032")]
    pub(crate) const fn without_last_row(mut self) -> Self {
        if self.rows > 1 {
            self.rows -= 1;
            self.run_starts[self.rows as usize] = 0;
            self.has_cell_after_line = self.has_cell_at(AFTER_FIRST_LINE);
        }
        self
    }

    pub(crate) const fn has_cell_after_line(&self) -> bool {
        self.has_cell_after_line
    }

    pub(crate) const fn has_two_controllers(&self) -> bool {
        self.run_starts[MAX_ROWS - 1] >= SECOND_CONTROLLER
    }

    /// Rows 2 and 3 continue the controller's two lines where rows 0 and 1 end.
    const fn standard(columns: u8, rows: u8) -> Self {
        let mut run_starts = [0x00, 0x40, columns, columns.wrapping_add(0x40)];
        let mut unused = rows as usize;
        while unused < MAX_ROWS {
            run_starts[unused] = 0;
            unused += 1;
        }
        Self { columns, rows, run_length: columns, run_starts, has_cell_after_line: false }
    }

    /// Two or four rows on a KS0073 or US2066 whose lines start at 0x00, 0x20, 0x40 and 0x60.
    pub(crate) const fn in_four_line_mode(columns: u8, rows: u8) -> Self {
        let run_starts = if rows == 2 { [0x00, 0x20, 0, 0] } else { [0x00, 0x20, 0x40, 0x60] };
        Self { run_starts, has_cell_after_line: true, ..Self::standard(columns, rows) }
    }

    pub(crate) const fn halves(columns: u8, [left, right]: [u8; 2]) -> Self {
        Self {
            run_length: columns / 2,
            run_starts: [left, right, 0, 0],
            ..Self::standard(columns, 1)
        }
    }

    const fn checked(self) -> Result<Self, InputError> {
        // Overlapping rows, or rows past the last address, leave fewer addresses than cells.
        let cells = self.columns as usize * self.rows as usize;
        let (mut address, mut used) = (0, 0);
        while address < ADDRESSES {
            used += self.has_cell_at(address as u8) as usize;
            address += 1;
        }
        let [a, b, c, d] = self.run_starts;
        let starts_in_ram = ((a | b | c | d) as usize) < ADDRESSES;
        if starts_in_ram && used == cells && cells > 0 && cells <= MAX_CELLS {
            Ok(Self { has_cell_after_line: self.has_cell_at(AFTER_FIRST_LINE), ..self })
        } else {
            Err(InputError::Geometry)
        }
    }
}
