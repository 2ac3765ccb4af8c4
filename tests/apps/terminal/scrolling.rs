//! The scrolling region, and the scroll that is put off.

use hd44780_lcd::{Area, Config, CursorStyle, Frame, Geometry, Terminal};

use super::{assert_shows, assert_shows_in, terminal};

fn four_rows() -> Terminal<16, 4> {
    Terminal::new(Frame::new(&Config::new(Geometry::LCD_16X4)))
}

/// Sends `stream` to a screen whose rows are a, b, c and d.
#[track_caller]
fn assert_changes(stream: &str, rows: [&str; 4]) {
    assert_shows_in(&four_rows(), format!("a\nb\nc\nd{stream}"), rows);
}

#[test]
fn rows_are_inserted_and_deleted_within_the_region() {
    assert_changes("\x1B[2H\x1B[LX", ["a", "X", "b", "c"]);
    assert_changes("\x1B[H\x1B[2L", ["", "", "a", "b"]);
    assert_changes("\x1B[2H\x1B[M", ["a", "c", "d", ""]);
    assert_changes("\x1B[2H\x1B[99M", ["a", "", "", ""]);
    assert_changes("\x1B[1;3r\x1B[L", ["", "a", "b", "d"]);
    assert_changes("\x1B[1;3r\x1B[M", ["b", "c", "", "d"]);
    assert_changes("\x1B[2;3r\x1B[L\x1B[4H\x1B[M", ["a", "b", "c", "d"]);
}

#[test]
fn only_the_region_scrolls() {
    assert_changes("\x1B[2;3rX", ["X", "b", "c", "d"]);
    assert_changes("\x1B[2;3r\x1B[3H\x1BD", ["a", "c", "", "d"]);
    assert_changes("\x1B[2;3r\x1B[2H\x1BM", ["a", "", "b", "d"]);
    assert_changes("\x1B[2;99r\x1B[2S", ["a", "d", "", ""]);
    assert_changes("\x1B[;3r\x1B[T", ["", "a", "b", "d"]);
    assert_changes("\x1B[2;3r\x1B[3;16HXY", ["a", "c              X", "Y", "d"]);
    assert_changes("\x1B[2;3r\x1B[r\x1B[S", ["b", "c", "d", ""]);
}

#[test]
fn outside_the_region_nothing_scrolls() {
    assert_changes("\x1B[2;3r\x1B[4Hx\n\x1BD\nY", ["a", "b", "c", "Y"]);
    assert_changes("\x1B[2;3r\x1BMX", ["X", "b", "c", "d"]);
}

#[test]
fn a_move_stops_at_the_edge_of_the_region() {
    assert_changes("\x1B[2;3r\x1B[9BX\x1B[9AY", ["a", "bY", "X", "d"]);
    assert_changes("\x1B[2;3r\x1B[9AX\x1B[4H\x1B[9BY", ["X", "b", "c", "Y"]);
}

#[test]
fn a_status_row_stands_still_and_the_log_uses_the_other_rows() {
    let status = |text| format!("\x1B7\x1B[H{text}\x1B[K\x1B8");
    let stream = format!("\x1B[2;4r\x1B[2H1\n2\n3\n{}4\n{}", status("busy"), status("OK"));
    assert_shows_in(&four_rows(), stream, ["OK", "2", "3", "4"]);
    assert_shows_in(&four_rows(), "\x1B[4HOK\x1B[1;3r1\n2\n3\n4\n", ["2", "3", "4", "OK"]);
    // A VT102 wants two rows, but a display often has no more than that.
    assert_shows("OK\x1B[2;2r\x1B[2Hlong\n2\n", ["OK", "2"]);

    let mut terminal = four_rows();
    terminal.feed(b"\x1B[2r\x1B[2H1\n2\n3\n");
    terminal.frame_mut().horizontal_bar(Area::in_row(0, 0, 4), 1, 2).unwrap();
    assert_shows_in(&terminal, "4\n", ["██", "2", "3", "4"]);
    terminal.frame_mut().horizontal_bar(Area::in_row(4, 3, 1), 2, 5).unwrap();
    assert_shows_in(&terminal, "4\n", ["██", "2", "3   ▍", "4"]);
}

#[test]
fn a_script_may_draw_every_row_again_and_again() {
    for back in
        ["\x1B[H", "\x1B[1;1f", "\x1B[d", "\x1B[r", "\x1B8", "\x1B[2A", "\x1B[2F", "\x1BM\x1BM"]
    {
        for end in ["", "\r", "\t\r", "\x1B[G", "\x1B[K", "\x1B[J", "\x1B[P", "\x1B[M", "\x1B[B"] {
            let round = |degrees| format!("T {degrees}\nHumidity 45%\n{end}{back}");
            assert_shows(round(21) + &round(22), ["T 22", "Humidity 45%"]);
        }
    }
    assert_shows("a\nb\n\x1B[2;2Hc", ["a", "bc"]);
}

#[test]
fn a_scroll_that_is_put_off_is_done_when_text_needs_its_row() {
    assert_shows("a\nb\n\x1B[3Gc", ["b", "  c"]);
    assert_shows("a\nb\n\x1B[K\x1B[Bc", ["b", "c"]);
    assert_shows("a\nb\n\x1B[1Jc", ["", "c"]);
    assert_shows("a\nb\n\x1B710%\x1B820%", ["b", "20%"]);
    assert_shows("a\nb\n\x1BD", ["", ""]);
    assert_shows("a\nb\n\x1B[T", ["", "b"]);
    // A list of downloads goes up to one of its lines, and down again.
    let update = "\x1B[2AA\r\x1B[2B";
    assert_changes(&format!("\n{update}{update}e"), ["b", "A", "d", "e"]);
    // A package manager makes room for a bar in the last row.
    assert_changes("\n\n\x1B7\x1B[0;3r\x1B8\x1B[Ae", ["c", "d", "e", ""]);
}

#[test]
fn a_program_that_asks_for_a_scroll_gets_it_at_once() {
    assert_changes("\x1B[1;3r\x1B[3;1H\r\n\x1B[r\x1B[3HX", ["b", "c", "X", "d"]);
    assert_changes("\x1B[3H\n\n\n\x1B[HX", ["X", "d", "", ""]);
    assert_changes("\x1BD\x1B[HX", ["X", "c", "d", ""]);
}

#[test]
fn with_a_visible_cursor_no_scroll_is_put_off() {
    let mut terminal = terminal();
    terminal.set_cursor_style(CursorStyle::Blink);
    assert_shows_in(&terminal, "a\nbb\n\x1B[Hc", ["cb", ""]);
}
