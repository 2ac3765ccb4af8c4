//! The second enable pin of a 40x4 panel.

use embedded_hal::digital::{OutputPin, PinState};

use super::pin::{PinError, set};
use crate::bus::{Bus, Enable, ImmediateBus, Line, Properties, ReadBus, Signals};

/// Adds the second enable pin of a 40x4 display to a GPIO bus.
///
/// Such a display has two controllers, one for the upper two rows and one for the lower two. They
/// share all the lines except E.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, bus::{FourBit, WithSecondEnable}};
/// # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
/// # let sim = Simulator::new(Panel::LCD_40X4);
/// # let [rs, e, e2, d4, d5, d6, d7] = [Rs, E, E2, D4, D5, D6, D7].map(|line| sim.pin(line));
/// # let delay = sim.delay();
///
/// let bus = WithSecondEnable::new(FourBit::new(rs, e, (d4, d5, d6, d7)), e2);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_40X4));
/// lcd.print("one\ntwo\nthree\nfour")?;
/// # sim.assert_rows(&["one", "two", "three", "four"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A bus of your own drives the second enable line itself. See [`Properties::with_second_enable`].
#[derive(Debug)]
pub struct WithSecondEnable<B, Pin> {
    bus: B,
    e2: Pin,
}

impl<B: ImmediateBus<Error = PinError>, Pin: OutputPin> WithSecondEnable<B, Pin> {
    /// Adds the pin `e2` to `bus`. The E pin of `bus` is for rows 0 and 1, and `e2` is for rows 2
    /// and 3.
    pub const fn new(bus: B, e2: Pin) -> Self {
        Self { bus, e2 }
    }

    /// Gives the bus and the pin back.
    pub fn release(self) -> (B, Pin) {
        (self.bus, self.e2)
    }
}

impl<B: ImmediateBus<Error = PinError>, Pin: OutputPin> Bus for WithSecondEnable<B, Pin> {
    type Error = PinError;

    fn properties(&self) -> Properties {
        self.bus.properties().with_second_enable()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), PinError> {
        self.bus.set_signals(signals)
    }

    fn sample(&mut self) -> Result<u8, PinError> {
        self.bus.sample()
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), PinError> {
        self.bus.set_enable(enable)?;
        set(&mut self.e2, Line::E2, enable.e2())
    }

    fn start(&mut self) -> Result<(), PinError> {
        self.bus.start()?;
        set(&mut self.e2, Line::E2, PinState::Low)
    }

    fn flush(&mut self) -> Result<(), PinError> {
        self.bus.flush()
    }

    fn set_reset(&mut self, level: PinState) -> Result<(), PinError> {
        self.bus.set_reset(level)
    }

    fn expect_power_loss(&mut self) {
        self.bus.expect_power_loss();
    }
}

#[diagnostic::do_not_recommend]
impl<B: ImmediateBus<Error = PinError> + ReadBus, Pin: OutputPin> ReadBus
    for WithSecondEnable<B, Pin>
{
    fn sample_rw(&mut self) -> Result<Option<PinState>, PinError> {
        self.bus.sample_rw()
    }
}

impl<B, Pin> ImmediateBus for WithSecondEnable<B, Pin> where Self: Bus {}
