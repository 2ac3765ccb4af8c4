//! The HD66717's reset pin.

use embedded_hal::digital::{OutputPin, PinState};

use super::pin::{PinError, set};
use crate::bus::{Bus, Enable, ImmediateBus, Line, Properties, ReadBus, Signals};

/// Adds the RESET pin of an HD66717 to a GPIO bus. The driver then resets the controller in `init`.
///
/// On a 4-bit bus, a reset is the only known way to restore this controller's
/// [nibble phase](crate::Lcd#terms). So there the driver also resets it in
/// [`resync`](crate::Lcd::resync), in [`recover`](crate::Lcd::recover), and in the first call after
/// a failure. A reset blanks the screen, so print all your text again, or flush a frame.
#[derive(Debug)]
pub struct WithReset<B, Pin> {
    bus: B,
    reset: Pin,
}

impl<B: ImmediateBus<Error = PinError>, Pin: OutputPin> WithReset<B, Pin> {
    /// Adds the pin `reset` to `bus`. Wire it to the controller's RESET input, which is active low.
    /// On a WD-C2401P, that is pin 3.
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

    fn expect_power_loss(&mut self) {
        self.bus.expect_power_loss();
    }
}

#[diagnostic::do_not_recommend]
impl<B: ImmediateBus<Error = PinError> + ReadBus, Pin: OutputPin> ReadBus for WithReset<B, Pin> {
    fn sample_rw(&mut self) -> Result<Option<PinState>, PinError> {
        self.bus.sample_rw()
    }
}

impl<B, Pin> ImmediateBus for WithReset<B, Pin> where Self: Bus {}
