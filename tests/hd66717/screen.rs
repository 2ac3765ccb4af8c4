//! What can be seen: lines, scroll, double height, cursors and sleep.

use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::sim::Simulator;
use hd44780_lcd::{Config, CursorStyle, Geometry, Glyph};

use crate::board::{Board, Lcd};

/// A panel of four rows. Each line of the RAM starts with its number.
fn numbered() -> (Simulator, Lcd) {
    let (sim, mut lcd) = Board::PLAIN.ready(4);
    lcd.print("0\n1\n2\n3").unwrap();
    lcd.write_ddram(0x40, b"4").unwrap();
    (sim, lcd)
}

fn first_column(sim: &Simulator) -> String {
    sim.assert_no_violations();
    sim.rows().iter().map(|row| &row[..1]).collect()
}

/// The dots of the first column, from the top of the screen, with glyphs that number them from 1.
fn with_numbered_dot_rows(change: impl FnOnce(&mut Lcd)) -> Vec<u8> {
    let (sim, mut lcd) = Board::PLAIN.ready(2);
    lcd.define_glyph(0, &Glyph::new([1, 2, 3, 4, 5, 6, 7, 8])).unwrap();
    lcd.define_glyph(1, &Glyph::new([9, 10, 11, 12, 13, 14, 15, 16])).unwrap();
    lcd.print("\0\n\u{1}").unwrap();
    change(&mut lcd);
    (0..2).flat_map(|row| sim.screen().cell(0, row).unwrap().rows()).collect()
}

#[test]
fn init_drives_the_lines_that_the_layout_reaches() {
    let layouts: [(&[u8], u8); 6] = [
        (&[0x00], 1),
        (&[0x00, 0x10], 2),
        (&[0x00, 0x10, 0x20], 3),
        (&[0x00, 0x10, 0x20, 0x30], 4),
        (&[0x10], 2),
        (&[0x30, 0x00], 4),
    ];
    for (starts, lines) in layouts {
        let sim = Board::PLAIN.sim(4);
        let config = Config::new(Geometry::custom(12, starts).unwrap());
        Board::PLAIN.lcd(&sim, config).print(&"#".repeat(12 * starts.len())).unwrap();
        assert_eq!(sim.state().lines(), lines);
        assert_eq!(first_column(&sim).matches('#').count(), starts.len());
    }
}

#[test]
fn one_to_four_lines_show() {
    let (sim, mut lcd) = numbered();
    for (lines, column) in (1..).zip(["0   ", "01  ", "012 ", "0123"]) {
        lcd.set_lines(lines).unwrap();
        assert_eq!(first_column(&sim), column);
    }
}

#[test]
fn scrolling_goes_round_the_five_lines() {
    let (sim, mut lcd) = numbered();
    for (line, column) in (0..).zip(["0123", "1234", "2340", "3401", "4012"]) {
        lcd.set_scroll(line, 0).unwrap();
        assert_eq!(first_column(&sim), column);
    }
}

#[test]
fn scrolling_moves_by_single_dots() {
    for dot_row in 0..8 {
        let expected: Vec<u8> = (dot_row + 1..=16).chain([0; 8]).take(16).collect();
        assert_eq!(with_numbered_dot_rows(|lcd| lcd.set_scroll(0, dot_row).unwrap()), expected);
    }
}

#[test]
fn a_line_of_double_height_pushes_the_later_ones_down() {
    let (sim, mut lcd) = numbered();
    for (line, column) in (0..).zip(["0012", "0112", "0122"]) {
        lcd.set_double_height(line, On).unwrap();
        assert_eq!(first_column(&sim), column);
        lcd.set_double_height(line, Off).unwrap();
    }
    let doubled = with_numbered_dot_rows(|lcd| lcd.set_double_height(0, On).unwrap());
    assert_eq!(doubled, [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8]);
}

#[test]
fn the_line_cursor_underlines_the_cursors_line() {
    let (sim, mut lcd) = Board::PLAIN.ready(2);
    let underlined = |y| (0..60).filter(|&x| sim.screen().dot(x, y)).count() / 5;
    lcd.set_cursor(3, 1).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    assert_eq!((underlined(7), underlined(15)), (0, 1));
    lcd.set_line_cursor(On).unwrap();
    assert_eq!((underlined(7), underlined(15)), (0, 12));
}

#[test]
fn the_screen_is_blank_from_sleep_to_wake_and_without_the_booster() {
    let (sim, mut lcd) = numbered();
    sim.record_screens();
    lcd.sleep().unwrap();
    lcd.standby().unwrap();
    lcd.sleep().unwrap();
    assert!(sim.screens().iter().all(|screen| screen.rows().concat().trim().is_empty()));
    lcd.wake().unwrap();
    assert_eq!(first_column(&sim), "0123");
    lcd.set_booster(Off).unwrap();
    assert_eq!(first_column(&sim), "    ");
}
