//! Tables whose times are those of a clock.

use hd44780_lcd::sim::ViolationKind::EnableHigh;
use hd44780_lcd::sim::replay::Options;

use crate::capture::{Capture, MS, error_of, replay};
use crate::csv::{HEADINGS, table};

/// A table that passes from the second `before` to the second `after`. Each has `{}` for the fraction.
fn across(capture: &Capture, before: &str, after: &str) -> String {
    table(capture, |ns| {
        let ns = ns as u64 + 1000 * MS - 20 * MS - 1;
        let second = if ns < 1000 * MS { before } else { after };
        second.replace("{}", &format!("{:09}", ns % (1000 * MS)))
    })
}

#[test]
fn clock_times_give_the_events_of_the_vcd_file_to_the_nanosecond() {
    let capture = Capture { pulse_ns: 479, ..Capture::new().hello() }
        .data(b"!")
        .change(1, "0s")
        .change(1, "1s");
    let expected = replay(&capture.text);
    assert!(expected.violations().contains(&EnableHigh));
    for (before, after) in [
        ("2026-01-30T14:06:06.{}+00:00", "2026-01-30T14:06:07.{}+00:00"),
        ("2026-01-30T23:59:59.{}-08:00", "2026-01-31T00:00:00.{}-08:00"),
        ("2026-04-30T23:59:59.{}Z", "2026-05-01T00:00:00.{}Z"),
        ("2026-02-28T23:59:59.{}+0530", "2026-03-01T00:00:00.{}+05:30"),
        ("2028-02-28 23:59:59.{}", "2028-02-29 00:00:00.{}"),
        ("2028-02-29T23:59:59.{}000+01", "2028-03-01T00:00:00.{}+01:00"),
        ("2028-12-31T23:59:59.{}+00:00", "2029-01-01T00:00:00.{}+00:00"),
        ("2100-02-28T23:59:59.{}+00:00", "2100-03-01T00:00:00.{}+00:00"),
        // Summer time ends.
        ("2026-10-25T02:59:59.{}+02:00", "2026-10-25T02:00:00.{}+01:00"),
        ("2026-11-01T01:59:59.{}-02:30", "2026-11-01T01:00:00.{}-03:30"),
    ] {
        let mut outcome = replay(&across(&capture, before, after));
        assert!(outcome.has_note(&format!("which is at {}", before.replace("{}", "979999999"))));
        outcome.events.pop();
        assert_eq!(outcome.events, expected.events, "{before}");
    }
}

#[test]
fn a_fraction_may_lack_its_last_zeros() {
    let capture = Capture::new().hello();
    let file = table(&capture, |ns| {
        format!("2026-01-30T14:06:06.{:09}", ns as u64)
            .trim_end_matches('0')
            .trim_end_matches('.')
            .into()
    });
    let mut outcome = replay(&file.replace(" [s]", ""));
    outcome.events.pop();
    assert_eq!(outcome.events, replay(&capture.text).events);
}

#[test]
fn a_clock_time_that_cannot_be_trusted_is_refused() {
    for (time, message) in [
        ("2026-01-30T14:06:06.5+00:00", "the times were rounded"),
        ("2026-01-30T14:06:06.6+01:00", "the time goes backwards"),
        ("2027-01-30T14:06:06.6+00:00", "is not a time in a capture"),
        ("0.6", "it mixes clock times and numbers"),
        ("06:06.6", "line 3 is not valid CSV: \"06:06.6\" is not a clock time such as"),
        ("30/01/2026 14:06:07", "is not a clock time"),
        ("2026-02-29T14:06:07Z", "is not a clock time"),
        ("2026-01-30T24:06:07Z", "is not a clock time"),
        ("2026-01-30T14:06:07.1 PM", "is not a clock time"),
        ("2026-01-30T14:06:07+é", "is not a clock time"),
    ] {
        let first = "2026-01-30T14:06:06.5+00:00,0,0,0,0,0,0,0";
        let error =
            error_of(format!("{HEADINGS}\n{first}\n{time},0,0,1,0,0,0,0\n"), Options::new());
        assert!(error.contains(message), "{error}");
    }
}
