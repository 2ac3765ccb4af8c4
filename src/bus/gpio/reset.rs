//! The HD66717's reset pin.

use embedded_hal::digital::{OutputPin, PinState};

use super::pin::{PinError, set};
use crate::bus::{Bus, Enable, ImmediateBus, Line, Properties, ReadBus, Signals};

/// A GPIO bus and an HD66717's RESET pin, which init then pulses.
///
/// On a 4-bit bus a reset is the only known way to bring that controller back in step, so there
/// [`recover`](crate::Lcd::recover) pulses it too, and so does the call after a failure. That
/// blanks the text: print all of it again, or flush a frame.
#[derive(Debug)]
pub struct WithReset<B, Pin> {
    bus: B,
    reset: Pin,
}

impl<B: ImmediateBus<Error = PinError>, Pin: OutputPin> WithReset<B, Pin> {
    /// `reset` goes to the active-low RESET input, which is pin 3 of a WD-C2401P.
    pub const fn new(bus: B, reset: Pin) -> Self {
        Self { bus, reset }
    }

    /// Gives the bus and the pin back.
    pub fn release(self) -> (B, Pin) {
        (self.bus, self.reset)
    }
}

impl<B: ImmediateBus<Error = PinError>, Pin: OutputPin> Bus for WithReset<B, Pin> {
    type Error = PinError;

    fn properties(&self) -> Properties {
        self.bus.properties().with_reset()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), PinError> {
        self.bus.set_signals(signals)
    }

    fn sample(&mut self) -> Result<u8, PinError> {
        self.bus.sample()
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), PinError> {
        self.bus.set_enable(enable)
    }

    fn start(&mut self) -> Result<(), PinError> {
        self.bus.start()
    }

    fn flush(&mut self) -> Result<(), PinError> {
        self.bus.flush()
    }

    fn set_reset(&mut self, level: PinState) -> Result<(), PinError> {
        set(&mut self.reset, Line::Reset, level)
    }
}

#[diagnostic::do_not_recommend]
impl<B: ImmediateBus<Error = PinError> + ReadBus, Pin: OutputPin> ReadBus for WithReset<B, Pin> {
    fn sample_rw(&mut self) -> Result<Option<PinState>, PinError> {
        self.bus.sample_rw()
    }
}

impl<B, Pin> ImmediateBus for WithReset<B, Pin> where Self: Bus {}
