//! The columns at which a tab stops.

const USUAL_DISTANCE: usize = 4;

#[derive(Clone, Debug)]
pub struct TabStops<const COLUMNS: usize>([bool; COLUMNS]);

impl<const COLUMNS: usize> TabStops<COLUMNS> {
    pub const NONE: Self = Self([false; COLUMNS]);

    pub const USUAL: Self = {
        let (mut stops, mut column) = (Self::NONE, 0);
        while column < COLUMNS {
            stops.0[column] = true;
            column += USUAL_DISTANCE;
        }
        stops
    };

    pub fn set(&mut self, column: u8, is_stop: bool) {
        if let Some(stop) = self.0.get_mut(usize::from(column)) {
            *stop = is_stop;
        }
    }

    /// The next stop, or else the place after the last column.
    pub fn after(&self, column: u8) -> u8 {
        (column + 1..COLUMNS as u8).find(|&it| self.has(it)).unwrap_or(COLUMNS as u8)
    }

    /// The stop before, or else the first column.
    pub fn before(&self, column: u8) -> u8 {
        (0..column).rfind(|&it| self.has(it)).unwrap_or(0)
    }

    fn has(&self, column: u8) -> bool {
        self.0.get(usize::from(column)) == Some(&true)
    }
}
