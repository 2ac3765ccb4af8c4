//! The async driver's type, and how it is made.

mod character_display;
mod mixed_delay;
mod run;

pub use character_display::CharacterDisplay;
pub use mixed_delay::MixedDelay;

use embedded_hal_async::delay::DelayNs;

use crate::bus::asynch::Bus;
use crate::controller::{Controller, Hd44780Chip, Us2066Chip};
use crate::raw::RawLcd;
use crate::state::DriverState;
use crate::{Config, Geometry};

/// The async driver for a display with an HD44780, an SPLC780 or one of their clones. All the
/// methods are listed on the page of [`Lcd`].
pub type Hd44780<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<Hd44780Chip, Bus, Delay, SUBSTITUTES>;

/// The async driver for a display with an HD66717. All the methods are listed on the page of
/// [`Lcd`].
#[cfg(feature = "hd66717")]
pub type Hd66717<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<crate::controller::Hd66717Chip, Bus, Delay, SUBSTITUTES>;

/// The async driver for a display with an ST7032 or ST7036. All the methods are listed on the page
/// of [`Lcd`].
#[cfg(feature = "st7032")]
pub type St7032<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<crate::controller::St7032Chip, Bus, Delay, SUBSTITUTES>;

/// The async driver for an OLED with a US2066 or SSD1311. All the methods are listed on the page of
/// [`Lcd`].
pub type Us2066<Bus, Delay, const SUBSTITUTES: bool = true> =
    Lcd<Us2066Chip, Bus, Delay, SUBSTITUTES>;

/// The async driver for a character display. It is the type behind [`Hd44780`], `Hd66717`, `St7032`
/// and [`Us2066`].
///
/// Each method works like the method of the blocking [`Lcd`](crate::Lcd) that has the same name,
/// and has the same [errors](crate::Lcd#errors). The [`asynch`](crate::asynch) module has an example.
#[derive(Debug)]
pub struct Lcd<C, B, D, const SUBSTITUTES: bool = true> {
    pub(super) state: DriverState<C>,
    pub(super) raw: RawLcd<C, B, D>,
}

/// # Making the driver
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Makes a driver from a bus, an async delay and a description of the module. Nothing is sent
    /// yet.
    ///
    /// If you need the delay again after the driver is gone, pass `&mut delay`.
    #[inline(always)]
    pub fn new(bus: B, delay: D, config: Config<S>) -> Self {
        let properties = bus.properties();
        Self {
            state: DriverState::new(&config, properties),
            raw: RawLcd::with_properties(bus, delay, &config.timing(), properties),
        }
    }

    /// Gives the bus and the delay back. The screen keeps what it shows.
    pub fn release(self) -> (B, D) {
        self.raw.release()
    }

    /// Lends the bus, so that you can call its own methods, such as those for a backpack's spare
    /// pins.
    pub fn bus_mut(&mut self) -> &mut B {
        self.raw.bus_mut()
    }

    /// Lends the delay, so that the rest of your program can use it too.
    pub fn delay_mut(&mut self) -> &mut D {
        self.raw.delay_mut()
    }

    /// Returns the column and the row that the next character goes to. It does not read from the
    /// display, so it works on every bus.
    pub fn cursor(&self) -> (u8, u8) {
        self.state.cursor()
    }

    /// Returns the layout that the driver was made with, which has the numbers of columns and rows.
    pub fn geometry(&self) -> Geometry {
        *self.state.geometry()
    }
}
