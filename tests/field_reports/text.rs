use hd44780_lcd::sim::Transfer::{Data, Instruction};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, CursorStyle, Font, Frame, Geometry, Overflow, Rom};

use crate::support::HEART;
use crate::{LCD_16X2, LCD_20X4, lcd, sim_16x2};

#[test]
fn the_lower_rows_of_a_16x4_are_indented() {
    for (panel, geometry, starts) in [
        (Panel::LCD_16X4, Geometry::LCD_16X4, [0x00, 0x40, 0x10, 0x50]),
        (Panel::LCD_20X4, Geometry::LCD_20X4, [0x00, 0x40, 0x14, 0x54]),
    ] {
        let sim = Simulator::new(panel);
        lcd(&sim, Config::new(geometry)).print("a\nb\nc\nd").unwrap();
        assert_eq!(starts.map(|address| sim.ddram(address)), *b"abcd");
        sim.assert_rows(&["a", "b", "c", "d"]);
    }
}

#[test]
fn the_right_half_of_a_16x1_stays_blank() {
    let sim = Simulator::new(Panel::LCD_16X1_SPLIT);
    let mut lcd = lcd(&sim, Config::new(Geometry::LCD_16X1_SPLIT));
    lcd.print("0123456789ABCDEF").unwrap();
    sim.assert_rows(&["0123456789ABCDEF"]);
    lcd.set_cursor(8, 0).unwrap();
    assert_eq!((sim.address_counter(), sim.ddram(0x40)), (0x40, b'8'));
}

#[test]
fn long_text_fills_rows_1_3_2_4() {
    let rows = ["a", "b", "c", "d"].map(|letter| letter.repeat(20));
    let rows = rows.each_ref().map(String::as_str);
    for (overflow, shown) in [(Overflow::Wrap, 4), (Overflow::Clip, 1)] {
        let sim = Simulator::new(Panel::LCD_20X4);
        lcd(&sim, LCD_20X4.with_overflow(overflow)).print(&rows.concat()).unwrap();
        sim.assert_rows(&rows[..shown]);
    }
}

#[test]
fn a_full_row_and_a_newline_skip_a_row() {
    const ROW: &str = "01234567890123456789";
    for pieces in [[&format!("{ROW}\nX"), "", ""], [ROW, "\r\nX", ""], [ROW, "\r", "\nX"]] {
        let sim = Simulator::new(Panel::LCD_20X4);
        let mut lcd = lcd(&sim, LCD_20X4);
        pieces.iter().for_each(|piece| lcd.print(piece).unwrap());
        sim.assert_rows(&[ROW, "X"]);
    }
}

#[test]
fn only_half_of_a_40x4_works() {
    let sim = Simulator::new(Panel::LCD_40X4);
    let mut lcd = lcd(&sim, Config::new(Geometry::LCD_40X4));
    let row = format!("{}\0", "x".repeat(39));
    lcd.define_glyph(0, &HEART).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    lcd.print(&row.repeat(4)).unwrap();
    sim.assert_rows(&[row.as_str(); 4]);
    assert_eq!([0, 3].map(|row| sim.screen().cell(39, row)), [Some(HEART); 2]);
    assert_eq!(sim.cursors(), [(0, 0)]);
    lcd.clear().unwrap();
    sim.assert_rows(&[]);
}

#[test]
fn the_degree_sign_shows_as_a_dash() {
    for (rom, text, codes) in [
        (&Rom::A00, "30°C", &[0x33, 0x30, 0xDF, 0x43][..]),
        (&Rom::A02, "30°C", &[0x33, 0x30, 0xB0, 0x43]),
        (&Rom::A00, "äöü", &[0xE1, 0xEF, 0xF5]),
    ] {
        let sim = sim_16x2();
        lcd(&sim, LCD_16X2.with_rom(rom)).print(text).unwrap();
        assert!((0..).zip(codes).all(|(address, &code)| sim.ddram(address) == code), "{text}");
    }
}

#[test]
fn polish_letters_become_question_marks() {
    let (sim, mut frame) = (sim_16x2(), Frame::<16, 2>::new(&LCD_16X2).with_font(&Font::LATIN));
    let mut lcd = lcd(&sim, LCD_16X2);
    frame.print("ńćąęłóśż");
    lcd.flush(&mut frame).unwrap();
    frame.print("ź");
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["ńćąęłóśżz"]);
    assert_eq!(frame.stand_ins(), 1);
}

#[test]
fn redrawing_flickers() {
    let (sim, mut frame) = (sim_16x2(), Frame::<16, 2>::new(&LCD_16X2));
    let mut lcd = lcd(&sim, LCD_16X2);
    let mut show = |value: u8| {
        let before = sim.transfers().len();
        frame.clear();
        write!(frame, "{value}").unwrap();
        lcd.flush(&mut frame).unwrap();
        sim.transfers().split_off(before)
    };
    show(101);
    assert_eq!(show(100), [Instruction(0x82), Data(b'0')]);
    assert_eq!(show(100), []);
    show(99);
    sim.assert_rows(&["99"]);
}

#[test]
fn a_ticker_jumps_to_the_other_row() {
    let sim = sim_16x2();
    let mut lcd = lcd(&sim, LCD_16X2);
    lcd.set_cursor(15, 1).unwrap();
    lcd.set_autoscroll(hd44780_lcd::Switch::On).unwrap();
    let text: String = ('a'..='z').chain('A'..='X').collect();
    for end in 1..=text.len() {
        lcd.print(&text[end - 1..end]).unwrap();
        sim.assert_rows(&["", &format!("{:>15}", &text[end.saturating_sub(15)..end])]);
    }
}
