//! The forms that a VCD file takes, and damaged files.

use std::io::{self, Read};

use hd44780_lcd::sim::replay::{Event, Options};
use hd44780_lcd::sim::{Panel, Simulator};

use crate::capture::{Capture, MS, error_of, replay, replay_on};
use crate::csv::{seconds, table};

fn hello() -> String {
    Capture::new().hello().text
}

fn with_times(file: &str, convert: impl Fn(u64) -> u64) -> String {
    let line = |line: &str| match line.strip_prefix('#').and_then(|line| line.split_once(' ')) {
        Some((time, changes)) => format!("#{} {changes}\n", convert(time.parse().unwrap())),
        None => format!("{line}\n"),
    };
    file.lines().map(line).collect()
}

#[test]
fn any_timescale_gives_the_same_events() {
    for (timescale, per_us) in
        [("1 us", 1), ("100ns", 10), ("10 ps", 100_000), ("1 fs", 1_000_000_000)]
    {
        let file = with_times(&hello(), |ns| ns / 1000 * per_us).replace("1 ns", timescale);
        assert_eq!(replay(&file).events, replay(&hello()).events, "{timescale}");
    }
}

#[test]
fn the_layouts_of_different_programs_give_the_same_events() {
    let extra = "$var wire 8 v bus [7:0] $end\n$var real 64 r volts $end\n$var wire 1 l LED $end\n";
    let (header, body) =
        hello().split_once('#').map(|(a, b)| (a.to_owned(), b.to_owned())).unwrap();
    for file in [
        hello().replace('\n', "\r\n"),
        format!("\u{FEFF}{}", hello()),
        format!("META samplerate: 1000000\n{}A0: -10.0000 V DC\n", hello()),
        format!("{header}#{}", body.replace(' ', "\n")),
        hello().replace("#0 0s 0w 0e 04 05 06 07", "#0\n$dumpvars\n0s 0w xe z4 05 06 07\n$end"),
        hello().replace(" 1e", " b1 e"),
        hello().replace("module top", "module "),
        hello().replace("module top", "interface плата 1"),
        hello().replace("$upscope", "$var wire 1 n  $end\n$upscope").replace("$end\n", "$end "),
        extra.to_string() + &hello().replace(" 1e", " 1e b1010 v r3.3 r 1l"),
    ] {
        assert_eq!(replay(&file).events, replay(&hello()).events, "{file}");
    }
}

#[test]
fn any_encoding_and_line_ending_gives_the_same_events_and_line_numbers() {
    for text in [hello(), table(&Capture::new().hello(), seconds)] {
        for (mark, ending) in [("", "\n"), ("\u{FEFF}", "\r\n"), ("\u{FEFF}", "\r")] {
            let encodings = |text: &str| {
                let text = mark.to_string() + &text.replace('\n', ending);
                let utf16 =
                    |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
                [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), text.into_bytes()]
            };
            for file in encodings(&text) {
                let outcome = replay_on(Panel::LCD_16X2, file, &Options::new()).unwrap();
                assert_eq!(outcome.events, replay(&hello()).events);
            }
            for file in encodings(&format!("{text}?\n")) {
                let line = format!("line {} is", text.lines().count() + 1);
                assert!(error_of(file, Options::new()).starts_with(&line));
            }
        }
    }
}

#[test]
fn a_foreign_file_is_called_that() {
    let long_line = vec![0xFF; 5 << 20];
    for file in [&b""[..], b"PK\x03\x04\xFF", b"RS,E\n1,0\n", b"0,1\n", b"#1\n", &long_line] {
        assert!(error_of(file, Options::new()).starts_with("this is not a VCD file"));
    }
}

#[test]
fn a_file_that_is_cut_anywhere_within_a_line_says_so() {
    let file = Capture::new().data(b"Hi").text;
    for length in (1..file.len()).filter(|&length| !file[..length].ends_with('\n')) {
        match replay_on(Panel::LCD_16X2, &file[..length], &Options::new()) {
            Ok(outcome) => assert!(outcome.has_note("may be cut off"), "{length}"),
            Err(error) => assert!(error.to_string().contains("is cut off at line"), "{error}"),
        }
    }
    assert!(error_of("$date today $end\n", Options::new()).contains("cut off at line 1"));
}

#[test]
fn what_comes_before_the_damage_is_replayed() {
    let (sim, file) = (Simulator::new(Panel::LCD_16X2), hello() + "#12");
    let mut items: Vec<_> = sim.replay(file.as_bytes(), &Options::new()).unwrap().collect();
    assert!(items.pop().unwrap().is_err() && items.iter().all(Result::is_ok));
    sim.assert_rows(&["Hello"]);
}

#[test]
fn damage_is_reported_with_its_line() {
    let start = Capture::new().text;
    for (file, message) in [
        (format!("{start}#9\n#8\n"), "line 14 is not valid VCD: the time goes backwards"),
        (format!("{start}?\n"), "line 13 is not valid VCD: unexpected character"),
        (format!("{start}#99999999999\n").replace("1 ns", "1 s"), "too large; export the capture"),
        (start.replace("$timescale 1 ns $end", ""), "the header gives no $timescale"),
        (start.replace("$enddefinitions $end", ""), "the header has no $enddefinitions"),
        (format!("{start}$comment\n{}", "0123456789abcdef\n".repeat(300_000)), "is too long"),
    ] {
        let error = error_of(file, Options::new());
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn no_damage_to_a_single_byte_causes_a_panic_or_an_event_after_an_error() {
    let capture = Capture::new().instructions(&[0x28]).data(b"A");
    let files = [table(&capture, seconds), capture.text];
    for (file, index) in files.iter().flat_map(|file| (0..file.len()).map(move |at| (file, at))) {
        for byte in *b"$#09 \nbx\xFF\",-e" {
            let mut damaged = file.clone().into_bytes();
            damaged[index] = byte;
            let sim = Simulator::new(Panel::LCD_16X2);
            let Ok(replay) = sim.replay(damaged.as_slice(), &Options::new()) else { continue };
            assert!(replay.skip_while(Result::is_ok).count() <= 1);
        }
    }
}

/// A capture that writes `D` for ever.
struct Endless {
    unread: io::Cursor<String>,
    now: u64,
}

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unread.position() == self.unread.get_ref().len() as u64 {
            let more = Capture { text: String::new(), now: self.now, ..Capture::new() }.data(b"D");
            (self.unread, self.now) = (io::Cursor::new(more.text), more.now);
        }
        self.unread.read(buffer)
    }
}

#[test]
fn events_come_while_the_file_is_read_and_nothing_piles_up() {
    let mut endless = Endless { unread: io::Cursor::new(Capture::new().text), now: 0 };
    let sim = Simulator::new(Panel::LCD_16X2).with_execution_us(38, 150, 1520);
    let events = sim.replay(&mut endless, &Options::new()).unwrap().map(Result::unwrap);
    assert_eq!(
        events.filter(|event| matches!(event, Event::Violation(_))).take(5000).count(),
        5000
    );
    assert!(sim.transfers().is_empty() && sim.violations().is_empty());
    assert!(endless.now - sim.now_ns() < MS, "the file is not read far ahead");
}
