//! Calls that are cut short, perhaps in another instruction set or before a parameter.

use hd44780_lcd::sim::{Fault, Moment, Simulator};
use hd44780_lcd::{Frame, Switch};

use super::{CONFIG, Display, contrast, oled, with_busy_flag};
use crate::support::display::{Driver, Outcome, Style, call};
use crate::support::links::Link;
use crate::support::styles::now;
use crate::support::{HEART, at_every_moment, pairs};

const DIM: u8 = 9;

/// The calls that leave the HD44780's instructions.
#[derive(Clone, Copy, Debug)]
enum Call {
    Contrast,
    Resync,
}

const CALLS: [Call; 2] = [Call::Contrast, Call::Resync];

impl Call {
    fn make(self, display: &mut Display) -> Outcome {
        match self {
            Self::Contrast => call!(display.set_contrast(DIM)),
            Self::Resync => call!(display.resync()),
        }
    }
}

fn dimmed_with_text(link: Link, style: Style) -> Display {
    let mut display = oled(link, style);
    call!(display.set_contrast(DIM)).unwrap();
    call!(display.print("é")).unwrap();
    display
}

/// The datasheet does not say what an instruction does in place of the data of 0x71 or 0x72. No
/// driver can avoid that after a restart, so it is the one thing that the simulator may report.
fn forgive_missing_data(sim: &Simulator) {
    let violations = sim.violations();
    let is_excused = violations.iter().all(|it| it.to_string().contains("0x71 and 0x72"));
    assert!(is_excused && violations.len() <= 1, "{violations:?}");
    sim.clear_violations();
}

fn assert_is_unharmed(mut display: Display) {
    call!(display.define_glyph(7, &HEART)).unwrap();
    call!(display.set_cursor(1, 1)).unwrap();
    call!(display.print("b")).unwrap();
    forgive_missing_data(&display.sim);
    display.sim.assert_rows(&["é", " b"]);
    assert_eq!(display.sim.glyph(7), HEART);
    let undisturbed = dimmed_with_text(Link::I2C, Style::Blocking);
    assert_eq!(display.sim.us2066_state(), undisturbed.sim.us2066_state());
}

/// Gives `after` a display on which a call has failed, for every moment of every call.
fn after_each_failure(after: impl Fn(Display, Link)) {
    let faults = [(Link::I2C, Fault::Nack), (Link::EIGHT_BIT, Fault::PinFailureAfterEffect)];
    for ((link, fault), call) in pairs(faults, CALLS) {
        at_every_moment(|nth| {
            let mut display = dimmed_with_text(link, Style::Blocking);
            display.sim.inject_at(Moment::Call(nth), fault);
            let has_failed = call.make(&mut display).is_err();
            if has_failed {
                println!("{call:?} fails at {nth}");
                after(display, link);
            }
            has_failed
        });
    }
}

#[test]
fn the_next_call_repairs_a_failure_at_any_moment() {
    after_each_failure(|display, _| assert_is_unharmed(display));
}

#[test]
fn a_warm_start_repairs_a_restart_at_any_moment() {
    after_each_failure(|Display { sim, .. }, link| {
        let mut display = Display::new(&sim, CONFIG.with_contrast(DIM), link, Style::Blocking);
        call!(display.init_without_clearing()).unwrap();
        assert_is_unharmed(display);
    });
}

#[cfg(feature = "async")]
#[test]
fn the_next_call_repairs_a_future_dropped_at_any_await() {
    use crate::support::styles::drop_at;

    for (link, call) in pairs([Link::I2C, with_busy_flag()], CALLS) {
        at_every_moment(|nth| {
            let mut display = dimmed_with_text(link, Style::Async);
            let Driver::Async(lcd) = &mut display.driver else { unreachable!() };
            let end = match call {
                Call::Contrast => drop_at(nth, lcd.set_contrast(DIM)),
                Call::Resync => drop_at(nth, lcd.resync()),
            };
            println!("{call:?} dropped at {nth}");
            assert_is_unharmed(display);
            end.is_none()
        });
    }
}

#[test]
fn the_contrast_can_be_set_between_any_two_polls() {
    for recovers in [false, true] {
        at_every_moment(|polls| {
            let mut display = oled(with_busy_flag(), Style::Polled);
            let (sim, mut frame) = (display.sim.clone(), Frame::<16, 2>::new(&CONFIG));
            frame.print("é");
            display.flush(&mut frame).unwrap();
            let Driver::Polled(lcd) = &mut display.driver else { unreachable!() };
            let is_unfinished = (0..polls).all(|_| {
                sim.advance_ns(100_000_000);
                match recovers {
                    true => lcd.poll_recover(&mut frame, now(&sim)).is_err(),
                    false => lcd.poll_check(&mut frame, now(&sim)).is_err(),
                }
            });
            lcd.set_contrast(DIM).unwrap();
            assert_eq!(contrast(&sim), DIM);
            assert_is_unharmed(display);
            is_unfinished
        });
    }
}

#[test]
fn a_recovery_never_blanks_or_brightens_a_healthy_screen() {
    at_every_moment(|nth| {
        let mut display = dimmed_with_text(Link::I2C, Style::Blocking);
        let mut frame = Frame::<16, 2>::new(&CONFIG);
        frame.print("é\ntwo");
        display.flush(&mut frame).unwrap();
        display.sim.inject_at(Moment::Call(nth), Fault::Nack);
        let was_stopped = display.recover(&mut frame).is_err();
        display.sim.assert_rows(&["é", "two"]);
        assert_eq!(contrast(&display.sim), DIM);
        was_stopped
    });
}

#[test]
fn after_a_loss_of_power_the_screen_stays_dark_until_it_is_dimmed() {
    for switch in [Switch::On, Switch::Off] {
        at_every_moment(|nth| {
            let mut display = dimmed_with_text(Link::I2C, Style::Blocking);
            call!(display.set_display(switch)).unwrap();
            display.sim.inject(Fault::PowerLoss);
            display.sim.inject_at(Moment::Call(nth), Fault::Nack);
            let was_stopped = call!(display.resync()).is_err();
            let may_be_lit = switch == Switch::On && contrast(&display.sim) == DIM;
            assert!(may_be_lit || !display.sim.state().is_display_on());
            was_stopped
        });
    }
}
