//! Buses on the microcontroller's own pins.

mod data_pins;
mod pin;
#[cfg(feature = "hd66717")]
mod reset;
mod second_enable;

pub use data_pins::{DataPins, OpenDrainPins};
pub use pin::PinError;
#[cfg(feature = "st7032")]
pub(super) use pin::set as set_pin;
#[cfg(feature = "hd66717")]
pub use reset::WithReset;
pub use second_enable::WithSecondEnable;

use embedded_hal::digital::OutputPin;

use super::{Bus, Enable, ImmediateBus, Line, Properties, ReadBus, Signals};
use pin::set;

/// RS, E and D4 to D7 on GPIO, and R/W if the bus is to read.
///
/// ```
/// use hd44780_lcd::bus::FourBit;
/// # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let [rs, rw, e, d4, d5, d6, d7] = [Rs, Rw, E, D4, D5, D6, D7].map(|line| sim.pin(line));
///
/// // R/W grounded: timed waits.
/// let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
/// # let (rs, e, _) = bus.release();
/// # let [d4, d5, d6, d7] = [D4, D5, D6, D7].map(|line| sim.open_drain_pin(line));
///
/// // Open-drain data pins: the busy flag, and reads.
/// let bus = FourBit::open_drain(rs, rw, e, (d4, d5, d6, d7));
/// ```
pub type FourBit<Rs, E, Data, Rw = Grounded> = Gpio<4, Rs, E, Data, Rw>;

/// RS, E and D0 to D7 on GPIO, and R/W if the bus is to read. Made like [`FourBit`].
pub type EightBit<Rs, E, Data, Rw = Grounded> = Gpio<8, Rs, E, Data, Rw>;

/// The type behind [`FourBit`] and [`EightBit`]. Every pin may be of its own type.
#[derive(Debug)]
pub struct Gpio<const BITS: usize, Rs, E, Data, Rw = Grounded> {
    rs: Rs,
    rw: Rw,
    e: E,
    data: Data,
}

/// Stands for the R/W pin of a module whose R/W is wired to ground.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Grounded;

impl<const BITS: usize, Rs: OutputPin, E: OutputPin, Data: DataPins<BITS>> Gpio<BITS, Rs, E, Data> {
    /// A write-only bus; R/W must be held low. The data pins go from the lowest line up to D7.
    pub const fn new(rs: Rs, e: E, data: Data) -> Self {
        Self { rs, rw: Grounded, e, data }
    }

    /// Gives the pins back.
    pub fn release(self) -> (Rs, E, Data) {
        (self.rs, self.e, self.data)
    }
}

impl<const BITS: usize, Rs, E, Data, Rw> Gpio<BITS, Rs, E, Data, Rw>
where
    Rs: OutputPin,
    E: OutputPin,
    Data: OpenDrainPins<BITS>,
    Rw: OutputPin,
{
    /// A bus that reads and polls the busy flag.
    ///
    /// The data pins must be open-drain, so that setting one high lets go of the line. The lines
    /// then rise to the module's supply: with a 5 V module the pins must tolerate 5 V.
    pub const fn open_drain(rs: Rs, rw: Rw, e: E, data: Data) -> Self {
        Self { rs, rw, e, data }
    }

    /// Gives the pins back.
    pub fn release(self) -> (Rs, Rw, E, Data) {
        (self.rs, self.rw, self.e, self.data)
    }
}

const fn width(bits: usize) -> Properties {
    if bits == 4 { Properties::FOUR_BIT } else { Properties::EIGHT_BIT }
}

impl<const BITS: usize, Rs, E, Data> Bus for Gpio<BITS, Rs, E, Data>
where
    Rs: OutputPin,
    E: OutputPin,
    Data: DataPins<BITS>,
{
    type Error = PinError;

    fn properties(&self) -> Properties {
        width(BITS)
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), PinError> {
        set(&mut self.rs, Line::Rs, signals.rs())?;
        self.data.write(signals.data())
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), PinError> {
        set(&mut self.e, Line::E, enable.e())
    }
}

impl<const BITS: usize, Rs, E, Data, Rw> Bus for Gpio<BITS, Rs, E, Data, Rw>
where
    Rs: OutputPin,
    E: OutputPin,
    Data: OpenDrainPins<BITS>,
    Rw: OutputPin,
{
    type Error = PinError;

    fn properties(&self) -> Properties {
        width(BITS).with_busy_flag().with_open_drain()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), PinError> {
        set(&mut self.rs, Line::Rs, signals.rs())?;
        set(&mut self.rw, Line::Rw, signals.rw())?;
        self.data.write(signals.data())
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), PinError> {
        set(&mut self.e, Line::E, enable.e())
    }

    fn sample(&mut self) -> Result<u8, PinError> {
        self.data.read()
    }
}

#[diagnostic::do_not_recommend]
impl<const BITS: usize, Rs, E, Data, Rw: OutputPin> ReadBus for Gpio<BITS, Rs, E, Data, Rw> where
    Self: Bus
{
}

impl<const BITS: usize, Rs, E, Data, Rw> ImmediateBus for Gpio<BITS, Rs, E, Data, Rw> where Self: Bus
{}
