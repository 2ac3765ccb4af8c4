//! What a replay makes of a capture.

use hd44780_lcd::sim::ViolationKind::{EnableHigh, PowerOnWait, WriteWhileBusy};
use hd44780_lcd::sim::replay::{Event, Options, Start};

use crate::capture::{Capture, MS, US, replay, replay_with};

#[test]
fn a_capture_without_an_init_sequence_starts_initialised() {
    let outcome = replay(
        &Capture::new().instructions(&[0x82]).data(b"A").instructions(&[0xC0]).data(b"B").text,
    );
    outcome.assert_clean(&["  A", "B"]);
    assert!(outcome.has_note("initialised already"));
}

#[test]
fn a_capture_may_begin_between_two_nibbles() {
    let capture = Capture::new().nibble("1s", 1).wait(MS).instructions(&[0xC0]).data(b"Hi");
    replay(&capture.text).assert_clean(&["", "Hi"]);
}

#[test]
fn an_init_sequence_that_leaves_the_display_off_is_not_covered_up() {
    replay(&Capture::new().init().data(b"Hello").text).assert_clean(&[]);
}

#[test]
fn the_start_can_be_given() {
    let from =
        |start, capture: Capture| replay_with(&capture.text, Options::new().with_start(start));
    assert!(
        from(Start::PowerOn, Capture::new().wait(39 * MS).hello())
            .violations()
            .contains(&PowerOnWait)
    );
    from(Start::PowerOn, Capture::new().wait(40 * MS).hello()).assert_clean(&["Hello"]);
    from(Start::Initialised, Capture::new().hello()).assert_clean(&["Hello"]);
    assert_eq!(from(Start::Powered, Capture::new().data(b"Hi")).screens(), [""]);
}

#[test]
fn a_timing_fault_finer_than_the_sample_period_is_not_reported() {
    let sigrok = "$comment\n  Acquisition with 7/8 channels at 12.5 MHz\n$end\n";
    // E has to be high for 480 ns.
    for (pulse_ns, header, options, is_reported) in [
        (400, sigrok, Options::new(), true),
        (401, sigrok, Options::new(), false),
        (400, sigrok, Options::new().with_sample_rate_hz(12_000_000), false),
        (200, "", Options::new(), true),
        (400, "", Options::new(), false),
        (417, "", Options::new(), false),
        (83, "", Options::new(), true),
    ] {
        let capture = Capture { pulse_ns, ..Capture::new() }.data(b"A");
        let outcome = replay_with(&(header.to_string() + &capture.text), options);
        assert_eq!(
            outcome.violations(),
            vec![EnableHigh; 2 * usize::from(is_reported)],
            "{pulse_ns}"
        );
    }
}

#[test]
fn a_violation_has_the_time_of_the_capture() {
    let outcome = replay(&Capture::new().byte("0s", 0x01).wait(MS).data(b"A").text);
    let first = outcome.events.iter().find_map(|event| match event {
        Event::Violation(violation) => Some((violation.kind(), violation.time_ns())),
        _ => None,
    });
    assert_eq!(first, Some((WriteWhileBusy, MS + 9 * US)));
    assert!(outcome.descriptions()[1].ends_with("'A' (lost, because the controller was busy)"));
}

#[test]
fn a_recorded_busy_flag_overrules_the_model() {
    for (status, violations) in [(0x00, 0), (0x80, 2)] {
        let capture = Capture::new().byte("0s", 0x01).wait(MS).byte("0s 1w", status).data(b"A");
        assert_eq!(replay(&capture.text).violations(), vec![WriteWhileBusy; violations]);
    }
}

#[test]
fn screens_are_reported_once_they_stay_or_are_about_to_be_replaced() {
    let capture = Capture::new().data(b"AB").wait(30 * MS).data(b"CD").instructions(&[0x02]);
    let file = capture.data(b"E").instructions(&[0x01, 0x01]).data(b"FG").text;
    assert_eq!(replay(&file).screens(), ["AB", "ABCD", "EBCD", "FG"]);
    let all = replay_with(&file, Options::new().with_screen_time_us(0));
    assert_eq!(all.screens(), ["", "A", "AB", "ABC", "ABCD", "EBCD", "", "F", "FG"]);
}

#[test]
fn every_byte_is_described_in_the_words_of_the_datasheet() {
    let capture = Capture::new().instructions(&[0x01, 0x02, 0x05, 0x06, 0x0D, 0x14, 0x18, 0x49]);
    let capture = capture.data(&[0x0A]).instructions(&[0xC1]).data(&[0x09, 0xF4]);
    let capture = capture.byte("0s 1w", 0x43).byte("1s 1w", 0x20).wait(MS).instructions(&[0x24]);
    assert_eq!(
        replay(&capture.text).descriptions(),
        [
            "Clear display",
            "Return home",
            "Entry mode set: decrement, display shift on",
            "Entry mode set: increment, display shift off",
            "Display on/off control: display on, cursor off, blink on",
            "Cursor or display shift: cursor right",
            "Cursor or display shift: display left",
            "Set CGRAM address 0x09",
            "Write data to CGRAM 0x09: .#.#.",
            "Set DDRAM address 0x41",
            "Write data to DDRAM 0x41: custom character 1",
            "Write data to DDRAM 0x42: 'Ω'",
            "Read busy flag and address",
            "Read data from DDRAM 0x43",
            "Function set: 4 bits, 1 line, 5x10 dots",
        ]
    );
}

#[test]
fn an_idle_capture_and_a_missed_pulse_get_a_note() {
    assert!(replay(&Capture::new().text).has_note("Nothing was written"));
    assert!(replay(&Capture::new().hello().nibble("1s", 4).text).has_note("between two nibbles"));
}
