//! A character of several cells is shown whole or not at all.

use hd44780_lcd::{Align, Area, Frame, ListState, Overflow, Switch, TextDirection};

use crate::{CONFIG, assert_shows, display};

/// Each way in which a character comes to take several cells on ROM A00.
const WIDE: [(&str, &str); 11] = [
    ("ガ", "ｶﾞ"),
    ("ぱ", "ﾊﾟ"),
    ("ｶﾞ", "ｶﾞ"),
    ("カ\u{3099}", "ｶﾞ"),
    ("℃", "°C"),
    ("ﬁ", "fi"),
    ("œ", "oe"),
    ("≤", "<="),
    ("³", "^3"),
    ("…", "..."),
    ("€", "EUR"),
];

#[test]
fn it_wraps_whole_and_blanks_the_cells_that_it_leaves() {
    for (wide, cells) in WIDE {
        let fitting = 8 - cells.chars().count();
        let head = &"1234567"[..fitting];
        assert_shows(CONFIG, &format!("{head}{wide}x"), [&format!("{head}{cells}"), "x"]);
        for length in fitting + 1..=8 {
            let head = &"12345678"[..length];
            assert_shows(CONFIG, &format!("########\r{head}{wide}x"), [head, &format!("{cells}x")]);
        }
    }
}

#[test]
fn it_is_clipped_whole_and_nothing_takes_its_place() {
    for (wide, _) in WIDE {
        let text = format!("########\r1234567{wide}x\ny");
        assert_shows(CONFIG.with_overflow(Overflow::Clip), &text, ["1234567", "y"]);
    }
}

#[test]
fn a_kana_that_is_replaced_takes_one_cell() {
    let config = CONFIG.with_rom(&hd44780_lcd::Rom::ASCII);
    assert_shows(config, "1234567ガ1234567ｶﾞ", ["1234567?", "1234567?"]);
}

#[test]
fn it_wraps_whole_from_right_to_left() {
    let (sim, mut lcd) = display(CONFIG);
    lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
    lcd.print("œ").unwrap();
    sim.assert_rows(&["", "      eo"]);
}

#[test]
fn autoscroll_has_no_end_of_row_to_avoid() {
    let (sim, mut lcd) = display(CONFIG);
    lcd.print("1234567").unwrap();
    lcd.set_autoscroll(Switch::On).unwrap();
    lcd.print("€").unwrap();
    sim.assert_rows(&["4567EUR"]);
}

#[test]
fn fields_and_lists_leave_it_out() {
    let mut frame = Frame::<8, 2>::new(&CONFIG);
    frame.field(Area::in_row(0, 0, 4), Align::Left, "ガスガス").unwrap();
    assert_eq!(frame.rows(), ["ｶﾞｽ", ""]);
    for (wide, _) in WIDE {
        let text = format!("123{wide}x");
        frame.field(Area::in_row(0, 0, 4), Align::Left, &text).unwrap();
        frame.list(Area::in_row(0, 1, 5), &mut ListState::new(), [&text]).unwrap();
        assert_eq!(frame.rows(), ["123", ">123"], "{wide}");
    }
}

#[test]
fn it_is_replaced_where_no_row_could_hold_it() {
    for (wide, _) in WIDE {
        let mut frame = Frame::<1, 2>::new(&CONFIG);
        frame.print(&format!("1{wide}x"));
        assert_eq!(frame.rows(), ["x", "?"], "{wide}");
    }
    let mut frame = Frame::<8, 2>::new(&CONFIG);
    frame.field(Area::in_row(0, 0, 2), Align::Left, "€5").unwrap();
    assert_eq!(frame.rows(), ["?5", ""]);
}

#[test]
fn a_marquee_blanks_it_at_both_edges() {
    let mut frame = Frame::<8, 2>::new(&CONFIG);
    let round = ["ｶﾞa", " a", "aEUR", "EUR", "", "", "", "  ｶﾞ", " ｶﾞa"];
    for text in ["ガa€", "ｶﾞa€"] {
        for (step, expected) in (0..20).zip(round.into_iter().cycle()) {
            frame.marquee(Area::in_row(0, 0, 4), text, step).unwrap();
            assert_eq!(frame.rows(), [expected, ""], "step {step}");
        }
    }
}

#[test]
fn big_digits_leave_out_a_unit_that_does_not_fit() {
    let mut frame = Frame::<8, 2>::new(&CONFIG);
    for (width, is_shown) in [(5, false), (6, true)] {
        frame.big_digits(Area::new(0, 0, width, 2), "1€").unwrap();
        assert_eq!(frame.rows()[1].to_string().contains('E'), is_shown);
    }
}

#[test]
fn an_emoji_takes_one_cell_however_it_is_cut() {
    assert_shows(CONFIG, "a👍🏽b🇩🇪c\n👩🏽\u{200D}💻d", ["a?b?c", "?d"]);
}
