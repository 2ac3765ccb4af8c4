//! What the control characters and the escape sequences of ECMA-48 mean.

#[derive(Clone, Copy, Debug)]
pub enum Command {
    Print(char),
    /// Prints the last character again, this many times.
    Repeat(u8),
    CarriageReturn,
    /// A `NewLine` or an `Index`, as [`Mode::NewLine`] says.
    LineFeed,
    NewLine,
    /// Goes on by this many tab stops.
    Tab(u8),
    BackTab(u8),
    SetTabStop(bool),
    ClearTabStops,
    /// The column and the row. It stops at the edges.
    Move(Motion, Motion),
    /// Down by one row, scrolling at the edge.
    Index,
    /// Up by one row, scrolling at the edge.
    ReverseIndex,
    SavePosition,
    RestorePosition,
    EraseInRow(Part),
    EraseInScreen(Part),
    EraseCells(u8),
    /// Deletes or inserts cells at the cursor.
    ShiftCells(Shift),
    /// Deletes or inserts rows at the cursor.
    ShiftRows(Shift),
    Scroll(Shift),
    /// The rows that scroll. `end` is the first one after them.
    SetRegion {
        start: u8,
        end: u8,
    },
    SetModes([Option<Mode>; 2], bool),
    /// Blanks the screen and goes to its first cell.
    Clear,
    /// Ends what a program may have left on: the region, insert mode, and a wrap that is off.
    SoftReset,
    Reset,
}

#[derive(Clone, Copy, Debug)]
pub enum Motion {
    Stay,
    Back(u8),
    Forward(u8),
    To(u8),
}

/// How far cells or rows move. Blanks take their place.
#[derive(Clone, Copy, Debug)]
pub enum Shift {
    /// To the left, or up.
    Back(u8),
    Forward(u8),
}

#[derive(Clone, Copy, Debug)]
pub enum Mode {
    /// IRM: a character pushes the rest of its row to the right.
    Insert,
    /// LNM: a line feed also goes to the start of the row.
    NewLine,
    /// DECAWM: a long line goes on in the next row.
    Wrap,
}

/// The byte that sets a private control sequence apart from a standard one.
#[derive(Clone, Copy, Debug)]
pub enum Marker {
    None,
    QuestionMark,
    ExclamationMark,
}

/// Both halves include the cell at the cursor.
#[derive(Clone, Copy, Debug)]
pub enum Part {
    FromCursor,
    ToCursor,
    All,
}

use Motion::{Back, Forward, Stay, To};

impl Command {
    pub fn of_control(control: char) -> Option<Self> {
        Some(match control {
            '\x08' => Self::Move(Back(1), Stay),
            '\t' => Self::Tab(1),
            '\n' | '\x0B' => Self::LineFeed,
            '\x0C' => Self::Clear,
            '\r' => Self::CarriageReturn,
            _ => return None,
        })
    }

    /// ESC and one more character.
    pub fn of_escape(last: char) -> Option<Self> {
        Some(match last {
            '7' => Self::SavePosition,
            '8' => Self::RestorePosition,
            'D' => Self::Index,
            'E' => Self::NewLine,
            'H' => Self::SetTabStop(true),
            'M' => Self::ReverseIndex,
            'c' => Self::Reset,
            _ => return None,
        })
    }

    /// ESC, `[`, parameters and a last character. A missing parameter is 0.
    pub fn of_control_sequence(marker: Marker, parameters: [u8; 2], last: char) -> Option<Self> {
        match (marker, last) {
            (_, 'h' | 'l') => {
                let modes = parameters.map(|number| Mode::numbered(marker, number));
                Some(Self::SetModes(modes, last == 'h'))
            }
            (Marker::ExclamationMark, 'p') => Some(Self::SoftReset),
            (Marker::None, _) => Self::of_standard_sequence(parameters, last),
            _ => None,
        }
    }

    fn of_standard_sequence([first, second]: [u8; 2], last: char) -> Option<Self> {
        // A count or a position of 0 means 1, and positions count from 1.
        let count = first.max(1);
        let part = [Part::FromCursor, Part::ToCursor, Part::All].get(usize::from(first)).copied();
        Some(match last {
            '@' => Self::ShiftCells(Shift::Forward(count)),
            'A' => Self::Move(Stay, Back(count)),
            'B' | 'e' => Self::Move(Stay, Forward(count)),
            'C' | 'a' => Self::Move(Forward(count), Stay),
            'D' => Self::Move(Back(count), Stay),
            'E' => Self::Move(To(0), Forward(count)),
            'F' => Self::Move(To(0), Back(count)),
            'G' | '`' => Self::Move(To(count - 1), Stay),
            'H' | 'f' => Self::Move(To(second.saturating_sub(1)), To(count - 1)),
            'I' => Self::Tab(count),
            'J' => Self::EraseInScreen(part?),
            'K' => Self::EraseInRow(part?),
            'L' => Self::ShiftRows(Shift::Forward(count)),
            'M' => Self::ShiftRows(Shift::Back(count)),
            'P' => Self::ShiftCells(Shift::Back(count)),
            'S' => Self::Scroll(Shift::Back(count)),
            // With more parameters, it is for a mouse.
            'T' if second == 0 => Self::Scroll(Shift::Forward(count)),
            'X' => Self::EraseCells(count),
            'Z' => Self::BackTab(count),
            'b' => Self::Repeat(count),
            'd' => Self::Move(Stay, To(count - 1)),
            'g' if first == 0 => Self::SetTabStop(false),
            'g' if first == 3 => Self::ClearTabStops,
            'r' if second == 0 => Self::SetRegion { start: count - 1, end: u8::MAX },
            'r' => Self::SetRegion { start: count - 1, end: second },
            's' => Self::SavePosition,
            'u' => Self::RestorePosition,
            _ => return None,
        })
    }
}

impl Motion {
    /// Where it leads from `start`, among `len` places.
    pub fn apply(self, start: u8, len: u8) -> u8 {
        let end = match self {
            Stay => start,
            Back(distance) => start.saturating_sub(distance),
            Forward(distance) => start.saturating_add(distance),
            To(place) => place,
        };
        end.min(len - 1)
    }
}

impl Mode {
    fn numbered(marker: Marker, number: u8) -> Option<Self> {
        match (marker, number) {
            (Marker::None, 4) => Some(Self::Insert),
            (Marker::None, 20) => Some(Self::NewLine),
            (Marker::QuestionMark, 7) => Some(Self::Wrap),
            _ => None,
        }
    }
}
