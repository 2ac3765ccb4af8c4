//! Why a capture cannot be replayed.

use core::fmt;
use std::io;
use std::string::String;
use std::vec::Vec;

/// Why a capture cannot be replayed, or not to its end.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The file could not be read.
    Io(io::Error),
    /// The file is neither a VCD file, nor a CSV file with a column of times.
    NotVcd,
    /// The file ends in the middle of something.
    #[non_exhaustive]
    CutOff {
        /// The number of the last line, counted from 1.
        line: u64,
    },
    /// The file breaks the rules of its format.
    #[non_exhaustive]
    Malformed {
        /// The format that the file was taken to have: `VCD` or `CSV`.
        format: &'static str,
        /// The number of the line, counted from 1.
        line: u64,
        /// What is wrong there.
        problem: String,
    },
    /// No channel was found for some signals.
    #[non_exhaustive]
    MissingChannels {
        /// The signals, such as `RS` or `D4`.
        missing: Vec<String>,
        /// The names of all channels in the file.
        found: Vec<String>,
    },
    /// Several channels fit one signal equally well.
    #[non_exhaustive]
    AmbiguousChannels {
        /// The signal, such as `RS` or `D4`.
        signal: String,
        /// The channels, by names that [`Options::with_channel`](super::Options::with_channel)
        /// can tell apart.
        found: Vec<String>,
    },
    /// [`Options::with_channel`](super::Options::with_channel) named a signal that does not exist.
    UnknownSignal(String),
    /// [`Options::with_channel`](super::Options::with_channel) named a channel that the file lacks.
    #[non_exhaustive]
    UnknownChannel {
        /// The name that was given.
        name: String,
        /// The names of all channels in the file.
        found: Vec<String>,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => write!(f, "the file cannot be read: {error}"),
            Self::NotVcd => f.write_str(
                "this is not a VCD file, nor a CSV file with a column \"Time [s]\"; in PulseView, \
                export a \"Value Change Dump\"; in Saleae Logic 2, \"Export Raw Data\" as CSV",
            ),
            Self::CutOff { line } => {
                write!(f, "the file is cut off at line {line}; export or copy it again")
            }
            Self::Malformed { format, line, problem } => {
                write!(f, "line {line} is not valid {format}: {problem}")
            }
            Self::MissingChannels { missing, found } => {
                write!(f, "no channel was found for {}; {}", missing.join(", "), Found(found))
            }
            Self::AmbiguousChannels { signal, found } => {
                write!(f, "more than one channel fits {signal}: {}; name one", found.join(", "))
            }
            Self::UnknownSignal(name) => write!(
                f,
                "there is no signal \"{name}\"; the signals are RS, RW, E, E2, RESET, D0 to D7, SDA and SCL"
            ),
            Self::UnknownChannel { name, found } => {
                write!(f, "there is no channel \"{name}\"; {}", Found(found))
            }
        }
    }
}

impl core::error::Error for Error {}

struct Found<'a>(&'a [String]);

impl fmt::Display for Found<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("the file has no digital channels");
        }
        write!(f, "the file's channels are {}", self.0.join(", "))?;
        let mut ranges = self.0.iter().filter(|name| name.ends_with(']'));
        match ranges.find_map(|name| name.rsplit_once(':')) {
            Some((first_bit, _)) => write!(f, "; one bit is written as {first_bit}]"),
            None => Ok(()),
        }
    }
}
