//! A driver of any style on any bus, with its simulated module.

use hd44780_lcd::controller::Controller;
use hd44780_lcd::sim::{Delay, Simulator};
use hd44780_lcd::{Config, Error, Frame, Lcd};

use super::links::{Link, LinkBus, LinkError};
use super::styles::superloop;

pub type Outcome = Result<(), Error<LinkError>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Blocking,
    /// Flushes and recovers with `nb` polls. The other calls block.
    Polled,
    #[cfg(feature = "async")]
    Async,
}

impl Style {
    pub const ALL: &[Self] = &[
        Self::Blocking,
        Self::Polled,
        #[cfg(feature = "async")]
        Self::Async,
    ];

    /// The styles that have calls other than those for frames.
    pub fn direct() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|&style| style != Self::Polled)
    }
}

/// Each of `links` in each style.
pub fn in_every_style(links: impl IntoIterator<Item = Link>) -> Vec<(Link, Style)> {
    super::pairs(links, Style::ALL.iter().copied())
}

pub enum Driver<C> {
    Blocking(Lcd<C, LinkBus, Delay>),
    Polled(Lcd<C, LinkBus, Delay>),
    #[cfg(feature = "async")]
    Async(hd44780_lcd::asynch::Lcd<C, LinkBus, Delay>),
}

/// Calls a method that the blocking and the async driver both have.
#[allow(unused_macros, reason = "each suite uses a part")]
macro_rules! call {
    ($display:ident.$method:ident($($argument:expr),*)) => {{
        use $crate::support::display::Driver;
        match &mut $display.driver {
            Driver::Blocking(lcd) | Driver::Polled(lcd) => lcd.$method($($argument),*),
            #[cfg(feature = "async")]
            Driver::Async(lcd) => embassy_futures::block_on(lcd.$method($($argument),*)),
        }
    }};
}
#[allow(unused_imports, reason = "each suite uses a part")]
pub(crate) use call;

pub struct Display<C> {
    pub sim: Simulator,
    pub driver: Driver<C>,
}

impl<C: Controller> Display<C> {
    /// A new driver. A failed test's output names the link and the style.
    pub fn new(sim: &Simulator, config: Config, link: Link, style: Style) -> Self {
        println!("{link:?}, {style:?}");
        Self::on(sim, config, link.bus(sim), sim.delay(), style)
    }

    pub fn on(sim: &Simulator, config: Config, bus: LinkBus, delay: Delay, style: Style) -> Self {
        let driver = match style {
            Style::Blocking => Driver::Blocking(Lcd::new(bus, delay, config)),
            Style::Polled => Driver::Polled(Lcd::new(bus, delay, config)),
            #[cfg(feature = "async")]
            Style::Async => Driver::Async(hd44780_lcd::asynch::Lcd::new(bus, delay, config)),
        };
        Self { sim: sim.clone(), driver }
    }

    pub fn cursor(&self) -> (u8, u8) {
        match &self.driver {
            Driver::Blocking(lcd) | Driver::Polled(lcd) => lcd.cursor(),
            #[cfg(feature = "async")]
            Driver::Async(lcd) => lcd.cursor(),
        }
    }

    pub fn flush<const W: usize, const H: usize>(&mut self, frame: &mut Frame<W, H>) -> Outcome {
        match &mut self.driver {
            Driver::Polled(lcd) => superloop(&self.sim, |now| lcd.poll_flush(frame, now)),
            _ => call!(self.flush(frame)),
        }
    }

    pub fn recover<const W: usize, const H: usize>(&mut self, frame: &mut Frame<W, H>) -> Outcome {
        match &mut self.driver {
            Driver::Polled(lcd) => superloop(&self.sim, |now| lcd.poll_recover(frame, now)),
            _ => call!(self.recover(frame)),
        }
    }
}
