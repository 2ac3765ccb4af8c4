//! A controller's own settings: what keeps them, what resets them, and how a `Config` states them.

#[cfg(feature = "hd66717")]
mod hd66717;
#[cfg(feature = "st7032")]
mod st7032;
mod us2066;

use std::fmt::Debug;

use hd44780_lcd::controller::{Controller, Hd44780Chip};
use hd44780_lcd::sim::{Fault, Moment, Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, InputError};

use crate::support::at_every_moment;
use crate::support::display::{Display, Driver, Outcome, Style, call};
use crate::support::links::Link;
use crate::support::styles::now;

type Change<C> = fn(&mut Display<C>) -> Outcome;

/// A module, and how to see its settings in the simulator.
struct Module<S> {
    panel: Panel,
    link: Link,
    settings: fn(&Simulator) -> S,
}

impl<S: PartialEq + Debug> Module<S> {
    fn display<C: Controller>(&self, config: Config, style: Style) -> Display<C> {
        Display::new(&Simulator::new(self.panel), config, self.link, style)
    }

    /// The frame has `W` columns and `H` rows.
    fn assert_only_init_undoes<C: Controller, const W: usize, const H: usize>(
        &self,
        config: Config,
        change: Change<C>,
    ) {
        for &style in Style::ALL {
            let mut display = self.display(config, style);
            let sim = display.sim.clone();
            call!(display.init()).unwrap();
            let configured = (self.settings)(&sim);
            change(&mut display).unwrap();
            let changed = (self.settings)(&sim);
            assert_ne!(changed, configured);

            for loses_power in [false, true] {
                let lose_power = || loses_power.then(|| sim.inject(Fault::PowerLoss));
                lose_power();
                display.recover(&mut Frame::<W, H>::new(&config)).unwrap();
                assert_eq!((self.settings)(&sim), changed, "after recover");
                lose_power();
                call!(display.init_without_clearing()).unwrap();
                assert_eq!((self.settings)(&sim), changed, "after init_without_clearing");
            }
            call!(display.init()).unwrap();
            assert_eq!((self.settings)(&sim), configured, "after init");
            sim.assert_no_violations();
        }
    }

    /// Whether a warm start with `stated` never alters what `change` has set before the restart.
    /// It is stopped at each pin call or byte in turn, to see the settings at that moment.
    fn warm_start_keeps<C: Controller>(
        &self,
        first: Config,
        change: Change<C>,
        stated: Config,
    ) -> bool {
        let fault = if self.link.is_i2c() { Fault::Nack } else { Fault::PinFailure };
        let mut is_kept = true;
        at_every_moment(|nth| {
            let mut display = self.display(first, Style::Blocking);
            change(&mut display).unwrap();
            let (sim, before) = (display.sim.clone(), (self.settings)(&display.sim));

            let mut display = Display::<C>::new(&sim, stated, self.link, Style::Blocking);
            sim.inject_at(Moment::Call(nth), fault);
            let was_stopped = call!(display.init_without_clearing()).is_err();
            is_kept &= (self.settings)(&sim) == before;
            was_stopped
        });
        is_kept
    }

    /// A polled check ends by sending the settings again, and a change may come in the middle.
    #[cfg_attr(not(any(feature = "hd66717", feature = "st7032")), allow(dead_code))]
    fn assert_can_interrupt_a_check<C: Controller, const W: usize, const H: usize>(
        &self,
        config: Config,
        change: Change<C>,
    ) {
        let mut undisturbed = None;
        at_every_moment(|polls| {
            let mut display = self.display(config, Style::Polled);
            let (sim, mut frame) = (display.sim.clone(), Frame::<W, H>::new(&config));
            display.flush(&mut frame).unwrap();
            let Driver::Polled(lcd) = &mut display.driver else { unreachable!() };
            let is_unfinished = (0..polls).all(|_| {
                sim.advance_ns(10_000_000);
                lcd.poll_check(&mut frame, now(&sim)).is_err()
            });
            change(&mut display).unwrap();
            let expected = undisturbed.get_or_insert_with(|| (self.settings)(&sim));
            assert_eq!(&(self.settings)(&sim), expected, "after {polls} polls");
            is_unfinished
        });
    }

    #[track_caller]
    fn assert_refuses<C: Controller>(&self, config: Config, error: InputError) {
        let mut display = self.display::<C>(config, Style::Blocking);
        assert_eq!(call!(display.init_without_clearing()), Err(error.into()));
        assert_eq!(display.sim.counts().calls(), 0);
    }
}

#[test]
fn an_hd44780_refuses_a_contrast_and_icons() {
    let module = Module { panel: Panel::LCD_16X2, link: Link::FOUR_BIT, settings: |_| () };
    for config in [Config::new(Geometry::LCD_16X2), Config::GC1602D] {
        module.assert_refuses::<Hd44780Chip>(config.with_contrast(0), InputError::Contrast);
        #[cfg(feature = "st7032")]
        module.assert_refuses::<Hd44780Chip>(config.with_icons([0; 16]), InputError::Module);
    }
    assert!(InputError::Contrast.to_string().contains("potentiometer"));
    assert!(InputError::Module.to_string().contains("with_icons"));
}
