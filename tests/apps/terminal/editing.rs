//! The sequences that edit a row. The expected screens follow ECMA-48 and the VT102's manual.

use hd44780_lcd::{Font, Frame, Rom, Terminal};

use super::{assert_shows, assert_shows_in};
use crate::CONFIG;

#[test]
fn a_shell_edits_its_line() {
    assert_shows("echo hello\x08\x08\x08\x08\x08\x1B[1Pello\x08\x08\x08\x08", ["echo ello", ""]);
    assert_shows("echo ello\x1B[4D\x1B[1@h", ["echo hello", ""]);
    assert_shows("echo ello\x1B[4D\x1B[4hhh\x1B[4lE", ["echo hhEllo", ""]);
}

#[test]
fn cells_are_deleted_inserted_and_blanked_up_to_the_end_of_the_row() {
    for (sequence, row) in [
        ("P", "012*56789abcdef"),
        ("0P", "012*56789abcdef"),
        ("3P", "012*789abcdef"),
        ("999P", "012*"),
        ("@", "012*3456789abcde"),
        ("3@", "012*  3456789abc"),
        ("999@", "012*"),
        ("3X", "012*  6789abcdef"),
        ("999X", "012*"),
    ] {
        assert_shows(format!("0123456789abcdefnext\x1B[1;4H\x1B[{sequence}*"), [row, "next"]);
    }
}

#[test]
fn an_inserted_character_may_have_a_mark_or_several_cells() {
    assert_shows("Zrich\r\x1B[C\x1B[4hu\u{308}", ["Zürich", ""]);
    assert_shows("5 each\r\x1B[C\x1B[4h€", ["5EUR each", ""]);
    assert_shows("0123456789abcdef\r\x1B[4hxy", ["xy0123456789abcd", ""]);
}

#[test]
fn characters_of_each_rom_and_of_a_font_move_unchanged() {
    for rom in [&Rom::A00, &Rom::A02, &Rom::CYRILLIC, &Rom::ST7032, &Rom::KS0073] {
        let blank = Frame::<16, 2>::new(&CONFIG.with_rom(rom)).with_font(&Font::EUROPEAN);
        let others = "łЖΩ€\\~ｶﾞﾊﾟ→█".chars();
        for character in ('!'..='ÿ').filter(|it| !it.is_control()).chain(others) {
            let (mut moved, mut placed) = (blank.clone(), blank.clone());
            moved.print(&character.to_string());
            placed.print(&format!("  {character}"));
            let mut terminal = Terminal::new(moved);
            terminal.feed(b"\r\x1B[2@");
            let [moved, placed] =
                [terminal.frame_mut(), &mut placed].map(|it| it.rows()[0].to_string());
            assert_eq!(moved, placed);
        }
    }
    let mut custom = Frame::<16, 2>::new(&CONFIG);
    custom.print("\u{1}\u{7}");
    assert_shows_in(&Terminal::new(custom), "\r\x1B[@", [" \u{1}\u{7}", ""]);
}

#[test]
fn a_character_is_repeated() {
    assert_shows("a-\x1B[3bb\x1B[b", ["a----bb", ""]);
    assert_shows("°\x1B[17b", [&"°".repeat(16), "°°"]);
    assert_shows("\x1B[3ba\r\x1B[3b", ["a", ""]);
}

#[test]
fn a_program_may_switch_the_wrap_off() {
    assert_shows("\x1B[?7l0123456789abcdefgu\u{308}", ["0123456789abcdeü", ""]);
    assert_shows("\x1B[?7l0123456789abcdef\x1B[?1;7h\x08XYZ", ["0123456789abcdXY", "Z"]);
}

#[test]
fn a_program_may_choose_the_tab_stops() {
    let every_eighth = "\x1B[3g\x1B[9G\x1BH\r";
    assert_shows(format!("{every_eighth}a\tb"), ["a       b", ""]);
    assert_shows("\x1B[5G\x1B[g\ra\tb", ["a       b", ""]);
    assert_shows("\x1B[3Ia\x1B[2Zb\x1B[9Zc", ["c       b   a", ""]);
}

#[test]
fn a_line_feed_may_keep_its_column() {
    assert_shows("\x1B[20la\nb\x1B[20h\nc", [" b", "c"]);
    assert_shows("\x1B[20la\r\nb\r\n\x1B[Hc", ["c", ""]);
}

#[test]
fn a_reset_undoes_the_settings() {
    let settings = "\x1B[2r\x1B[4;20l\x1B[4h\x1B[?7l\x1B[3g";
    assert_shows(
        format!("{settings}\x1Bcx\ny\n\tab\r0123456789abcdefg"),
        ["0123456789abcdef", "g"],
    );
    assert_shows(format!("{settings}\x1Bcx\ny\n\tab\rc"), ["y", "c   ab"]);
    assert_shows(format!("{settings}\x1B[!px\ny\nab\rc"), [" y", "c ab"]);
}
