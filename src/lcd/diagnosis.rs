//! What a self-test found, in words.

use core::fmt;

use crate::bus::Line;

/// What [`Lcd::self_test`](crate::Lcd::self_test) found.
///
/// Print it with `{}` to get a sentence that says what to try. The sentence also names any other
/// fault that would look the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Diagnosis {
    /// The wires, the controller's RAM and the timing all work.
    #[non_exhaustive]
    AllWell {
        /// How many microseconds a clear takes. An HD44780 at 270 kHz takes 1,520. The figure is
        /// only as exact as your delay and, on a backpack, as the I2C clock that you declared.
        clear_us: u32,
    },
    /// The module works, but it needs longer waits than those of the configured
    /// [`Timing`](crate::Timing).
    #[non_exhaustive]
    TooSlow {
        /// How many microseconds a clear takes.
        clear_us: u32,
    },
    /// No module is connected, or it has no power.
    ///
    /// On a backpack, three other faults look the same: a wrong [`Wiring`](crate::bus::Wiring), an
    /// E line that does not work, and an R/W pin that is grounded at the module and not connected
    /// to the backpack's chip.
    NoModule,
    /// The R/W line never goes high, so the module does not answer a read.
    ///
    /// On GPIO, an E line that does not work looks the same. So does a missing module, if your
    /// board has pull-ups of its own. On a backpack, a wrong [`Wiring`](crate::bus::Wiring) can
    /// look the same.
    RwTiedLow,
    /// A data line, or one of the two enable lines of a 40x4 display, never goes high. It may be
    /// shorted to ground, or broken.
    StuckLow(Line),
    /// A data line, R/W or E never goes low. It may be shorted to the supply, or broken.
    StuckHigh(Line),
    /// A data line and another line always change together, so they probably touch.
    Shorted(Line, Line),
    /// A byte of DDRAM, the memory for the text, does not keep what is written to it.
    #[non_exhaustive]
    BadDdram {
        /// The first bad address. In the lower half of a 40x4 display, 0x80 is added to it.
        address: u8,
    },
    /// A byte of CGRAM, the memory for custom characters, does not keep what is written to it.
    #[non_exhaustive]
    BadCgram {
        /// The first bad address. In the lower half of a 40x4 display, 0x80 is added to it.
        address: u8,
    },
    /// Something answers, but its answers are wrong and do not point to one fault.
    Garbled,
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AllWell { clear_us } => write!(
                f,
                "all well: a clear takes {clear_us} us; if the screen is blank, adjust the contrast"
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
