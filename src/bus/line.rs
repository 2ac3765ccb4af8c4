//! The names of a module's signal lines.

use core::fmt;

/// One signal line of a display. The [`bus`](crate::bus) module says what each line does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Line {
    /// The register select line, RS.
    Rs,
    /// The read or write line, R/W.
    Rw,
    /// The enable line, E.
    E,
    /// The enable line of the lower half of a 40x4 display.
    E2,
    /// The HD66717's reset input.
    Reset,
    /// Data bit 0.
    D0,
    /// Data bit 1.
    D1,
    /// Data bit 2.
    D2,
    /// Data bit 3.
    D3,
    /// Data bit 4.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6.
    D6,
    /// Data bit 7, which also carries the busy flag.
    D7,
}

impl Line {
    /// The data lines, by bit.
    pub(crate) const DATA: [Line; 8] = {
        use Line::*;
        [D0, D1, D2, D3, D4, D5, D6, D7]
    };
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Line::Rs => f.write_str("RS"),
            Line::Rw => f.write_str("R/W"),
            Line::Reset => f.write_str("RESET"),
            other => fmt::Debug::fmt(other, f),
        }
    }
}
