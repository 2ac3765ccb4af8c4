//! From character codes to the text that a person would read.

pub(super) mod charts;
mod readings;

pub(super) use charts::Chart;
pub(super) use readings::{read_row, reads_as};

/// The character set in the controller's ROM.
///
/// The simulator's charts are *model-labelled*: a language model chose the Unicode character for
/// each shape in the maker's chart, and no person has checked the result.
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
    /// The set of the ST7032-0D and of the DOGM modules. It has no solid block.
    St7032,
    /// The set of the KS0073 in the EA DIP204, which differs from ASCII. It is inferred from
    /// another driver, and many codes above 0x7F are not known.
    Ks0073,
}

impl CharacterRom {
    pub(super) fn chart(self) -> &'static Chart {
        match self {
            Self::A00 => &charts::A00,
            Self::A02 => &charts::A02,
            Self::Cyrillic => &charts::CYRILLIC,
            Self::St7066u0b => &charts::ST7066U_0B,
            Self::St7032 => &charts::ST7032,
            Self::Ks0073 => &charts::KS0073,
        }
    }
}
