//! What the control characters and the escape sequences of ECMA-48 mean.

#[derive(Clone, Copy, Debug)]
pub enum Command {
    Print(char),
    CarriageReturn,
    NewLine,
    Tab,
    /// Blanks the screen and goes to its first cell.
    Clear,
    /// The column and the row. It stops at the edges.
    Move(Motion, Motion),
    /// Down by one row, scrolling at the edge.
    Index,
    /// Up by one row, scrolling at the edge.
    ReverseIndex,
    EraseInRow(Part),
    EraseInScreen(Part),
    SavePosition,
    RestorePosition,
}

#[derive(Clone, Copy, Debug)]
pub enum Motion {
    Back(u8),
    Forward(u8),
    To(u8),
}

/// Both halves include the cell at the cursor.
#[derive(Clone, Copy, Debug)]
pub enum Part {
    FromCursor,
    ToCursor,
    All,
}

use Motion::{Back, Forward, To};

const STAY: Motion = Forward(0);

impl Command {
    pub fn of_control(control: char) -> Option<Self> {
        Some(match control {
            '\x08' => Self::Move(Back(1), STAY),
            '\t' => Self::Tab,
            '\n' | '\x0B' => Self::NewLine,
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
            'M' => Self::ReverseIndex,
            'c' => Self::Clear,
            _ => return None,
        })
    }

    /// ESC, `[`, parameters and a last character. A missing parameter is 0.
    pub fn of_control_sequence([first, second]: [u8; 2], last: char) -> Option<Self> {
        // A count or a position of 0 means 1, and positions count from 1.
        let count = first.max(1);
        let part = [Part::FromCursor, Part::ToCursor, Part::All].get(usize::from(first)).copied();
        Some(match last {
            'A' => Self::Move(STAY, Back(count)),
            'B' | 'e' => Self::Move(STAY, Forward(count)),
            'C' | 'a' => Self::Move(Forward(count), STAY),
            'D' => Self::Move(Back(count), STAY),
            'E' => Self::Move(To(0), Forward(count)),
            'F' => Self::Move(To(0), Back(count)),
            'G' | '`' => Self::Move(To(count - 1), STAY),
            'H' | 'f' => Self::Move(To(second.saturating_sub(1)), To(count - 1)),
            'J' => Self::EraseInScreen(part?),
            'K' => Self::EraseInRow(part?),
            'd' => Self::Move(STAY, To(count - 1)),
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
            Back(distance) => start.saturating_sub(distance),
            Forward(distance) => start.saturating_add(distance),
            To(place) => place,
        };
        end.min(len - 1)
    }
}
