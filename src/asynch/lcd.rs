//! The async driver's type, and the methods that are more than a command and a run.

use embedded_hal_async::delay::DelayNs;

use super::{BacklightBus, Bus, ReadBus};
use crate::controller::{Controller, Hd44780Chip};
use crate::engine::Engine;
use crate::engine::job::Idle;
use crate::link::asynch::Link;
use crate::link::{Pacer, address_if_ready};
use crate::{Config, Error, Frame, Geometry, Glyph, Health, Switch, TallGlyph};

/// The async driver for an HD44780, an SPLC780 or one of their clones. Its methods are those of
/// [`Lcd`].
pub type Hd44780<Bus, Delay> = Lcd<Hd44780Chip, Bus, Delay>;

/// The async driver for an HD66717. Its methods are those of [`Lcd`].
#[cfg(feature = "hd66717")]
pub type Hd66717<Bus, Delay> = Lcd<crate::controller::Hd66717Chip, Bus, Delay>;

/// The async twin of [`crate::Lcd`], and the type behind [`Hd44780`] and `Hd66717`.
#[derive(Debug)]
pub struct Lcd<C, B, D> {
    pub(crate) engine: Engine<C>,
    pub(super) link: Link<B, D>,
}

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Makes a driver, with no I/O. `delay` may be owned or `&mut`.
    #[inline(always)]
    pub fn new(bus: B, delay: D, config: Config) -> Self {
        let engine = Engine::new(&config, bus.properties());
        let pacer = Pacer::new(&config.timing, C::WORST_CASE, bus.properties());
        Self { engine, link: Link { bus, delay, pacer } }
    }

    /// Gives the bus and the delay back. The screen keeps what it shows.
    pub fn release(self) -> (B, D) {
        (self.link.bus, self.link.delay)
    }

    /// Lends the bus, to reach its own methods, such as those for an expander's spare pins.
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.link.bus
    }

    /// Lends the delay, for a board that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.link.delay
    }

    /// The column and row that the next character takes. It is known without a read.
    pub fn cursor(&self) -> (u8, u8) {
        self.engine.cursor()
    }

    /// The layout that the driver was made with.
    pub fn geometry(&self) -> Geometry {
        self.engine.state.geometry
    }

    /// As the [blocking method](crate::Lcd::init). If dropped, the screen may be blank or still
    /// show its old text, and the next call initialises.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.engine.init();
        self.run(&mut Idle).await
    }

    /// As the [blocking method](crate::Lcd::set_backlight). If dropped, the backlight may be
    /// either way, and the screen is unchanged.
    pub async fn set_backlight(&mut self, light: Switch) -> Result<(), Error<B::Error>>
    where
        B: BacklightBus,
    {
        self.link.bus.set_backlight(light).await.map_err(Error::Bus)
    }

    /// As the [blocking method](crate::Lcd::status). If dropped, the screen is unchanged.
    pub async fn status(&mut self) -> nb::Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut job = self.engine.status(self.link.bus.properties()).map_err(Error::from)?;
        if self.engine.has_work() {
            self.run(&mut Idle).await?;
        }
        self.link.pause(self.link.pacer.counter_lag_ns()).await.map_err(Error::Bus)?;
        self.run(&mut job).await?;
        address_if_ready(job.read)
    }

    /// As the [blocking method](crate::Lcd::read_glyph). If dropped, the screen is unchanged.
    pub async fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 8];
        self.read_slot(slot, &mut rows).await.map(|()| Glyph::new(rows))
    }

    /// As the [blocking method](crate::Lcd::flush). If dropped, the screen may show a mix of the
    /// old and the new frame, and the next flush sends all of it.
    pub async fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = self.engine.flush(frame.canvas())?;
        self.run(&mut job).await
    }

    /// As the [blocking method](crate::Lcd::recover). If dropped, the screen may be only partly
    /// repaired, and the next flush completes it.
    pub async fn recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = self.engine.recover(frame.canvas(), self.link.bus.properties())?;
        self.run(&mut job).await
    }

    /// As the [blocking method](crate::Lcd::check). If dropped, the screen is unchanged, and the
    /// next flush sends all of the frame.
    pub async fn check<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<Health, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut job = self.engine.check(frame.canvas())?;
        let end = self.run(&mut job).await;
        job.verdict(end)
    }
}

impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// As the [blocking method](crate::Lcd::read_tall_glyph). If dropped, the screen is unchanged.
    pub async fn read_tall_glyph(&mut self, slot: u8) -> Result<TallGlyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 11];
        self.engine.ensure_tall()?;
        self.read_slot(slot, &mut rows).await.map(|()| TallGlyph::new(rows))
    }
}
