//! What a self-test found, in words.

use core::fmt;

use crate::bus::Line;

/// The finding of [`Lcd::self_test`](crate::Lcd::self_test). Its `Display` names the likely cure,
/// and any other fault that would look the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Diagnosis {
    /// The wires, the RAM and the timing work.
    #[non_exhaustive]
    AllWell {
        /// How long a clear takes: 1,520 us on an HD44780 at 270 kHz. It is only as exact
        /// as the delay, and as a backpack's declared clock.
        clear_us: u32,
    },
    /// The module works, but only with longer waits than the configured ones.
    #[non_exhaustive]
    TooSlow {
        /// How long a clear takes.
        clear_us: u32,
    },
    /// Nothing is there, or it has no power. Through a backpack, these look the same: a wrong
    /// wiring, a dead E line, and an R/W that is grounded at the module, apart from the expander.
    NoModule,
    /// R/W never rises, so nothing answers a read. On GPIO, a dead E line looks the same, and so
    /// does a missing module on a board with its own pull-ups. A backpack's wrong wiring can too.
    RwTiedLow,
    /// A data line, or one enable line of a 40x4 panel, never rises. It may be broken.
    StuckLow(Line),
    /// A data line, R/W or E never falls. It may be broken.
    StuckHigh(Line),
    /// A data line moves with another line.
    Shorted(Line, Line),
    /// A byte of the text RAM does not hold what is written to it.
    #[non_exhaustive]
    BadDdram {
        /// The first such address, plus 0x80 in the lower half of a 40x4 panel.
        address: u8,
    },
    /// A byte of the glyph RAM does not hold what is written to it.
    #[non_exhaustive]
    BadCgram {
        /// The first such address, plus 0x80 in the lower half of a 40x4 panel.
        address: u8,
    },
    /// Something answers, but with nonsense.
    Garbled,
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AllWell { clear_us } => write!(
                f,
                "all well: a clear takes {clear_us} us; if the glass is blank, adjust the contrast"
            ),
            Self::TooSlow { clear_us } => write!(
                f,
                "the module needs longer waits (a clear takes {clear_us} us): use a slower Timing, \
                 and check the rise time or the declared I2C clock"
            ),
            Self::NoModule => f.write_str(
                "no module: check its power and its connector; on a backpack, a wrong Wiring, \
                 a dead E or an R/W grounded at the module looks the same",
            ),
            Self::RwTiedLow => f.write_str(
                "R/W is tied low: wire it up or use a write-only bus; on GPIO, a dead E looks \
                 the same, and so does no module if the board has pull-ups; on a backpack, \
                 so can a wrong Wiring",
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
                "the module answers with nonsense: check RS, R/W, E and any RESET, \
                 that the data lines are whole and in order, the controller type, \
                 and a backpack's Wiring",
            ),
        }
    }
}
