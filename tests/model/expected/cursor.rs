//! Where text goes, on a display and in a frame.

/// A column and a row.
pub type Cell = (u8, u8);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cursor {
    pub columns: u8,
    pub rows: u8,
    pub clips: bool,
    pub is_right_to_left: bool,
    /// Cells from the start of the row. After a full row it is `columns`.
    pub offset: u8,
    /// The text has turned round after a full row that clips, so the cursor is one step before the
    /// first cell. `offset` is then 0.
    is_before_start: bool,
    /// It is `rows` after a line break in the last row, unless the text wraps to the first.
    pub row: u8,
    /// How far autoscroll has taken the cursor beyond the end of its row.
    pub overrun: i32,
}

impl Cursor {
    pub fn new((columns, rows): Cell, clips: bool) -> Self {
        Self {
            columns,
            rows,
            clips,
            is_right_to_left: false,
            offset: 0,
            is_before_start: false,
            row: 0,
            overrun: 0,
        }
    }

    pub fn is_on_screen(&self, (column, row): Cell) -> bool {
        column < self.columns && row < self.rows
    }

    pub fn is_inside(&self) -> bool {
        self.is_on_screen((self.offset, self.row))
    }

    /// The cell that the cursor is shown in.
    pub fn cell(&self) -> Cell {
        let (offset, row) = match (self.is_inside(), self.clips) {
            (true, _) => (self.offset, self.row),
            (false, true) => (self.columns - 1, self.row.min(self.rows - 1)),
            (false, false) => (0, (self.row + 1) % self.rows),
        };
        (self.mirrored(offset), row)
    }

    pub fn move_to(&mut self, (column, row): Cell) {
        self.start_row(row);
        self.offset = self.mirrored(column);
    }

    pub fn start_row(&mut self, row: u8) {
        (self.offset, self.is_before_start, self.row, self.overrun) = (0, false, row, 0);
    }

    /// Goes to the cell that the next character takes, unless that character is cut off.
    pub fn next_cell(&mut self) -> Option<Cell> {
        if !self.is_inside() && !self.clips {
            self.move_to(self.cell());
        }
        self.is_before_start = false;
        self.is_inside().then(|| self.cell())
    }

    pub fn new_line(&mut self) {
        self.start_row(if self.clips {
            self.rows.min(self.row + 1)
        } else {
            (self.row + 1) % self.rows
        });
    }

    pub fn step(&mut self, is_forwards: bool) {
        if self.overrun > 0 {
            self.overrun += if is_forwards { 1 } else { -1 };
        } else if self.is_before_start {
            self.is_before_start = !is_forwards;
        } else if self.clips && !self.is_inside() {
            if !is_forwards {
                self.move_to(self.cell());
            }
        } else if is_forwards {
            self.move_to(self.cell());
            self.offset += 1;
            self.move_to(self.cell());
        } else if self.offset > 0 {
            self.offset -= 1;
        } else if !self.clips {
            (self.offset, self.row) = (self.columns - 1, (self.row + self.rows - 1) % self.rows);
        }
    }

    /// Changes the direction of the text.
    pub fn turn_round(&mut self) {
        let old = *self;
        self.is_right_to_left ^= true;
        self.move_to(old.cell());
        self.is_before_start = old.clips && !old.is_inside();
        self.offset += u8::from(old.is_before_start);
    }

    /// The cells from the cursor to the end of its row.
    pub fn rest_of_row(self) -> impl Iterator<Item = Cell> {
        let offsets = (self.offset..self.columns).filter(move |_| self.row < self.rows);
        offsets.map(move |offset| (self.mirrored(offset), self.row))
    }

    fn mirrored(&self, column: u8) -> u8 {
        if self.is_right_to_left { self.columns - 1 - column } else { column }
    }
}

/// The rules of `print`.
pub trait Page {
    fn cursor(&mut self) -> &mut Cursor;
    fn put(&mut self, character: char);

    fn new_line(&mut self) {
        self.cursor().new_line();
    }

    fn print(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '\n' => self.new_line(),
                '\r' => {
                    let cursor = self.cursor();
                    cursor.start_row(cursor.row);
                }
                '\t' => loop {
                    self.put(' ');
                    let cursor = self.cursor();
                    if !cursor.is_inside() || (i32::from(cursor.offset) + cursor.overrun) % 4 == 0 {
                        break;
                    }
                },
                _ => self.put(character),
            }
        }
    }
}
