//! The modes of a display, as small enums that every layer shares.

/// On or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Switch {
    /// Switched off.
    Off,
    /// Switched on.
    On,
}

impl Switch {
    /// Whether it is [`On`](Self::On).
    pub const fn is_on(self) -> bool {
        matches!(self, Switch::On)
    }

    pub(crate) const fn bit(self) -> u8 {
        self.is_on() as u8
    }
}

impl From<bool> for Switch {
    fn from(on: bool) -> Self {
        if on { Switch::On } else { Switch::Off }
    }
}

/// How the cursor is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// Not drawn.
    #[default]
    Hidden,
    /// A steady line under the cell.
    Underline,
    /// A blinking block.
    Blink,
    /// Both the line and the block.
    UnderlineAndBlink,
}

impl CursorStyle {
    /// The bits C and B of an instruction.
    pub(crate) const fn underline_and_blink_bits(self) -> u8 {
        match self {
            Self::Hidden => 0b00,
            Self::Blink => 0b01,
            Self::Underline => 0b10,
            Self::UnderlineAndBlink => 0b11,
        }
    }
}

/// The way the cursor moves as text is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TextDirection {
    /// Rows start on the left.
    #[default]
    LeftToRight,
    /// Rows start on the right.
    RightToLeft,
}

impl TextDirection {
    /// The bit I/D of an instruction.
    pub(crate) const fn increment_bit(self) -> u8 {
        matches!(self, Self::LeftToRight) as u8
    }
}

/// The way the cursor or the whole text moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

impl Direction {
    /// The bit R/L of an instruction.
    pub(crate) const fn right_bit(self) -> u8 {
        matches!(self, Self::Right) as u8
    }
}

/// What happens to text at the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It goes on in the next row; after the last row comes the first.
    #[default]
    Wrap,
    /// It is dropped up to the next line break; below the last row all of it is dropped.
    Clip,
}

/// The size of a character cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CharacterSize {
    /// 5 by 8 dots, as on nearly every module.
    #[default]
    Dots5x8,
    /// 5 by 10 dots and a cursor row, with four custom characters. Only for one unsplit row.
    Dots5x10,
}
