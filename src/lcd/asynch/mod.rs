//! The async driver's type, and the methods that are more than a command and a run.

mod character_display;
mod formatting;
mod mixed_delay;
mod run;

pub use character_display::CharacterDisplay;
pub use mixed_delay::MixedDelay;

use embedded_hal_async::delay::DelayNs;

use crate::bus::asynch::{BacklightBus, Bus, ReadBus};
use crate::controller::{Controller, Hd44780Chip};
use crate::driver::{Driver, NoAccess, Screen};
use crate::frame::{Check, Flush};
use crate::raw::{RawLcd, address_if_ready};
use crate::{Config, Error, Frame, Geometry, Glyph, Health, Switch, TallGlyph};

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

/// The async driver for a character display. It is the type behind [`Hd44780`], `Hd66717` and
/// `St7032`.
///
/// Each method works like the method of the blocking [`Lcd`](crate::Lcd) that has the same name.
/// The [`asynch`](crate::asynch) module has an example.
#[derive(Debug)]
pub struct Lcd<C, B, D, const SUBSTITUTES: bool = true> {
    pub(super) driver: Driver<C>,
    raw: RawLcd<C, B, D>,
}

impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Makes a driver from a bus, an async delay and a description of the module. Nothing is sent
    /// yet.
    ///
    /// If you need the delay again after the driver is gone, pass `&mut delay`.
    #[inline(always)]
    pub fn new(bus: B, delay: D, config: Config<S>) -> Self {
        let properties = bus.properties();
        Self {
            driver: Driver::new(&config, properties),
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
        self.driver.cursor()
    }

    /// Returns the layout that the driver was made with, which has the numbers of columns and rows.
    pub fn geometry(&self) -> Geometry {
        *self.driver.geometry()
    }

    /// Does the same as the blocking [`set_backlight`](crate::Lcd::set_backlight). If the future is
    /// dropped, the backlight may be on or off, and the text is unchanged.
    pub async fn set_backlight(&mut self, light: Switch) -> Result<(), Error<B::Error>>
    where
        B: BacklightBus,
    {
        let result = self.raw.bus_mut().set_backlight(light).await;
        result.map_err(Error::Bus).inspect_err(|_| self.driver.expect_power_loss())
    }

    /// Does the same as the blocking [`status`](crate::Lcd::status). If the future is dropped, the
    /// screen is unchanged.
    pub async fn status(&mut self) -> nb::Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        let (bus, read) =
            (self.properties(), self.driver.status_read(self.properties()).map_err(Error::from)?);
        if self.driver.is_interrupted() || self.driver.has_unsent() {
            self.run(&mut NoAccess).await?;
        }
        self.driver.begin_call(true, bus)?;
        let status = self.raw.read_status_async(read).await;
        address_if_ready(self.driver.end_call(status)?)
    }

    /// Does the same as the blocking [`power_down`](crate::Lcd::power_down). If the future is
    /// dropped, some lines may still be high.
    pub async fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        self.driver.check_config()?;
        self.driver.expect_power_loss();
        self.raw.lower_all_lines_async().await
    }

    /// Does the same as the blocking [`read_glyph`](crate::Lcd::read_glyph). If the future is
    /// dropped, the screen is unchanged.
    pub async fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 8];
        self.read_slot(slot, &mut rows).await.map(|()| Glyph::new(rows))
    }

    /// Does the same as the blocking [`flush`](crate::Lcd::flush). If the future is dropped, the
    /// screen may show a mix of the old and the new frame, and the next flush sends the whole
    /// frame.
    pub async fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = Flush::whole(frame.canvas(), &mut self.driver)?;
        self.run(&mut job).await
    }

    /// Does the same as the blocking [`recover`](crate::Lcd::recover). If the future is dropped,
    /// the screen may be only partly repaired, and the next flush repairs the rest.
    pub async fn recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = Flush::whole_recovery(frame.canvas(), &mut self.driver)?;
        self.run(&mut job).await
    }

    /// Does the same as the blocking [`check`](crate::Lcd::check). If the future is dropped, the
    /// text is unchanged, and the next flush sends the whole frame.
    pub async fn check<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<Health, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut job = Check::whole(frame.canvas(), &self.driver)?;
        let end = self.run(&mut job).await;
        job.answer(end)
    }
}

impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Does the same as the blocking [`read_tall_glyph`](crate::Lcd::read_tall_glyph). If the
    /// future is dropped, the screen is unchanged.
    pub async fn read_tall_glyph(&mut self, slot: u8) -> Result<TallGlyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 11];
        self.driver.ensure_tall()?;
        self.read_slot(slot, &mut rows).await.map(|()| TallGlyph::new(rows))
    }
}
