//! The terminal.

mod editing;
mod scrolling;

use hd44780_lcd::{CursorStyle, Font, Frame, Overflow, Terminal};
use proptest::prelude::*;

use crate::support::seeded;
use crate::{CONFIG, shown};

fn terminal() -> Terminal<16, 2> {
    Terminal::new(Frame::new(&CONFIG))
}

/// Feeds the stream whole, and also byte by byte.
#[track_caller]
fn assert_shows_in<const ROWS: usize>(
    terminal: &Terminal<16, ROWS>,
    stream: impl AsRef<[u8]>,
    rows: [&str; ROWS],
) {
    let stream = stream.as_ref();
    for size in [stream.len(), 1] {
        let mut terminal = terminal.clone();
        stream.chunks(size).for_each(|bytes| terminal.feed(bytes));
        assert_eq!(terminal.frame_mut().rows(), rows, "{} in {size}s", stream.escape_ascii());
    }
}

#[track_caller]
fn assert_shows(stream: impl AsRef<[u8]>, rows: [&str; 2]) {
    assert_shows_in(&terminal(), stream, rows);
}

#[test]
fn a_log_uses_every_row() {
    assert_shows("one\ntwo\r\nthree\r\n", ["two", "three"]);
    assert_shows("one\ntwo\n\x1B[0m\0\u{200B}", ["one", "two"]);
    assert_shows("one\ntwo\n\n", ["two", ""]);
    assert_shows("0123456789abcdef\r\nnext", ["0123456789abcdef", "next"]);
    assert_shows("one\n0123456789abcdefgh", ["0123456789abcdef", "gh"]);
}

#[test]
fn control_characters_move_and_erase_nothing() {
    assert_shows("abcdef\rX\tY", ["XbcdYf", ""]);
    assert_shows("a\tb\tc\td\te", ["a   b   c   d", "e"]);
    assert_shows("abc\x08\x08X", ["aXc", ""]);
    assert_shows("a\n\x08b", ["a", "b"]);
    assert_shows("0123456789abcdef\x08 \x08", ["0123456789abcde", ""]);
    assert_shows("a\nb\n\x0Cc\x0Bd", ["c", "d"]);
}

/// These are the sequences that the crate vt100 cannot vouch for.
#[test]
fn the_rarer_sequences_move_the_cursor() {
    assert_shows("a\x1B[2a\x1B[eb", ["a", "   b"]);
    assert_shows("ab\x1B[s\ncd\x1B[uX", ["abX", "cd"]);
    assert_shows("a\x1BDb\x1BDc", [" b", "  c"]);
    assert_shows("a\x1BEb", ["a", "b"]);
    assert_shows("a\nb\x1Bcc", ["c", ""]);
    assert_shows("0123456789abcdef\x1B[BX", ["0123456789abcdef", "               X"]);
    assert_shows("\x1B[99999999999;99999999999;5;5HX", ["", "               X"]);
}

#[test]
fn other_sequences_are_dropped_whole() {
    let link = format!("\x1B]8;;{}\x1B\\", "x".repeat(2083));
    for sequence in [
        "\x1BOP",
        "\x1B#8",
        "\x1B[>1;2H",
        "\x1B_é\x1B\\",
        "\x1B[1\x18",
        "\x1B[3J",
        &link,
        "\x1B]R",
        "\x1B]P1ff8000",
        "\x1B[?4h",
        "\x1B[?2P",
        "\x1B[2;1;1;1;2T",
        "\x1B[2;1r",
    ] {
        assert_shows(format!("a{sequence}b"), ["ab", ""]);
    }
}

#[test]
fn a_sequence_that_never_ends_does_not_silence_the_terminal() {
    for start in ["\x1B]0;", "\x1BP", "\x1B[", "\x1B[?"] {
        assert_shows(format!("{start}12;34\n56"), ["", "56"]);
        assert_shows(
            format!("{start}{}", "1".repeat(4200)),
            [&"1".repeat(16), &"1".repeat((4200 + start.len() - 4097) % 16)],
        );
    }
    assert_shows("\x1B[1°C", ["°C", ""]);
}

#[test]
fn bad_bytes_show_the_replacement_and_lose_nothing_else() {
    assert_shows(b"a\xFFb\xC2c\xE2\x82\nd\x80", ["a?b?c?", "d?"]);
    assert_shows(b"\xC2\xC2\xB0 \xC0\x80 \xC2\x1B[1mx", ["?° ?? ?x", ""]);
}

#[test]
fn a_mark_joins_its_letter_across_any_cut() {
    assert_shows("Zu\u{308}rich", ["Zürich", ""]);
    assert_shows("x\n0123456789abcdeu\u{308}", ["x", "0123456789abcdeü"]);
    assert_shows(format!("a{}b", "\u{200D}".repeat(50)), ["ab", ""]);
    let with_font = Terminal::new(Frame::new(&CONFIG).with_font(&Font::LATIN));
    assert_shows_in(&with_font, "cafe\u{301} ł", ["café ł", ""]);
}

#[test]
fn an_emoji_takes_one_cell_across_any_cut() {
    let family = "👨\u{200D}👩\u{200D}👧";
    assert_shows(format!("👍🏽 {family}{family}{family} 🇩🇪🇫🇷🇮🇹!"), ["? ??? ???!", ""]);
}

#[test]
fn a_number_keeps_its_value_across_any_cut() {
    assert_shows("10³ m² 5 мА", ["10^3 m2 5 mA", ""]);
    assert_shows("0123456789abc 5 \x1B[1mмА", ["0123456789abc 5", "mA"]);
}

#[test]
fn a_character_of_several_cells_stays_in_one_row() {
    assert_shows("x\n0123456789abcd€!", ["0123456789abcd", "EUR!"]);
}

#[test]
fn a_frame_that_clips_cuts_long_lines_off() {
    let clipping = Terminal::new(Frame::new(&CONFIG.with_overflow(Overflow::Clip)));
    let stream = "one\n0123456789abcdefgu\u{308}\tx\ntwo\n";
    assert_shows_in(&clipping, stream, ["0123456789abcdef", "two"]);
}

#[test]
fn the_cursor_is_shown_where_the_next_character_goes() {
    let mut terminal = terminal();
    terminal.feed(b"ab");
    assert_eq!(shown(terminal.frame_mut()).cursor(), None);
    terminal.set_cursor_style(CursorStyle::Blink);
    for (bytes, rows, cursor) in [
        ("", ["ab", ""], (2, 0)),
        ("\ncd\n", ["cd", ""], (0, 1)),
        ("\x0C0123456789abcdef", ["0123456789abcdef", ""], (0, 1)),
        ("0123456789ABCDEF", ["0123456789abcdef", "0123456789ABCDEF"], (15, 1)),
    ] {
        terminal.feed(bytes.as_bytes());
        let sim = shown(&mut terminal.frame_mut().clone());
        sim.assert_rows(&rows);
        assert_eq!(sim.cursor(), Some(cursor));
    }
    terminal.set_cursor_style(CursorStyle::Hidden);
    assert_eq!(shown(terminal.frame_mut()).cursor(), None);
}

#[test]
fn the_terminal_goes_on_from_where_the_program_leaves_the_frame() {
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("Log: ");
    let mut terminal = Terminal::new(frame);
    writeln!(terminal, "{}\nmore", 1).unwrap();
    assert_eq!(terminal.frame_mut().rows(), ["Log: 1", "more"]);
    terminal.frame_mut().clear();
    assert_shows_in(&terminal, "new", ["new", ""]);
}

#[cfg(all(feature = "embedded-io", feature = "ufmt"))]
#[test]
fn the_traits_of_other_crates_feed_it() {
    let mut terminal = terminal();
    assert_eq!(embedded_io::Write::write(&mut terminal, b"21\xC2\xB0\x1B["), Ok(6));
    ufmt::uwrite!(terminal, "1mC {}", 5).unwrap();
    assert_eq!(terminal.frame_mut().rows(), ["21°C 5", ""]);
}

const TEXTS: &str = "a,m,5, ,\n,м,²,³,₂,€,…,e\u{301},=\u{338},ｶﾞ,が,か\u{3099},👍🏽,🇩🇪,\u{200B}";

/// Any bytes, with enough whole sequences and characters among them to reach every state.
fn noise() -> impl Strategy<Value = Vec<u8>> {
    let words = "\x1B \x1B[ \x1B] 1 20 ; H J K A D M 7 8 \x1B[P \x1B[3@ \x1B[X \x1B[L \x1B[M \x1B[S \x1B[T \
        \x1B[2r \x1B[;1r \x1B[r \x1B[H \x1B[A \x1B[B \x1B7 \x1B8 \x1B[4h \x1B[?7l \x1B[20l \x1B[!p \x1B[9b \x1B[Z \
        \n \r \t \x08 € u \u{308} か \u{3099} 👍 🏽 \u{2028} abcde";
    let word = prop::sample::select(Vec::from_iter(words.split(' '))).prop_map(Vec::from);
    let piece = prop_oneof![3 => word, 1 => any::<u8>().prop_map(|byte| vec![byte])];
    prop::collection::vec(piece, 0..80).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn noise_shows_the_same_however_it_is_cut_and_never_a_custom_character(
        stream in noise(),
        size in 1..5usize,
        style in prop::sample::select(vec![CursorStyle::Hidden, CursorStyle::Blink]),
        overflow in prop::sample::select(vec![Overflow::Wrap, Overflow::Clip]),
    ) {
        let config = CONFIG.with_overflow(overflow);
        let mut whole = Terminal::new(Frame::<16, 2>::new(&config));
        whole.set_cursor_style(style);
        let mut cut = whole.clone();
        whole.feed(&stream);
        stream.chunks(size).for_each(|bytes| cut.feed(bytes));
        let rows = whole.frame_mut().rows().map(|row| row.to_string());
        prop_assert_eq!(cut.frame_mut().rows(), rows.each_ref().map(String::as_str));
        prop_assert_eq!(cut.frame_mut().cursor(), whole.frame_mut().cursor());
        prop_assert!(rows.concat().chars().all(|character| character >= ' '));

        // The smallest frame reaches every edge at once.
        let mut tiny = Terminal::new(Frame::<1, 1>::new(&config));
        tiny.feed(&stream);
        tiny.feed(b"\r\nx");
        prop_assert_eq!(tiny.frame_mut().rows(), ["x"]);
    }

    #[test]
    fn text_is_shown_as_a_frame_prints_it(
        pieces in prop::collection::vec(prop::sample::select(Vec::from_iter(TEXTS.split(','))), 0..40),
        font in prop::sample::select(vec![&Font::EUROPEAN, &Font::GREEK]),
        overflow in prop::sample::select(vec![Overflow::Wrap, Overflow::Clip]),
    ) {
        let frame = Frame::<16, 2>::new(&CONFIG.with_overflow(overflow)).with_font(font);
        let (mut terminal, mut frame) = (Terminal::new(frame.clone()), frame.with_scrolling());
        let text = pieces.concat();
        text.bytes().for_each(|byte| terminal.feed(&[byte]));
        frame.print(&text);
        let rows = frame.rows().map(|row| row.to_string());
        prop_assert_eq!(terminal.frame_mut().rows(), rows.each_ref().map(String::as_str), "{:?}", text);
    }

    #[test]
    fn bad_bytes_are_replaced_as_the_standard_library_does(
        bytes in prop::collection::vec(prop::sample::select(&b"a\x80\x90\xA0\xB0\xC0\xC2\xE0\xED\xF0\xF4\xFF"[..]), 0..9),
    ) {
        let bytes = [&bytes[..], b"."].concat();
        let [mut raw, mut decoded] = [terminal(), terminal()];
        raw.feed(&bytes);
        decoded.feed(String::from_utf8_lossy(&bytes).as_bytes());
        prop_assert_eq!(raw.frame_mut().rows()[0].to_string(), decoded.frame_mut().rows()[0].to_string());
    }
}
