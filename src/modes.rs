//! The modes of a display, as small enums that every layer shares.

/// Whether something is on or off. You can make one from a `bool` with `.into()`.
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
    /// Returns `true` if it is [`On`](Self::On).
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

/// How the cursor looks on the screen. See [`Lcd::set_cursor_style`](crate::Lcd::set_cursor_style).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// The cursor is not shown. This is the default.
    #[default]
    Hidden,
    /// The cursor is a steady line under the character.
    Underline,
    /// The cursor is a blinking block.
    Blink,
    /// The cursor is both the line and the blinking block.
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

/// The direction in which text is written. See
/// [`Lcd::set_text_direction`](crate::Lcd::set_text_direction).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TextDirection {
    /// Each row starts on the left, and the cursor moves to the right. This is the default.
    #[default]
    LeftToRight,
    /// Each row starts on the right, and the cursor moves to the left.
    RightToLeft,
}

impl TextDirection {
    /// The bit I/D of an instruction.
    pub(crate) const fn increment_bit(self) -> u8 {
        matches!(self, Self::LeftToRight) as u8
    }
}

/// The direction in which to move the cursor, or to shift all the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Direction {
    /// To the left, towards column 0.
    Left,
    /// To the right, away from column 0.
    Right,
}

impl Direction {
    /// The bit R/L of an instruction.
    pub(crate) const fn right_bit(self) -> u8 {
        matches!(self, Self::Right) as u8
    }
}

/// What happens to text that reaches the end of a row. See
/// [`Config::with_overflow`](crate::Config::with_overflow).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// The text goes on in the next row. After the last row it goes on in the first row, and
    /// overwrites what is there. This is the default.
    #[default]
    Wrap,
    /// The rest of the text is cut off, up to the next line break. Text that would be below the
    /// last row is not shown at all.
    Clip,
}

/// The size of one character, in dots. See
/// [`Config::with_character_size`](crate::Config::with_character_size).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CharacterSize {
    /// A character is 5 dots wide and 8 dots high, as on nearly every display. This is the default.
    #[default]
    Dots5x8,
    /// A character is 5 dots wide and 10 dots high, with one more row for the cursor. There are
    /// then only four custom characters.
    ///
    /// This works only on a display with one row that is not
    /// [split](crate::Geometry::LCD_16X1_SPLIT).
    Dots5x10,
}
