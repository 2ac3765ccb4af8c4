//! What a replay reports.

use std::string::String;

use crate::sim::{Screen, State, Transfer, Violation};

/// Something that a capture shows. Times count from the start of the capture.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The module showed a new screen. [`with_screen_time_us`](super::Options::with_screen_time_us)
    /// says which screens count.
    #[non_exhaustive]
    Screen {
        /// When the screen appeared. The event comes later, once the screen is known to stay.
        time_ns: u64,
        /// What the module showed.
        screen: Screen,
        /// The controller's modes while it showed that.
        state: State,
    },
    /// The host wrote a whole byte.
    #[non_exhaustive]
    Write {
        /// When the controller took the byte.
        time_ns: u64,
        /// The byte.
        transfer: Transfer,
        /// What the byte means, in the words of the datasheet.
        description: String,
    },
    /// The host read a whole byte.
    #[non_exhaustive]
    Read {
        /// When the read ended.
        time_ns: u64,
        /// What was read, in the words of the HD44780's datasheet.
        description: String,
    },
    /// A rule of the datasheet was broken. A time has to be too short by at least one sample
    /// period, because the capture cannot prove a smaller fault.
    Violation(Violation),
    /// Something that the reader should know about the capture, such as what was assumed.
    Note(String),
}
