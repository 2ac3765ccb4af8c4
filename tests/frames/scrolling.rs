//! A frame as a terminal, and clearing and scrolling its rows by hand.

use hd44780_lcd::Overflow::{self, Clip, Wrap};
use hd44780_lcd::{Align, Area, Config, Frame, Geometry, InputError};

use crate::dots::assert_no_flicker;
use crate::rig::{Module, Rig};

/// The size need not be a display's, as it is never flushed.
fn frame<const ROWS: usize>(overflow: Overflow, text: &str) -> Frame<4, ROWS> {
    let mut frame = Frame::new(&Config::new(Geometry::LCD_16X2).with_overflow(overflow));
    frame.print(text);
    frame
}

fn terminal<const ROWS: usize>(overflow: Overflow, text: &str) -> Frame<4, ROWS> {
    let mut frame = frame(overflow, "").with_scrolling();
    frame.print(text);
    frame
}

#[test]
fn a_log_shows_its_last_lines_on_every_module() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        rig.frame = rig.frame.with_scrolling();
        let lines = ["Booting", "WiFi up", "OK", "é", "", "żół", "Ready"];
        for count in 1..=lines.len() {
            writeln!(rig.frame, "{}", lines[count - 1]).unwrap();
            assert_no_flicker(&rig.film_flush());
            rig.sim.assert_rows(&lines[count.saturating_sub(ROWS)..count]);
        }
    }
    on_every_module!(test);
}

#[test]
fn text_past_the_last_row_scrolls() {
    for (text, wrapped, clipped) in [
        ("a\nb\nc", ["b", "c"], ["b", "c"]),
        ("a\r\nb\r\nc\r\n", ["b", "c"], ["b", "c"]),
        ("a\nb\n", ["a", "b"], ["a", "b"]),
        ("a\nb\n\n", ["b", ""], ["b", ""]),
        ("a\nb\n\nc", ["", "c"], ["", "c"]),
        ("a\nbcde", ["a", "bcde"], ["a", "bcde"]),
        ("a\nbcde\nf", ["bcde", "f"], ["bcde", "f"]),
        ("a\nbcdef", ["bcde", "f"], ["a", "bcde"]),
        ("a\nbcdef\ng", ["f", "g"], ["bcde", "g"]),
        ("a\nb\n10%\r20%", ["b", "20%"], ["b", "20%"]),
        ("a\nbc…", ["bc", "..."], ["a", "bc"]),
    ] {
        assert_eq!(terminal::<2>(Wrap, text).rows(), wrapped, "{text:?}");
        assert_eq!(terminal::<2>(Clip, text).rows(), clipped, "{text:?}");
    }
}

#[test]
fn any_number_of_newlines_leaves_the_next_text_in_the_last_row() {
    for overflow in [Wrap, Clip] {
        for count in [4, 5, 253, 254, 255, 256, 257, 1000] {
            let mut log = terminal::<4>(overflow, &format!("a{}", "\n".repeat(count)));
            assert_eq!(log.cursor(), (0, 3));
            log.print("b");
            assert_eq!(log.rows(), ["", "", "", "b"], "{count} newlines");
        }
    }
}

#[test]
fn character_codes_scroll_too() {
    let mut log = terminal::<2>(Wrap, "a\nb\n");
    log.write_bytes(b"cdefg");
    assert_eq!(log.rows(), ["cdef", "g"]);
}

#[test]
fn widgets_and_a_moved_position_do_not_scroll() {
    let mut log = terminal::<2>(Wrap, "a\nb\n");
    log.field(Area::new(2, 0, 2, 2), Align::Left, "1\n2\n3\n4").unwrap();
    log.set_cursor(1, 1).unwrap();
    log.print("c");
    assert_eq!(log.rows(), ["a 1", "bc2"]);
    log.clear();
    log.print("d\ne\nf");
    assert_eq!(log.rows(), ["e", "f"]);
}

#[test]
fn scrolling_by_hand_moves_the_rows_and_not_the_position() {
    let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
    rig.show("a\né\nc\nd");
    rig.frame.scroll_up();
    rig.flush();
    rig.sim.assert_rows(&["é", "c", "d", ""]);
    rig.frame.scroll_down();
    rig.frame.scroll_down();
    rig.flush();
    rig.sim.assert_rows(&["", "", "é", "c"]);
    assert_eq!(rig.frame.cursor(), (1, 3));
}

#[test]
fn clear_row_blanks_one_row_and_starts_it_again() {
    let mut frame = frame::<3>(Wrap, "aaaabbbbcccc");
    assert_eq!(frame.clear_row(3), Err(InputError::Position));
    frame.clear_row(1).unwrap();
    assert_eq!(frame.rows(), ["aaaa", "", "cccc"]);
    assert_eq!(frame.cursor(), (0, 1));
}

#[test]
fn clear_to_end_of_row_removes_what_a_shorter_text_leaves() {
    for overflow in [Wrap, Clip] {
        for (text, expected) in [
            ("", ["", "yyyy"]),
            ("ab", ["ab", "yyyy"]),
            ("abcd", ["abcd", "yyyy"]),
            ("abcd\n", ["abcd", ""]),
            ("\na", ["xxxx", "a"]),
            ("\nabcd", ["xxxx", "abcd"]),
        ] {
            let mut frame = frame::<2>(overflow, "xxxx\nyyyy");
            frame.set_cursor(0, 0).unwrap();
            frame.print(text);
            let position = frame.cursor();
            frame.clear_to_end_of_row();
            assert_eq!(frame.rows(), expected, "{text:?}");
            assert_eq!(frame.cursor(), position);
        }
    }
}

#[test]
fn clear_to_end_of_row_keeps_a_finished_line_of_a_log() {
    let mut log = terminal::<2>(Wrap, "a\nb\n");
    log.clear_to_end_of_row();
    assert_eq!(log.rows(), ["a", "b"]);
}
