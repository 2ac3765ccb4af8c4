//! What the screen shows in the middle of a recovery.

use hd44780_lcd::sim::{Fault, Moment};
use hd44780_lcd::{Frame, Switch};

use super::{CONFIG, Display, contrast, oled};
use crate::support::at_every_moment;
use crate::support::display::{Style, call};
use crate::support::links::Link;

const DIM: u8 = 9;

fn dimmed_with_text() -> Display {
    let mut display = oled(Link::I2C, Style::Blocking);
    call!(display.set_contrast(DIM)).unwrap();
    call!(display.print("é")).unwrap();
    display
}

#[test]
fn a_recovery_never_blanks_or_brightens_a_healthy_screen() {
    at_every_moment(|nth| {
        let mut display = dimmed_with_text();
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
            let mut display = dimmed_with_text();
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
