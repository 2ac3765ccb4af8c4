//! A recovery, a check and a start without clearing should not be visible on a healthy screen.

use hd44780_lcd::sim::{Panel, Simulator, Transfer};
use hd44780_lcd::{Config, CursorStyle, Direction, Frame, Geometry, Health};

use crate::support::display::{Driver, Style, call, in_every_style};
use crate::support::links::Link;
use crate::support::styles::superloop;
use crate::{CONFIG, Display, frame_of};

fn showing_a_frame(link: Link, style: Style) -> (Display, Frame<16, 2>) {
    let mut display = Display::new(&Simulator::new(Panel::LCD_16X2), CONFIG, link, style);
    let mut frame = frame_of("Café\nopen");
    display.flush(&mut frame).unwrap();
    (display, frame)
}

fn check(display: &mut Display, frame: &mut Frame<16, 2>) {
    let health = match &mut display.driver {
        Driver::Polled(lcd) => superloop(&display.sim, |now| lcd.poll_check(frame, now)),
        _ => call!(display.check(frame)),
    };
    assert_eq!(health, Ok(Health::Good));
}

/// Only the first row counts: a 4-bit bus selects one line for a moment while it resyncs.
#[track_caller]
fn assert_was_never_blank(sim: &Simulator) {
    assert!(!sim.screens().is_empty());
    for screen in sim.screens() {
        assert!(screen.rows()[0].starts_with("Café"), "\n{screen}");
    }
}

#[test]
fn a_new_driver_recovers_without_blanking_the_screen() {
    for (link, style) in in_every_style(Link::parallel()) {
        let sim = showing_a_frame(link, style).0.sim;
        let mut frame = frame_of("Café\nshut");
        sim.record_screens();
        Display::new(&sim, CONFIG, link, style).recover(&mut frame).unwrap();
        assert_was_never_blank(&sim);
        sim.assert_rows(&["Café", "shut"]);
    }
}

#[test]
fn a_new_driver_starts_without_blanking_the_screen() {
    for (link, style) in in_every_style(Link::parallel()) {
        let sim = showing_a_frame(link, style).0.sim;
        sim.record_screens();
        let mut display = Display::new(&sim, CONFIG, link, style);
        call!(display.init_without_clearing()).unwrap();
        assert_eq!(display.cursor(), (0, 0));
        call!(display.print("\nO")).unwrap();
        assert_was_never_blank(&sim);
        sim.assert_rows(&["Café", "Open"]);
    }
}

#[test]
fn a_start_without_clearing_also_works_straight_after_power_on() {
    for (link, style) in in_every_style(Link::parallel()) {
        let mut display = Display::new(&Simulator::new(Panel::LCD_16X2), CONFIG, link, style);
        call!(display.init_without_clearing()).unwrap();
        call!(display.print("one\ntwo")).unwrap();
        display.sim.assert_rows(&["one", "two"]);
    }
}

#[test]
fn a_visible_cursor_never_shows_in_another_cell() {
    for (link, style) in in_every_style(Link::parallel()) {
        let (mut display, mut frame) = showing_a_frame(link, style);
        call!(display.set_cursor(9, 0)).unwrap();
        call!(display.set_cursor_style(CursorStyle::Blink)).unwrap();
        display.sim.record_screens();
        display.recover(&mut frame).unwrap();
        if link.can_read() {
            check(&mut display, &mut frame);
        }
        call!(display.resync()).unwrap();
        for screen in display.sim.screens() {
            assert!(matches!(screen.cursors()[..], [] | [(9, 0)]), "{:?}", screen.cursors());
        }
        assert_eq!(display.sim.cursor(), Some((9, 0)));
        assert_was_never_blank(&display.sim);
    }
}

#[test]
fn a_shift_is_restored_the_short_way_round() {
    const SHIFTS: [Transfer; 2] = [Transfer::Instruction(0x18), Transfer::Instruction(0x1C)];
    for (panel, geometry, line_length) in
        [(Panel::LCD_16X1, Geometry::LCD_16X1, 80), (Panel::LCD_16X2, Geometry::LCD_16X2, 40)]
    {
        for direction in [Direction::Left, Direction::Right] {
            let sim = Simulator::new(panel);
            let config = Config::new(geometry);
            let mut display = Display::new(&sim, config, Link::EIGHT_BIT, Style::Blocking);
            for shifts in 1..=line_length {
                call!(display.shift_display(direction)).unwrap();
                let (shift, first) = (sim.state().shift(), sim.transfers().len());
                call!(display.resync()).unwrap();
                let sent = sim.transfers()[first..].iter().filter(|it| SHIFTS.contains(it)).count();
                assert_eq!((sim.state().shift(), sent), (shift, shifts.min(line_length - shifts)));
            }
        }
    }
}

#[test]
fn a_shifted_screen_moves_by_its_shift_in_a_recovery_and_not_at_all_in_a_check() {
    for (link, style) in in_every_style(Link::readable()) {
        let (mut display, mut frame) = showing_a_frame(link, style);
        call!(display.shift_display(Direction::Right)).unwrap();
        display.sim.record_screens();
        check(&mut display, &mut frame);
        assert!(display.sim.screens().iter().all(|screen| screen.rows()[0].starts_with(" Café")));
        display.recover(&mut frame).unwrap();
        let is_near = |row: &str| row.starts_with(" Café") || row.starts_with("Café");
        assert!(display.sim.screens().iter().all(|screen| is_near(&screen.rows()[0])));
        display.sim.assert_rows(&[" Café", " open"]);
    }
}
