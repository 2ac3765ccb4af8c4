//! The SPI interface of an ST7032 or ST7036.

use core::fmt;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;

use crate::bus::gpio::set_pin;
use crate::bus::{Bus, Enable, Line, PinError, Properties, Signals};

/// A display with an ST7032 or ST7036 on SPI, such as an EA DOGM module. It also needs one output
/// pin, for RS.
///
/// Set the SPI up for mode 3, with the most significant bit first, at 3 MHz or less.
///
/// ```
/// use hd44780_lcd::{Config, St7032, bus::NativeSpi};
/// # use hd44780_lcd::{bus::Line, sim::{Panel, Simulator}};
/// # let sim = Simulator::new(Panel::st7036(16, 3));
/// # let (spi, rs, delay) = (sim.native_spi(1_000_000), sim.pin(Line::Rs), sim.delay());
///
/// let mut lcd = St7032::new(NativeSpi::new(spi, rs), delay, Config::DOGM163_3V3);
/// lcd.print("one\ntwo\nthree")?;
/// # sim.assert_rows(&["one", "two", "three"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct NativeSpi<Spi, Rs> {
    spi: Spi,
    rs: Rs,
    /// The byte that the next rise of E sends.
    next: u8,
}

/// Why a call to a [`NativeSpi`] failed. `E` is the SPI device's own error type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum NativeSpiError<E> {
    /// The SPI device failed.
    Spi(E),
    /// The RS pin failed.
    Pin(PinError),
}

impl<E: fmt::Debug> fmt::Display for NativeSpiError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "the SPI device failed: {cause:?}"),
            Self::Pin(error) => error.fmt(f),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for NativeSpiError<E> {}

impl<Spi, Rs: OutputPin> NativeSpi<Spi, Rs> {
    /// Makes a bus from an SPI device and the RS pin. Wire the device's chip select to the module's
    /// CSB pin. Nothing is sent yet.
    pub const fn new(spi: Spi, rs: Rs) -> Self {
        Self { spi, rs, next: 0 }
    }

    /// Gives the SPI device and the pin back.
    pub fn release(self) -> (Spi, Rs) {
        (self.spi, self.rs)
    }

    fn prepare<E>(&mut self, signals: Signals) -> Result<(), NativeSpiError<E>> {
        self.next = signals.data();
        set_pin(&mut self.rs, Line::Rs, signals.rs()).map_err(NativeSpiError::Pin)
    }
}

impl<Spi: SpiDevice, Rs: OutputPin> Bus for NativeSpi<Spi, Rs> {
    type Error = NativeSpiError<Spi::Error>;

    fn properties(&self) -> Properties {
        Properties::NATIVE_SERIAL
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), Self::Error> {
        self.prepare(signals)
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), Self::Error> {
        match enable {
            Enable::LOW => Ok(()),
            _ => self.spi.write(&[self.next]).map_err(NativeSpiError::Spi),
        }
    }
}

#[cfg(feature = "async")]
impl<Spi: embedded_hal_async::spi::SpiDevice, Rs: OutputPin> crate::bus::asynch::Bus
    for NativeSpi<Spi, Rs>
{
    type Error = NativeSpiError<Spi::Error>;

    fn properties(&self) -> Properties {
        Properties::NATIVE_SERIAL
    }

    async fn set_signals(&mut self, signals: Signals) -> Result<(), Self::Error> {
        self.prepare(signals)
    }

    async fn set_enable(&mut self, enable: Enable) -> Result<(), Self::Error> {
        match enable {
            Enable::LOW => Ok(()),
            _ => self.spi.write(&[self.next]).await.map_err(NativeSpiError::Spi),
        }
    }
}
