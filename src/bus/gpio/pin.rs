//! One error type for pins of many types.

use core::fmt;

use embedded_hal::digital::{Error, ErrorKind, InputPin, OutputPin, PinState};

use crate::bus::Line;

/// The error of a GPIO bus, which means that a call to one of its pins failed.
///
/// Each pin may have an error type of its own. So this error keeps only the kind of the pin's
/// error, and which line the pin is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinError {
    line: Line,
    kind: ErrorKind,
}

impl PinError {
    /// Returns the line whose pin failed.
    pub const fn line(&self) -> Line {
        self.line
    }

    /// Returns the kind of the pin's own error.
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for PinError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the {} pin failed: {}", self.line, self.kind)
    }
}

impl core::error::Error for PinError {}

#[cfg(feature = "defmt")]
impl defmt::Format for PinError {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "the {} pin failed", self.line);
    }
}

pub fn set(pin: &mut impl OutputPin, line: Line, level: PinState) -> Result<(), PinError> {
    pin.set_state(level).map_err(|error| PinError { line, kind: error.kind() })
}

pub fn is_high(pin: &mut impl InputPin, line: Line) -> Result<bool, PinError> {
    pin.is_high().map_err(|error| PinError { line, kind: error.kind() })
}
