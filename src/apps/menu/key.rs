//! What the user does.

/// A press of a button, or a turn of an encoder, for [`Menu::show`](crate::Menu::show).
///
/// | your device has | send |
/// | --- | --- |
/// | two buttons | `Next` and `Select` |
/// | three buttons | `Up`, `Down` and `Select` |
/// | four buttons | those three, and `Back` |
/// | five buttons | `Up`, `Down`, `Left`, `Right` and `Select` |
/// | an encoder with a button | `Turn` and `Select` |
/// | a keypad | `Character` for its digits, and `Up`, `Down`, `Select` and `Left` for other keys |
///
/// Any device can also send `Back` for a long press. In fields and in the characters of a text, every
/// key goes round and does not stop at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MenuKey {
    /// Goes up the list, or raises the value that is being edited. It stops at the end.
    Up,
    /// Goes down the list, or lowers the value that is being edited. It stops at the end.
    Down,
    /// Goes down the list, or raises the value. After the end it starts again.
    Next,
    /// An encoder's steps since the last call. Positive steps go down the list, or raise the value.
    /// It stops at the ends, and `Turn(0)` does nothing.
    Turn(i32),
    /// Uses the selected item, or saves the value that is being edited.
    Select,
    /// Cancels the edit, or leaves the submenu.
    Back,
    /// Works like `Back`. But if a text or a typed number has a character, it deletes the last one.
    /// In fields, it goes to the previous field, and cancels the edit only in the first.
    Left,
    /// Works like `Select`.
    Right,
    /// A key of a keypad or a keyboard. Outside an edit, it does nothing.
    ///
    /// A text or a password takes the character if the item allows it, and `Select` then saves.
    ///
    /// In a number, the typed digits replace the value. `.` or `,` begins its decimals, and `-`
    /// changes its sign. A typed number need not lie on a step. If it is outside the range, `Select`
    /// saves nothing, and the edit shows the value from before the first digit.
    ///
    /// In [fields](crate::MenuPage::fields), the digits go on in the next field when one is full. A
    /// punctuation mark such as `.` or `:` ends a field early. A negative field cannot be typed.
    Character(char),
}

impl MenuKey {
    pub(super) fn selects(self) -> bool {
        matches!(self, Self::Select | Self::Right)
    }

    pub(super) fn goes_back(self) -> bool {
        matches!(self, Self::Back | Self::Left)
    }

    /// By how many steps it raises a value.
    pub(super) fn steps(self) -> i32 {
        match self {
            Self::Up | Self::Next => 1,
            Self::Down => -1,
            Self::Turn(steps) => steps,
            Self::Select | Self::Back | Self::Left | Self::Right | Self::Character(_) => 0,
        }
    }
}
