//! Blanks and moves the cells of a frame.

use core::fmt::{self, Write};
use core::ops::Range;

use super::command::Shift;
use crate::{Area, Frame};

/// Every range must lie in the frame. Then none of the frame's calls can fail.
pub struct Cells<'a, const COLUMNS: usize, const ROWS: usize>(pub &'a mut Frame<COLUMNS, ROWS>);

impl<const COLUMNS: usize, const ROWS: usize> Cells<'_, COLUMNS, ROWS> {
    const ALL_COLUMNS: Range<u8> = 0..COLUMNS as u8;

    pub fn blank(&mut self, columns: Range<u8>, row: u8) {
        let _ = self.0.marquee(Area::in_row(columns.start, row, columns.len() as u8), "", 0);
    }

    pub fn blank_rows(&mut self, rows: Range<u8>) {
        rows.for_each(|row| self.blank(Self::ALL_COLUMNS, row));
    }

    /// Moves the cells from `column` to the end of the row.
    pub fn shift_in_row(&mut self, column: u8, row: u8, shift: Shift) {
        let Parts { kept, target, vacated } = Parts::new(column..COLUMNS as u8, shift);
        self.copy(kept, row, (target, row));
        self.blank(vacated, row);
    }

    pub fn shift_rows(&mut self, rows: Range<u8>, shift: Shift) {
        match shift {
            Shift::Back(1) if rows.len() == ROWS => return self.0.scroll_up(),
            Shift::Forward(1) if rows.len() == ROWS => return self.0.scroll_down(),
            _ => {}
        }
        let Parts { kept, target, vacated } = Parts::new(rows, shift);
        let count = kept.len() as u8;
        for step in 0..count {
            // A row must be copied before another takes its place.
            let nth = if target < kept.start { step } else { count - 1 - step };
            self.copy(Self::ALL_COLUMNS, kept.start + nth, (0, target + nth));
        }
        self.blank_rows(vacated);
    }

    /// A frame gives its cells only as text, so this reads them and draws them again.
    fn copy(&mut self, columns: Range<u8>, row: u8, (to_column, to_row): (u8, u8)) {
        let mut characters = [' '; COLUMNS];
        if let Some(text) = self.0.rows().get(usize::from(row)) {
            let _ = write!(Collector(characters.iter_mut()), "{text}");
        }
        let characters = characters.get(columns.start.into()..columns.end.into());
        for (character, column) in characters.unwrap_or_default().iter().zip(to_column..u8::MAX) {
            let area = Area::in_row(column, to_row, 1);
            let _ = self.0.marquee(area, character.encode_utf8(&mut [0; 4]), 0);
        }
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

struct Collector<'a>(core::slice::IterMut<'a, char>);

impl Write for Collector<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().zip(&mut self.0).for_each(|(character, place)| *place = character);
        Ok(())
    }
}
