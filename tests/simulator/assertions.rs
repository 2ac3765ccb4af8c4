//! What `assert_rows` accepts, and what it says when it does not.

use std::panic::{UnwindSafe, catch_unwind};

use hd44780_lcd::bus::Line::E;
use hd44780_lcd::sim::{CharacterRom, Panel, Simulator};

use crate::host::{Host, MS};

fn showing(rom: CharacterRom, codes: &[u8]) -> Simulator {
    let mut host = Host::ready(Simulator::new(Panel::LCD_8X2).with_rom(rom));
    host.data(codes);
    host.sim
}

fn message(assertion: impl FnOnce() + UnwindSafe) -> String {
    *catch_unwind(assertion).unwrap_err().downcast().unwrap()
}

#[test]
fn the_ring_is_a_degree_sign_except_after_a_kana() {
    assert_eq!(showing(CharacterRom::A00, b"1\xDF\xCA\xDF").rows()[0], "1°ﾊﾟ    ");
}

#[test]
fn any_usual_reading_is_accepted() {
    let sim = showing(CharacterRom::A00, b"\xE2\xE4\xB1");
    sim.assert_rows(&["βμｱ"]);
    sim.assert_rows(&["ßµア   ", ""]);
    showing(CharacterRom::Cyrillic, b"\xA8p\xB8\xB3e\xBF").assert_rows(&["Привет"]);
}

#[test]
fn a_difference_is_framed_and_marked() {
    let sim = showing(CharacterRom::A00, b"21.5\x01");
    let lines = [
        "the screen differs",
        "expected:",
        "┌────────┐",
        "│21.6₁   │",
        "    ^",
        "│        │",
        "└────────┘",
        "actual:",
        "┌────────┐",
        "│21.5₁   │",
        "    ^",
        "│        │",
        "└────────┘",
    ];
    assert_eq!(message(|| sim.assert_rows(&["21.6\x01"])), lines.join("\n"));
    assert_eq!(sim.to_string(), "┌────────┐\n│21.5₁   │\n│        │\n└────────┘");
}

#[test]
fn text_that_is_missing_or_off_the_screen_is_a_difference() {
    let sim = showing(CharacterRom::A00, b"123456789");
    for expected in [&[][..], &["1234567"], &["123456789"], &["12345678", "", "x"]] {
        assert!(message(|| sim.assert_rows(expected)).contains('^'));
    }
}

#[test]
fn a_violation_fails_either_assertion() {
    let mut host = Host::ready(Simulator::new(Panel::LCD_8X2));
    for _ in 0..12 {
        host.set(E, true).set(E, false).wait(MS);
    }
    let sim = host.sim;
    let report = message(|| sim.assert_no_violations());
    assert!(report.contains("enable pulse width (PWEH): 0 ns, needs 480 ns"));
    assert!(report.ends_with("and 2 more"));
    assert_eq!(message(|| sim.assert_rows(&[])), report);
}
