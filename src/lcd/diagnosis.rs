//! What a self-test found, in words.

use core::fmt;

use crate::bus::Line;

/// The finding of [`Lcd::self_test`](crate::Lcd::self_test). Its `Display` names the likely cure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Diagnosis {
    /// The wires and the RAM work.
    #[non_exhaustive]
    AllWell {
        /// How long a clear takes: 1,520 us on an HD44780 at 270 kHz.
        clear_us: u32,
    },
    /// Nothing is there.
    NoModule,
    /// The data lines are pulled up, but nothing answers a read. On GPIO, a dead E line looks the
    /// same, and so does a missing module on a board with its own pull-ups.
    RwTiedLow,
    /// A data line never rises.
    StuckLow(Line),
    /// A data line never falls.
    StuckHigh(Line),
    /// Two data lines move together.
    Shorted(Line, Line),
    /// A byte of the text RAM does not hold what is written to it.
    #[non_exhaustive]
    BadDdram {
        /// The first such address.
        address: u8,
    },
    /// A byte of the glyph RAM does not hold what is written to it.
    #[non_exhaustive]
    BadCgram {
        /// The first such address.
        address: u8,
    },
    /// The data lines work and something answers, but with nonsense.
    Garbled,
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AllWell { clear_us } => write!(
                f,
                "all well: a clear takes {clear_us} us; if the glass is blank, adjust the contrast"
            ),
            Self::NoModule => f.write_str(
                "no module: check its power and its connector, and that E and R/W reach it",
            ),
            Self::RwTiedLow => f.write_str(
                "R/W is tied low: wire it up or use a write-only bus; if it is wired, check E, \
                 and that the module is plugged in",
            ),
            Self::StuckLow(line) => {
                write!(f, "{line} is stuck low: look for a short to ground or a broken wire")
            }
            Self::StuckHigh(line) => {
                write!(f, "{line} is stuck high: look for a short to the supply or a broken wire")
            }
            Self::Shorted(a, b) => write!(f, "{a} and {b} are shorted: look for a solder bridge"),
            Self::BadDdram { address } => {
                write!(f, "bad RAM at DDRAM address {address:#04x}: replace the module")
            }
            Self::BadCgram { address } => {
                write!(f, "bad RAM at CGRAM address {address:#04x}: replace the module")
            }
            Self::Garbled => f.write_str(
                "the module answers with nonsense: check RS, the order of the data lines, \
                 the controller type and the timing",
            ),
        }
    }
}
