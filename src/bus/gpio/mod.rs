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

/// A display on GPIO pins, with four data lines. This is the usual way to wire it without a
/// backpack.
///
/// It needs six output pins, for RS, E and D4 to D7. Wire the display's R/W pin to ground, and
/// leave D0 to D3 unconnected.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, bus::FourBit};
/// # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| sim.pin(line));
/// # let delay = sim.delay();
///
/// // The six output pins and `delay` come from your board's HAL.
/// let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Hello")?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// To read from the display as well, give R/W a pin of its own, and make the bus with
/// [`open_drain`](Gpio::open_drain).
pub type FourBit<Rs, E, Data, Rw = Grounded> = Gpio<4, Rs, E, Data, Rw>;

/// A display on GPIO pins, with eight data lines.
///
/// Make it like a [`FourBit`], but with the data pins `(d0, d1, d2, d3, d4, d5, d6, d7)`.
pub type EightBit<Rs, E, Data, Rw = Grounded> = Gpio<8, Rs, E, Data, Rw>;

/// A display on GPIO pins. It is the type behind [`FourBit`] and [`EightBit`].
///
/// The pins do not have to be of the same type.
#[derive(Debug)]
pub struct Gpio<const BITS: usize, Rs, E, Data, Rw = Grounded> {
    rs: Rs,
    rw: Rw,
    e: E,
    data: Data,
}

/// Takes the place of the R/W pin in the type of a bus whose R/W line is wired to ground.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Grounded;

impl<const BITS: usize, Rs: OutputPin, E: OutputPin, Data: DataPins<BITS>> Gpio<BITS, Rs, E, Data> {
    /// Makes a bus that only writes. The display's R/W pin must be held low, so wire it to ground.
    ///
    /// `data` is a tuple or an array of the data pins, from the lowest line up to D7. The driver
    /// cannot ask the display whether it is ready, so it waits for a fixed time after each byte.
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
    /// Makes a bus that can also read from the display.
    ///
    /// The driver then reads the busy flag, and goes on as soon as the display is ready. Methods
    /// such as [`check`](crate::Lcd::check) and [`self_test`](crate::Lcd::self_test) need a bus
    /// that can read.
    ///
    /// ```
    /// use hd44780_lcd::bus::FourBit;
    /// # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
    /// # let sim = Simulator::new(Panel::LCD_16X2);
    /// # let [rs, rw, e] = [Rs, Rw, E].map(|line| sim.pin(line));
    /// # let [d4, d5, d6, d7] = [D4, D5, D6, D7].map(|line| sim.open_drain_pin(line));
    ///
    /// // `rs`, `rw` and `e` are normal outputs. The data pins are open-drain.
    /// let bus = FourBit::open_drain(rs, rw, e, (d4, d5, d6, d7));
    /// ```
    ///
    /// The data pins must be *open-drain*. Such a pin can pull its line low, but only lets go of
    /// the line when it is set high. The pull-ups in the module then raise the line to the module's
    /// supply voltage. So with a 5 V module, the pins must tolerate 5 V.
    ///
    /// The module has no pull-up on E. Use a normal push-pull output for it, or add a pull-up.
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
