//! The `replay` example's command line and output.

use crate::arguments::Arguments;
use crate::capture::Capture;
use crate::report;

fn parse(line: &str) -> Result<Arguments, String> {
    Arguments::parse(line.split_whitespace().map(String::from).collect())
}

fn output(capture: &Capture, line: &str) -> String {
    let mut out = Vec::new();
    report::print(capture.text.as_bytes(), &parse(line).unwrap(), &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn it_prints_screens_violations_and_on_request_instructions() {
    let names = ["D0", "D1", "D2", "D4", "D5", "D6", "D7"];
    let capture = Capture::with_names(names).instructions(&[0x0D]).byte("1s", b'A').data(b"B");
    let line = "file --size 8x1 --map RS=D0,E=D2 --start initialised";
    let expected = "     2.015 ms  Violation: write while busy: 3000 ns, needs 43000 ns
     2.018 ms  Violation: write while busy: 6000 ns, needs 43000 ns
     2.012 ms  Screen, blinking cursor at column 1 of row 0
┌────────┐
│A       │
└────────┘
Violations: 2
  write while busy: 2
";
    let text = output(&capture, line);
    assert!(text.ends_with(expected) && !text.contains("Write data"), "{text}");
    let text = output(&capture, &format!("{line} --instructions"));
    assert!(text.contains("     2.012 ms  0x41  Write data to DDRAM 0x00: 'A'\n"), "{text}");
}

#[test]
fn it_lists_ten_violations_of_a_kind_and_counts_the_rest() {
    let text = output(&Capture { pulse_ns: 100, ..Capture::new() }.data(b"12345678"), "file");
    assert_eq!(text.matches("Violation: enable").count(), 10);
    assert!(text.ends_with("  enable pulse width (PWEH): 16\n"), "{text}");
}

#[test]
fn a_bad_command_line_is_explained() {
    for (line, message) in [
        ("--dots", "name the VCD file"),
        ("a b", "b: only one file"),
        ("a --size", "--size: it needs a value"),
        ("a --size 2x16", "--size: \"2x16\" is not one of 8x1, 16x1,"),
        ("a --map RS", "--map: write SIGNAL=CHANNEL"),
        ("a --address 0x80", "is not a 7-bit address"),
        ("a --sample-rate 0", "is not a whole number above 0"),
        ("a --device=ssd1306", "--device: \"ssd1306\" is not one of pcf8574,"),
        ("a --fast", "--fast: there is no such option"),
    ] {
        let error = parse(line).err().unwrap();
        assert!(error.contains(message), "{error}");
    }
}
