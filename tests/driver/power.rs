//! The module's supply goes and returns: after an error, and after `power_down`.

use hd44780_lcd::bus::Line;
use hd44780_lcd::controller::{Controller, Hd44780Chip};
use hd44780_lcd::sim::{Fault, Panel, Simulator};
use hd44780_lcd::{Config, CursorStyle, Frame};

use crate::CONFIG;
use crate::support::HEART;
use crate::support::display::{Display, Driver, Style, call};
use crate::support::links::Link;
use crate::support::styles::now;

const MS: u64 = 1_000_000;

/// Calls `test::<Chip, COLUMNS>(panel, config, link)` for each controller on each of its links.
/// Every panel has two rows.
macro_rules! on_every_controller {
    ($test:ident) => {{
        for link in Link::parallel() {
            $test::<Hd44780Chip, 16>(Panel::LCD_16X2, CONFIG, link);
        }
        $test::<Hd44780Chip, 16>(Panel::aip31068(16, 2), CONFIG, Link::I2C);
        #[cfg(feature = "st7032")]
        for link in Link::gpio().chain([Link::I2C, Link::SPI]) {
            use hd44780_lcd::controller::St7032Chip;
            $test::<St7032Chip, 16>(Panel::st7032(16, 2), Config::AQM1602_3V3, link);
        }
        #[cfg(feature = "hd66717")]
        for wires in crate::support::wires::Wires::ALL {
            use hd44780_lcd::{Geometry, controller::Hd66717Chip};
            let config = Config::new(Geometry::custom(12, &[0x00, 0x10]).unwrap());
            let (panel, link) = match wires.is_four_bit() {
                true => (Panel::hd66717_four_bit(2), Link::GpioWithReset(wires)),
                false => (Panel::hd66717_eight_bit(2), Link::Gpio(wires)),
            };
            $test::<Hd66717Chip, 12>(panel, config, link);
        }
    }};
}

/// A display that shows a frame, a custom character and a cursor.
struct Scene<C, const COLUMNS: usize> {
    sim: Simulator,
    display: Display<C>,
    frame: Frame<COLUMNS, 2>,
}

impl<C: Controller, const COLUMNS: usize> Scene<C, COLUMNS> {
    /// The frame then has one more character, which is not flushed yet.
    fn new(panel: Panel, config: Config, link: Link, style: Style) -> Self {
        let sim = Simulator::new(panel).with_pull_ups();
        let (mut display, mut frame) =
            (Display::new(&sim, config, link, style), Frame::new(&config));
        call!(display.set_cursor(3, 1)).unwrap();
        call!(display.set_cursor_style(CursorStyle::Underline)).unwrap();
        frame.define_glyph(1, &HEART).unwrap();
        frame.print("Pump \u{1}\non");
        display.flush(&mut frame).unwrap();
        frame.print("!");
        Self { sim, display, frame }
    }

    /// Cuts the supply in a way that makes the next call on `link` fail.
    fn unplug(&self, link: Link) {
        self.sim.inject(Fault::Unplugged);
        if !link.is_i2c() && !link.can_read() {
            self.sim.inject(Fault::PinFailure);
        }
    }

    /// Polls a flush until it succeeds, whatever errors it gives.
    fn retry_while_unplugged(&mut self, link: Link, absence_ms: u64) {
        self.unplug(link);
        let Driver::Polled(lcd) = &mut self.display.driver else { unreachable!() };
        // A dip that is over before any call has failed is left to `recover`.
        crate::support::styles::superloop(&self.sim, |now| lcd.poll_flush(&mut self.frame, now))
            .unwrap_err();
        let is_done = (0..2000).any(|ms| {
            if ms == absence_ms {
                self.sim.repair();
            }
            self.sim.advance_ns(MS);
            lcd.poll_flush(&mut self.frame, now(&self.sim)).is_ok()
        });
        assert!(is_done);
    }

    #[track_caller]
    fn assert_is_shown(&self) {
        self.sim.assert_rows(&["Pump \u{1}", "on!"]);
        assert_eq!((self.sim.glyph(1), self.sim.cursor()), (HEART, Some((3, 1))));
    }
}

#[test]
fn the_flush_after_an_error_is_right_at_any_gap_from_the_return_of_power() {
    fn test<C: Controller, const COLUMNS: usize>(panel: Panel, config: Config, link: Link) {
        for &style in Style::ALL {
            for (gap_ms, failures) in [(0, 1), (0, 3), (1, 1), (9, 2), (39, 1), (500, 1)] {
                let mut scene = Scene::<C, COLUMNS>::new(panel, config, link, style);
                for _ in 0..failures {
                    scene.unplug(link);
                    scene.display.flush(&mut scene.frame).unwrap_err();
                }
                scene.sim.repair();
                scene.sim.advance_ns(gap_ms * MS);
                scene.display.flush(&mut scene.frame).unwrap();
                scene.assert_is_shown();
            }
        }
    }
    on_every_controller!(test);
}

#[test]
fn direct_text_after_an_error_is_right_too() {
    fn test<C: Controller, const COLUMNS: usize>(panel: Panel, config: Config, link: Link) {
        for style in Style::direct() {
            let scene = Scene::<C, COLUMNS>::new(panel, config, link, style);
            scene.unplug(link);
            let Scene { sim, mut display, .. } = scene;
            call!(display.print("again")).unwrap_err();
            sim.repair();
            call!(display.print("again")).unwrap();
            sim.assert_rows(&["", "   again"]);
        }
    }
    on_every_controller!(test);
}

/// Such a loop spends most of its time in the power-on wait, so that is when the power returns.
#[test]
fn on_i2c_the_power_may_return_at_any_moment_of_a_loop_that_retries() {
    fn test<C: Controller, const COLUMNS: usize>(panel: Panel, config: Config, link: Link) {
        for absence_ms in (1..120).step_by(7).filter(|_| link.is_i2c()) {
            let mut scene = Scene::<C, COLUMNS>::new(panel, config, link, Style::Polled);
            scene.retry_while_unplugged(link, absence_ms);
            scene.assert_is_shown();
        }
    }
    on_every_controller!(test);
}

/// The driver cannot tell when the power came, so only the screen is checked, and not the waits.
#[test]
fn with_a_busy_flag_the_power_may_return_at_any_moment_of_a_loop_that_retries() {
    for link in Link::gpio().filter(|link| link.can_read()) {
        for absence_ms in (1..200).step_by(7) {
            let mut scene =
                Scene::<Hd44780Chip, 16>::new(Panel::LCD_16X2, CONFIG, link, Style::Polled);
            scene.retry_while_unplugged(link, absence_ms);
            scene.sim.clear_violations();
            scene.assert_is_shown();
        }
    }
}

#[test]
fn power_down_leaves_every_line_low_and_the_next_flush_restores_the_screen() {
    fn test<C: Controller, const COLUMNS: usize>(panel: Panel, config: Config, link: Link) {
        use Line::*;
        for &style in Style::ALL {
            let mut scene = Scene::<C, COLUMNS>::new(panel, config, link, style);
            let Scene { sim, display, frame } = &mut scene;
            call!(display.power_down()).unwrap();
            let wired: &[Line] = match link {
                #[cfg(feature = "hd66717")]
                Link::GpioWithReset(_) => &[Rs, Rw, E, D4, D5, D6, D7, Reset],
                Link::Gpio(wires) if !wires.is_four_bit() => {
                    &[Rs, Rw, E, D0, D1, D2, D3, D4, D5, D6, D7]
                }
                Link::I2c { .. } => &[],
                #[cfg(feature = "st7032")]
                Link::Spi { .. } => &[Rs],
                _ => &[Rs, Rw, E, D4, D5, D6, D7],
            };
            assert_eq!(wired.iter().find(|&&line| sim.is_high(line)), None);
            sim.advance_ns(1000 * MS);
            sim.inject(Fault::PowerLoss);
            display.flush(frame).unwrap();
            scene.assert_is_shown();
        }
    }
    on_every_controller!(test);
}

#[cfg(feature = "async")]
mod dropped_futures {
    use super::*;
    use crate::support::styles::drop_at;

    impl<C: Controller, const COLUMNS: usize> Scene<C, COLUMNS> {
        /// Tells whether the flush ended before it could be dropped.
        fn drop_a_flush_at(&mut self, nth: u64) -> bool {
            let Driver::Async(lcd) = &mut self.display.driver else { unreachable!() };
            drop_at(nth, lcd.flush(&mut self.frame)).is_some()
        }
    }

    #[test]
    fn they_do_not_cost_a_power_on_wait() {
        fn test<C: Controller, const COLUMNS: usize>(panel: Panel, config: Config, link: Link) {
            let time_ns = |is_error| {
                let mut scene = Scene::<C, COLUMNS>::new(panel, config, link, Style::Async);
                if is_error {
                    scene.unplug(link);
                    scene.display.flush(&mut scene.frame).unwrap_err();
                    scene.sim.repair();
                } else {
                    assert!(!scene.drop_a_flush_at(1));
                }
                let start_ns = scene.sim.now_ns();
                scene.display.flush(&mut scene.frame).unwrap();
                scene.assert_is_shown();
                scene.sim.now_ns() - start_ns
            };
            assert!(time_ns(false) + 40 * MS < time_ns(true));
        }
        on_every_controller!(test);
    }

    #[test]
    fn they_do_not_cancel_the_power_on_wait_that_an_error_needs() {
        fn test<C: Controller, const COLUMNS: usize>(panel: Panel, config: Config, link: Link) {
            for nth in 0..24 {
                let mut scene = Scene::<C, COLUMNS>::new(panel, config, link, Style::Async);
                scene.unplug(link);
                scene.display.flush(&mut scene.frame).unwrap_err();
                scene.sim.repair();
                scene.drop_a_flush_at(nth);
                scene.display.flush(&mut scene.frame).unwrap();
                scene.assert_is_shown();
            }
        }
        on_every_controller!(test);
    }
}
