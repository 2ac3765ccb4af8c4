//! Contrast, icons, three lines, double height, shifts and reads.

use hd44780_lcd::sim::{Fault, Panel};
use hd44780_lcd::{
    Config, CursorStyle, Direction, Frame, Health, InputError, Switch, TextDirection,
};

use super::{AQM1602, Display, aqm1602, common_set_ups, dogm163, slowest};
use crate::support::HEART;
use crate::support::display::{Style, call};
use crate::support::links::Link;

const DOGM163: Config = Config::DOGM163_3V3;

#[test]
fn every_contrast_is_set_and_nothing_else_changes() {
    for (link, style) in common_set_ups() {
        let mut display = aqm1602(link, style);
        call!(display.print("a")).unwrap();
        for contrast in 0..=63 {
            call!(display.set_contrast(contrast)).unwrap();
            let state = display.sim.st7032_state().unwrap();
            assert_eq!((state.contrast(), state.instruction_table()), (contrast, 0));
            assert!(state.is_booster_on() && !state.are_icons_on());
        }
        call!(display.print("b")).unwrap();
        display.sim.assert_rows(&["ab"]);
    }
}

#[test]
fn icons_leave_the_text_and_the_cursor_alone_in_either_direction() {
    for (link, style) in common_set_ups() {
        for (direction, row) in
            [(TextDirection::LeftToRight, "  ab"), (TextDirection::RightToLeft, " ba")]
        {
            let mut display = aqm1602(link, style);
            call!(display.set_cursor(2, 0)).unwrap();
            call!(display.set_cursor_style(CursorStyle::Underline)).unwrap();
            call!(display.set_text_direction(direction)).unwrap();
            call!(display.set_icons(0, 0b1_0000)).unwrap();
            call!(display.set_icon_display(Switch::On)).unwrap();
            assert_eq!(display.sim.cursor(), Some((2, 0)));
            call!(display.print("a")).unwrap();
            call!(display.set_icons(15, 0xFF)).unwrap();
            call!(display.print("b")).unwrap();
            display.sim.assert_rows(&[row]);

            let mut icons = [0; 16];
            (icons[0], icons[15]) = (0b1_0000, 0b1_1111);
            let state = display.sim.st7032_state().unwrap();
            assert_eq!((state.are_icons_on(), state.icons()), (true, icons));
            call!(display.set_icon_display(Switch::Off)).unwrap();
            assert!(!display.sim.st7032_state().unwrap().are_icons_on());
        }
    }
}

#[test]
fn settings_made_before_init_are_not_lost() {
    let mut display = aqm1602(Link::I2C, Style::Blocking);
    call!(display.set_contrast(20)).unwrap();
    call!(display.print("a")).unwrap();
    assert_eq!(display.sim.st7032_state().unwrap().contrast(), 20);
}

#[test]
fn recovery_restores_the_settings_and_init_resets_them() {
    for &style in Style::ALL {
        let (mut display, mut frame) = (aqm1602(Link::I2C, style), Frame::<16, 2>::new(&AQM1602));
        call!(display.set_contrast(20)).unwrap();
        call!(display.set_icon_display(Switch::On)).unwrap();
        call!(display.set_icons(3, 0b101)).unwrap();
        let before = display.sim.st7032_state();
        display.sim.inject(Fault::PowerLoss);
        display.recover(&mut frame).unwrap();
        assert_eq!(display.sim.st7032_state(), before);

        call!(display.init()).unwrap();
        let state = display.sim.st7032_state().unwrap();
        assert_eq!((state.contrast(), state.are_icons_on()), (35, false));
        call!(display.set_icon_display(Switch::On)).unwrap();
        assert_eq!(display.sim.st7032_state().unwrap().icons(), [0; 16]);
        display.sim.assert_no_violations();
    }
}

#[test]
fn three_rows_fill_in_reading_order_and_shift_within_themselves() {
    for (link, style) in common_set_ups() {
        let mut display = dogm163(DOGM163, link, style);
        call!(display.print("0123456789ABCDEFghijklmnopqrstuvGHIJKLMNOPQRSTUV!")).unwrap();
        display.sim.assert_rows(&["!123456789ABCDEF", "ghijklmnopqrstuv", "GHIJKLMNOPQRSTUV"]);
        assert_eq!([0x10, 0x20].map(|address| display.sim.ddram(address)), *b"gG");

        call!(display.shift_display(Direction::Right)).unwrap();
        let shifted = ["F!123456789ABCDE", "vghijklmnopqrstu", "VGHIJKLMNOPQRSTU"];
        display.sim.assert_rows(&shifted);
        call!(display.resync()).unwrap();
        display.sim.assert_rows(&shifted);
        assert_eq!(call!(display.write_ddram(0x30, b"x")), Err(InputError::Address.into()));
    }
}

#[test]
fn double_height_joins_the_chosen_rows_and_outlasts_a_loss_of_power() {
    fn test<const ROWS: usize>(mut display: Display, config: Config, rows: &[&str]) {
        let mut frame = Frame::<16, ROWS>::new(&config);
        frame.print(&["one", "two"][..ROWS].join("\n"));
        display.flush(&mut frame).unwrap();
        display.sim.assert_rows(rows);
        display.sim.inject(Fault::PowerLoss);
        display.recover(&mut frame).unwrap();
        call!(display.set_contrast(30)).unwrap();
        display.sim.assert_rows(rows);
    }
    for (link, style) in common_set_ups() {
        let (sim, config) = (slowest(Panel::st7032(16, 2)), AQM1602.with_double_height(0));
        test::<1>(Display::new(&sim, config, link, style), config, &["one", "one"]);
        for (row, rows) in [(0, ["one", "one", "two"]), (1, ["one", "two", "two"])] {
            let config = DOGM163.with_double_height(row);
            test::<2>(dogm163(config, link, style), config, &rows);
        }
    }
}

#[test]
fn autoscroll_keeps_text_to_its_row_also_after_a_change_of_settings() {
    const TEXT: &str = "The quick brown fox jumps over the lazy dog, twice over";
    for (link, style) in common_set_ups() {
        for mut display in [aqm1602(link, style), dogm163(DOGM163, link, style)] {
            call!(display.set_cursor(15, 1)).unwrap();
            call!(display.set_autoscroll(Switch::On)).unwrap();
            for word in TEXT.split_inclusive(' ') {
                call!(display.print(word)).unwrap();
                call!(display.set_contrast(30)).unwrap();
                call!(display.set_icons(1, 1)).unwrap();
            }
            let rows = display.sim.rows();
            assert_eq!((rows[0].trim(), &rows[1][..15]), ("", &TEXT[TEXT.len() - 15..]));
            display.sim.assert_no_violations();
        }
    }
}

#[test]
fn a_parallel_bus_reads_back_and_check_sees_a_loss_of_power() {
    for link in Link::readable() {
        let mut display = dogm163(DOGM163, link, Style::Blocking);
        let mut frame = Frame::<16, 3>::new(&DOGM163);
        frame.define_glyph(1, &HEART).unwrap();
        frame.print("one\ntwo\nthree \u{1}");
        display.flush(&mut frame).unwrap();
        let mut codes = [0; 5];
        call!(display.read_ddram(0x20, &mut codes)).unwrap();
        assert_eq!((&codes, call!(display.read_glyph(1))), (b"three", Ok(HEART)));
        assert_eq!(call!(display.check(&mut frame)), Ok(Health::Good));
        display.sim.assert_rows(&["one", "two", "three \u{1}"]);

        display.sim.inject(Fault::PowerLoss);
        display.sim.advance_ns(50_000_000);
        assert_eq!(call!(display.check(&mut frame)), Ok(Health::NeedsRecovery));
    }
}

#[test]
fn a_start_hides_the_cursor_before_it_sends_the_icons_of_the_config() {
    for restarts in [false, true] {
        let sim = slowest(Panel::st7032(16, 2));
        let config = Config::AQM1602_3V3.with_icons([1; 16]);
        let new = || Display::new(&sim, config, Link::I2C, Style::Blocking);
        let mut display = new();
        call!(display.set_cursor(5, 1)).unwrap();
        call!(display.set_cursor_style(CursorStyle::Blink)).unwrap();
        sim.record_screens();
        if restarts {
            display = new();
            call!(display.init_without_clearing()).unwrap();
        } else {
            call!(display.init()).unwrap();
        }
        let cursors = Vec::from_iter(sim.screens().iter().flat_map(|screen| screen.cursors()));
        assert!(!cursors.is_empty() && cursors.iter().all(|&it| it == (5, 1)), "{cursors:?}");
    }
}
