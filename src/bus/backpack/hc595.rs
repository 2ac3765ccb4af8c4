//! A shift register on SPI.

use embedded_hal::spi::SpiDevice;

use super::latch::Latch;
use super::wiring::Wiring;
use crate::Switch;
use crate::bus::{BacklightBus, Bus, Enable, Properties, Signals};

/// A 74HC595 shift register on SPI. It cannot read from the display.
///
/// Set the SPI up for mode 0, with the most significant bit first, at any clock that the chip
/// allows. Wire chip select to the latch input (RCLK). The default wiring is
/// [`Wiring::ADAFRUIT_SPI`].
///
/// The bus has no spare pins. It writes 0 to an unused output, but an SPI transaction that breaks
/// off can latch any level there, so do not let such an output switch anything.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, bus::{Hc595, Wiring}};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let spi = sim.hc595(BackpackWiring::new(1, 3, [4, 5, 6, 7]), 8_000_000);
/// # let delay = sim.delay();
///
/// let bus = Hc595::new(spi).with_wiring(Wiring::SHIFTED_LCD);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Hello")?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Hc595<Spi> {
    spi: Spi,
    latch: Latch,
}

impl<Spi> Hc595<Spi> {
    /// Makes a bus on `spi`. Nothing is sent yet. The first call that uses the bus turns the
    /// backlight on.
    pub const fn new(spi: Spi) -> Self {
        Self { spi, latch: Latch::new(&Wiring::ADAFRUIT_SPI, Switch::On) }
    }

    /// Says which output of the shift register goes to which line of the display.
    #[must_use]
    pub const fn with_wiring(mut self, wiring: Wiring) -> Self {
        self.latch = Latch::new(&wiring, self.latch.light);
        self
    }

    /// Says whether the first call that uses the bus lights the backlight. With `Off`, a dark
    /// backlight stays dark when your program restarts.
    #[must_use]
    pub const fn with_backlight(mut self, light: Switch) -> Self {
        self.latch.light = light;
        self
    }

    /// Gives the SPI device back.
    pub fn release(self) -> Spi {
        self.spi
    }
}

impl<Spi: SpiDevice> Bus for Hc595<Spi> {
    type Error = Spi::Error;

    fn properties(&self) -> Properties {
        self.latch.properties()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), Spi::Error> {
        if self.latch.set_signals(signals) { self.spi.write(&[self.latch.byte()]) } else { Ok(()) }
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), Spi::Error> {
        self.latch.set_enable(enable);
        self.spi.write(&[self.latch.byte()])
    }
}

impl<Spi: SpiDevice> BacklightBus for Hc595<Spi> {
    fn set_backlight(&mut self, light: Switch) -> Result<(), Spi::Error> {
        self.latch.light = light;
        self.spi.write(&[self.latch.byte()])
    }
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal_async::spi::SpiDevice;

    use super::{Enable, Hc595, Properties, Signals, Switch};
    use crate::bus::asynch::{BacklightBus, Bus};

    impl<Spi: SpiDevice> Bus for Hc595<Spi> {
        type Error = Spi::Error;

        fn properties(&self) -> Properties {
            self.latch.properties()
        }

        async fn set_signals(&mut self, signals: Signals) -> Result<(), Spi::Error> {
            let must_be_sent = self.latch.set_signals(signals);
            if must_be_sent { self.spi.write(&[self.latch.byte()]).await } else { Ok(()) }
        }

        async fn set_enable(&mut self, enable: Enable) -> Result<(), Spi::Error> {
            self.latch.set_enable(enable);
            self.spi.write(&[self.latch.byte()]).await
        }
    }

    impl<Spi: SpiDevice> BacklightBus for Hc595<Spi> {
        async fn set_backlight(&mut self, light: Switch) -> Result<(), Spi::Error> {
            self.latch.light = light;
            self.spi.write(&[self.latch.byte()]).await
        }
    }
}
