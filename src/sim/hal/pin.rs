//! GPIO pins.

use core::fmt;

use embedded_hal::{digital, spi};

use crate::bus::Line;
use crate::sim::Simulator;

/// The error of a pin call or SPI transaction that an injected [`Fault`](crate::sim::Fault) hit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PinFault;

impl fmt::Display for PinFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("injected pin failure")
    }
}

impl core::error::Error for PinFault {}

impl digital::Error for PinFault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for PinFault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::ChipSelectFault
    }
}

/// A push-pull output, from [`Simulator::pin`].
#[derive(Debug)]
pub struct Pin {
    sim: Simulator,
    line: Line,
}

impl Pin {
    pub(in crate::sim) fn new(sim: Simulator, line: Line) -> Self {
        Self { sim, line }
    }
}

impl digital::ErrorType for Pin {
    type Error = PinFault;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), PinFault> {
        self.sim.board().write_pin(self.line, false)
    }

    fn set_high(&mut self) -> Result<(), PinFault> {
        self.sim.board().write_pin(self.line, true)
    }
}

/// An output that lets go of its line when set high and can read it, from
/// [`Simulator::open_drain_pin`].
#[derive(Debug)]
pub struct OpenDrainPin(Pin);

impl OpenDrainPin {
    pub(in crate::sim) fn new(sim: Simulator, line: Line) -> Self {
        Self(Pin::new(sim, line))
    }
}

impl digital::ErrorType for OpenDrainPin {
    type Error = PinFault;
}

impl digital::OutputPin for OpenDrainPin {
    fn set_low(&mut self) -> Result<(), PinFault> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), PinFault> {
        self.0.set_high()
    }
}

impl digital::InputPin for OpenDrainPin {
    fn is_high(&mut self) -> Result<bool, PinFault> {
        self.0.sim.board().read_pin(self.0.line)
    }

    fn is_low(&mut self) -> Result<bool, PinFault> {
        self.is_high().map(|high| !high)
    }
}
