//! The arguments of the mode-setting methods.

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

/// The way the cursor or the picture moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}
