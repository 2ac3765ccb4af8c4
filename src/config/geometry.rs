//! Where each cell of a panel lies in the controller's RAM.

use core::ops::Range;

use crate::InputError;

/// Set in the addresses of the lower half of a 40x4 panel.
pub const SECOND_CONTROLLER: u8 = 0x80;

const MAX_ROWS: usize = 4;
const MAX_CELLS: usize = 80;
const ADDRESSES: usize = 0x80;

/// A panel's columns and rows, and their addresses in the controller.
///
/// ```
/// use hd44780_lcd::Geometry;
///
/// assert_eq!(Geometry::LCD_20X4.address(0, 2), Some(0x14));
///
/// // A KS0073 in four-line mode.
/// let ks0073 = Geometry::custom(20, &[0x00, 0x20, 0x40, 0x60])?;
/// assert_eq!(ks0073.address(3, 1), Some(0x23));
/// # Ok::<(), hd44780_lcd::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Geometry {
    columns: u8,
    rows: u8,
    /// Cells at consecutive addresses: a whole row, or half of a split one.
    run_length: u8,
    run_starts: [u8; MAX_ROWS],
}

impl Geometry {
    /// 8 columns, 1 row.
    pub const LCD_8X1: Self = Self::standard(8, 1);
    /// 16 columns, 1 row. If only the left half works, use [`Self::LCD_16X1_SPLIT`].
    pub const LCD_16X1: Self = Self::standard(16, 1);
    /// 16 columns, 1 row, wired as two lines of 8. A datasheet gives these a duty of 1/16.
    pub const LCD_16X1_SPLIT: Self = Self::halves(16, [0x00, 0x40]);
    /// 20 columns, 1 row.
    pub const LCD_20X1: Self = Self::standard(20, 1);
    /// 20 columns, 1 row, wired as two lines of 10.
    pub const LCD_20X1_SPLIT: Self = Self::halves(20, [0x00, 0x40]);
    /// 24 columns, 1 row.
    pub const LCD_24X1: Self = Self::standard(24, 1);
    /// 40 columns, 1 row.
    pub const LCD_40X1: Self = Self::standard(40, 1);
    /// 40 columns, 1 row, wired as two lines of 20.
    pub const LCD_40X1_SPLIT: Self = Self::halves(40, [0x00, 0x40]);
    /// 8 columns, 2 rows.
    pub const LCD_8X2: Self = Self::standard(8, 2);
    /// 16 columns, 2 rows.
    pub const LCD_16X2: Self = Self::standard(16, 2);
    /// 20 columns, 2 rows.
    pub const LCD_20X2: Self = Self::standard(20, 2);
    /// 24 columns, 2 rows.
    pub const LCD_24X2: Self = Self::standard(24, 2);
    /// 40 columns, 2 rows. Also all the RAM behind any two-row panel, for text that scrolls.
    pub const LCD_40X2: Self = Self::standard(40, 2);
    /// 16 columns, 4 rows.
    pub const LCD_16X4: Self = Self::standard(16, 4);
    /// 20 columns, 4 rows.
    pub const LCD_20X4: Self = Self::standard(20, 4);
    /// 40 columns, 4 rows: two controllers, so the bus needs a second enable line. The lower
    /// controller's addresses count from 0x80.
    pub const LCD_40X4: Self = Self {
        run_starts: [0x00, 0x40, SECOND_CONTROLLER, SECOND_CONTROLLER | 0x40],
        ..Self::standard(40, 4)
    };

    /// Any panel of one controller: the DDRAM address of each of its 1 to 4 rows.
    /// An HD66717's lines are 12 cells long and start at 0x00, 0x10, 0x20 and 0x30.
    pub const fn custom(columns: u8, row_starts: &[u8]) -> Result<Self, InputError> {
        if row_starts.len() > MAX_ROWS {
            return Err(InputError::Geometry);
        }
        let rows = row_starts.len() as u8;
        let mut geometry = Self { columns, rows, run_length: columns, run_starts: [0; MAX_ROWS] };
        let mut row = 0;
        while row < row_starts.len() {
            geometry.run_starts[row] = row_starts[row];
            row += 1;
        }
        geometry.checked()
    }

    /// A panel of one row in two equal halves: the DDRAM address of each half.
    pub const fn custom_split(columns: u8, half_starts: [u8; 2]) -> Result<Self, InputError> {
        if columns % 2 != 0 {
            return Err(InputError::Geometry);
        }
        Self::halves(columns, half_starts).checked()
    }

    /// The number of columns.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// The number of rows.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// The DDRAM address of a cell, if the panel has it.
    pub const fn address(&self, column: u8, row: u8) -> Option<u8> {
        if column < self.columns && row < self.rows {
            Some(self.locate((column, row)))
        } else {
            None
        }
    }

    /// The address of a cell known to be on the panel.
    pub(crate) const fn locate(&self, (column, row): (u8, u8)) -> u8 {
        let (run, offset) = match column.checked_sub(self.run_length) {
            Some(offset) => (1, offset),
            None => (row as usize, column),
        };
        self.run_starts[run % MAX_ROWS].wrapping_add(offset)
    }

    /// The addresses of each row, or of each half of a split row, in reading order.
    pub(crate) fn run_addresses(&self) -> impl Iterator<Item = Range<u8>> {
        let starts = self.run_starts.iter().take(self.runs());
        starts.map(|&start| start..start.wrapping_add(self.run_length))
    }

    /// Every cell's address, in reading order.
    pub(crate) fn addresses(&self) -> impl Iterator<Item = u8> {
        self.run_addresses().flatten()
    }

    /// The place in reading order of the cell at `address`.
    pub(crate) const fn index_at(&self, address: u8) -> Option<usize> {
        let mut run = 0;
        while run < self.runs() && run < MAX_ROWS {
            let offset = address.wrapping_sub(self.run_starts[run]);
            if offset < self.run_length {
                return Some(run * self.run_length as usize + offset as usize);
            }
            run += 1;
        }
        None
    }

    /// Whether some cell is at `address`. With no loop, so that constants fold.
    pub(crate) fn covers(&self, address: u8) -> bool {
        let [a, b, c, d] = self.run_starts;
        let covers =
            |run, start| run < self.runs() && address.wrapping_sub(start) < self.run_length;
        covers(0, a) || covers(1, b) || covers(2, c) || covers(3, d)
    }

    /// A copy made field by field: on a Cortex-M0 a plain one links 600 bytes of `memcpy`.
    #[inline(always)]
    pub(crate) const fn unpacked(&self) -> Self {
        let Self { columns, rows, run_length, run_starts: [a, b, c, d] } = *self;
        Self { columns, rows, run_length, run_starts: [a, b, c, d] }
    }

    /// How many lines of the controller the panel shows.
    pub(crate) const fn runs(&self) -> usize {
        if self.run_length < self.columns { 2 } else { self.rows as usize }
    }

    pub(crate) const fn has_two_controllers(&self) -> bool {
        self.run_starts[MAX_ROWS - 1] >= SECOND_CONTROLLER
    }

    /// Rows 2 and 3 continue the controller's two lines where rows 0 and 1 end.
    const fn standard(columns: u8, rows: u8) -> Self {
        let mut run_starts = [0x00, 0x40, columns, 0x40 + columns];
        let mut unused = rows as usize;
        while unused < MAX_ROWS {
            run_starts[unused] = 0;
            unused += 1;
        }
        Self { columns, rows, run_length: columns, run_starts }
    }

    pub(super) const fn halves(columns: u8, [left, right]: [u8; 2]) -> Self {
        Self { columns, rows: 1, run_length: columns / 2, run_starts: [left, right, 0, 0] }
    }

    const fn checked(self) -> Result<Self, InputError> {
        // Overlapping rows, or rows past the last address, leave fewer addresses than cells.
        let cells = self.columns as usize * self.rows as usize;
        let (mut address, mut used) = (0, 0);
        while address < ADDRESSES {
            used += self.index_at(address as u8).is_some() as usize;
            address += 1;
        }
        let [a, b, c, d] = self.run_starts;
        let starts_in_ram = ((a | b | c | d) as usize) < ADDRESSES;
        if starts_in_ram && used == cells && cells > 0 && cells <= MAX_CELLS {
            Ok(self)
        } else {
            Err(InputError::Geometry)
        }
    }
}
