//! Blanks and moves the cells of a frame.

use core::ops::Range;

use super::command::Shift;
use crate::{Area, Frame};

/// Every range must lie in the frame. Then none of the frame's calls can fail.
pub struct Cells<'a, const COLUMNS: usize, const ROWS: usize>(pub &'a mut Frame<COLUMNS, ROWS>);

impl<const COLUMNS: usize, const ROWS: usize> Cells<'_, COLUMNS, ROWS> {
    pub fn blank(&mut self, columns: Range<u8>, row: u8) {
        let _ = self.0.marquee(Area::in_row(columns.start, row, columns.len() as u8), "", 0);
    }

    pub fn blank_rows(&mut self, rows: Range<u8>) {
        rows.for_each(|row| self.blank(0..COLUMNS as u8, row));
    }

    /// Moves the cells from `column` to the end of the row.
    pub fn shift_in_row(&mut self, column: u8, row: u8, shift: Shift) {
        let Parts { kept, target, vacated } = Parts::new(column..COLUMNS as u8, shift);
        let _ = self.0.copy_area(Area::in_row(kept.start, row, kept.len() as u8), target, row);
        self.blank(vacated, row);
    }

    pub fn shift_rows(&mut self, rows: Range<u8>, shift: Shift) {
        let Parts { kept, target, vacated } = Parts::new(rows, shift);
        let _ =
            self.0.copy_area(Area::new(0, kept.start, COLUMNS as u8, kept.len() as u8), 0, target);
        self.blank_rows(vacated);
    }
}

/// What a shift does to a range of columns or rows.
struct Parts {
    /// The ones that are not pushed out.
    kept: Range<u8>,
    /// Where the first of those goes.
    target: u8,
    vacated: Range<u8>,
}

impl Parts {
    fn new(Range { start, end }: Range<u8>, shift: Shift) -> Self {
        let (Shift::Back(distance) | Shift::Forward(distance)) = shift;
        let distance = distance.min(end - start);
        let (inner_start, inner_end) = (start + distance, end - distance);
        match shift {
            Shift::Back(_) => {
                Self { kept: inner_start..end, target: start, vacated: inner_end..end }
            }
            Shift::Forward(_) => {
                Self { kept: start..inner_end, target: inner_start, vacated: start..inner_start }
            }
        }
    }
}
