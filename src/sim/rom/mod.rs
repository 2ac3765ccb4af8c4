//! From character codes to the text that a person would read.

mod readings;
mod tables;

pub(super) use readings::{read_row, reads_as};

/// The character set in the controller's ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CharacterRom {
    /// Japanese, the usual one; also the SPLC780D1-001.
    A00,
    /// European.
    A02,
    /// English and Cyrillic. That the SPLC780D1-002A has this, the SPLC780C-02's set, is inferred.
    Cyrillic,
    /// The ST7066U-0B's Western European set, taken from the charts of compatible parts.
    St7066u0b,
}

impl CharacterRom {
    pub(super) fn character(self, code: u8) -> char {
        let table = match self {
            Self::A00 => &tables::A00,
            Self::A02 => &tables::A02,
            Self::Cyrillic => &tables::CYRILLIC,
            Self::St7066u0b => &tables::ST7066U_0B,
        };
        let row = code.checked_sub(0x10).map(|code| table[usize::from(code >> 4)]);
        row.and_then(|row| row.chars().nth(usize::from(code & 0x0F)))
            .unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}
