//! Exports whose first and last rows lie between two samples.

use hd44780_lcd::sim::ViolationKind::EnableHigh;

use crate::capture::{Capture, Outcome, replay};
use crate::csv::{seconds, table};

/// An export that begins `early_ns` before its first change, and ends `late_ns` after its last.
fn export(capture: Capture, early_ns: u64, late_ns: u64) -> Outcome {
    let first_ns = (1000 - early_ns) as f64;
    replay(&table(&capture.change(late_ns, "0e"), |ns| seconds(ns.max(first_ns))))
}

/// As sampled at 4 MHz. RS rises in the same sample as E, which can still be in time.
fn sampled() -> Capture {
    let first_nibble = Capture::new().change(1000, "1s 1e 16").change(750, "0e");
    first_nibble.nibble("1s", 1).wait(100_000).data(b"B")
}

const ENDS_NS: [(u64, u64); 6] = [(250, 250), (308, 250), (250, 1002), (2, 6), (1, 1), (125, 75)];

#[test]
fn the_ends_of_an_export_do_not_shorten_the_period() {
    for (early_ns, late_ns) in ENDS_NS {
        let outcome = export(sampled(), early_ns, late_ns);
        outcome.assert_clean(&["AB"]);
        assert!(outcome.has_note("period is taken to be 250 ns"), "{early_ns} {late_ns}");
    }
}

#[test]
fn a_real_fault_is_still_reported_in_the_first_pulse_and_in_the_last() {
    // E has to be high for 480 ns. At 50 MHz, 460 ns is the longest pulse that proves a fault.
    let pulses = |first_ns, last_ns| {
        let first = Capture::new().change(1000, "1s 16").change(1000, "1e").change(first_ns, "0e");
        Capture { pulse_ns: last_ns, ..first }.nibble("1s", 1)
    };
    for (early_ns, late_ns) in ENDS_NS {
        for (first_ns, last_ns) in [(460, 1000), (1000, 460)] {
            let outcome = export(pulses(first_ns, last_ns), early_ns, late_ns);
            assert_eq!(outcome.violations(), [EnableHigh], "{early_ns} {late_ns}");
        }
    }
    // A last row with a change is a sample, and here it alone shows the period.
    assert_eq!(replay(&table(&pulses(1000, 460), seconds)).violations(), [EnableHigh]);
}

#[test]
fn a_row_for_a_spare_channel_shows_the_period_too() {
    let capture = Capture { pulse_ns: 400, ..Capture::new().change(1020, "0e").wait(980) };
    assert_eq!(replay(&table(&capture.data(b"A"), seconds)).violations(), [EnableHigh; 2]);
}
