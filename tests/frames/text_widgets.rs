//! Fields, numbers and the marquee.

use std::fmt;

use hd44780_lcd::Align::{Center, Left, Right};
use hd44780_lcd::{Area, Frame, InputError, ListState};

use crate::rig::{Module, Rig};

#[test]
fn a_field_aligns_pads_and_cuts_by_cells() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    for (align, text, expected) in [
        (Left, "ab", "[ab   ]"),
        (Center, "ab", "[ ab  ]"),
        (Center, "abc", "[ abc ]"),
        (Right, "ab", "[   ab]"),
        (Right, "ab ", "[  ab ]"),
        (Right, "", "[     ]"),
        (Right, "abcde", "[abcde]"),
        (Right, "abcdefg", "[abcde]"),
        (Right, "e\u{301}…", "[ é...]"),
        (Right, "a\u{200B}b\nc", "[   ab]"),
        (Left, "a\tb\tc", "[a   b]"),
    ] {
        rig.print_at((0, 0), "[xxxxx]");
        rig.frame.field(Area::in_row(1, 0, 5), align, text).unwrap();
        rig.flush();
        rig.sim.assert_rows(&[expected]);
    }
}

#[test]
fn a_field_of_several_rows_aligns_each_line() {
    let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
    rig.frame.print(&"......\n".repeat(4));
    rig.frame.field(Area::new(1, 1, 4, 3), Right, format_args!("{}\r\n{}", 123456, 7)).unwrap();
    rig.flush();
    rig.sim.assert_rows(&["......", ".1234.", ".   7.", ".    ."]);
}

#[test]
fn a_value_that_fails_to_format_is_an_error() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("1").and(Err(fmt::Error))
        }
    }
    let (mut frame, area) = (Rig::<16, 2>::new(Module::LCD_16X2).frame, Area::new(0, 0, 16, 2));
    assert_eq!(frame.field(area, Left, Broken), Err(InputError::Format));
    assert_eq!(frame.big_digits(area, Broken), Err(InputError::Format));
    assert_eq!(write!(frame, "{Broken}"), Err(InputError::Format));
    assert_eq!(frame.tall_digits(area, Broken), Err(InputError::Format));
    assert_eq!(frame.list(area, &mut ListState::new(), [Broken]), Err(InputError::Format));
    assert_eq!(frame.number(area, Left, Broken), Err(InputError::Format));
    assert_eq!(frame.rows(), ["################", ""]);
}

#[test]
fn a_number_shows_all_of_its_value_or_none() {
    let mut frame = Frame::<16, 2>::new(&Module::LCD_16X2.config);
    for (align, [value, unit], expected) in [
        (Right, ["7", ""], "[   7]"),
        (Left, ["7", "V"], "[7V  ]"),
        (Center, ["-7", ""], "[ -7 ]"),
        (Right, ["", ""], "[    ]"),
        (Right, ["1234", ""], "[1234]"),
        (Right, ["21", "°C"], "[21°C]"),
        (Right, ["12345", ""], "[####]"),
        (Left, ["-1234", ""], "[####]"),
        (Right, ["121", "°C"], "[####]"),
        (Right, ["12", "€"], "[####]"),
        (Right, ["1", "\n2"], "[ 1 2]"),
        (Right, [&"1".repeat(256), "2"], "[####]"),
    ] {
        frame.clear();
        frame.print("[xxxx]\n[xxxx]");
        frame.number(Area::new(1, 0, 4, 2), align, format_args!("{value}{unit}")).unwrap();
        assert_eq!(frame.rows(), [expected, "[    ]"]);
    }
}

#[test]
fn a_marquee_scrolls_by_cells_and_starts_over_after_three_blanks() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.print("[xxxx]");
    let round = ["żó a", "ó ab", " ab ", "ab  ", "b   ", "   ż", "  żó", " żó "];
    for step in (0..20).chain([u32::MAX - 1, u32::MAX]) {
        rig.frame.marquee(Area::in_row(1, 0, 4), "żo\u{301}\r\nab", step).unwrap();
        rig.flush();
        rig.sim.assert_rows(&[&format!("[{}]", round[step as usize % 8])]);
    }
}

#[test]
fn a_marquee_whose_text_fits_stands_still() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.print("[xxxx]\n[xxxx]");
    for (text, expected) in [("żółć", "[żółć]"), ("ab", "[ab  ]"), ("", "[    ]")] {
        rig.frame.marquee(Area::new(1, 0, 4, 2), text, 3).unwrap();
        rig.flush();
        rig.sim.assert_rows(&[expected, "[    ]"]);
    }
}
