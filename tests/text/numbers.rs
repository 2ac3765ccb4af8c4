//! A superscript knows what came before it, also from an earlier call.

use hd44780_lcd::{Align, Area, Direction, Font, Frame};

use crate::{CONFIG, assert_shows, display};

#[test]
fn it_does_not_matter_where_a_number_is_cut() {
    assert_shows(CONFIG, "10³ lx\n2⁸ 5 m²", ["10^3 lx", "2^8 5 m2"]);
    assert_shows(CONFIG, "10⁻¹²5\n5 мА", ["10^-12 5", "5 mA"]);
}

#[test]
fn a_move_or_raw_codes_forget_the_letter() {
    let (sim, mut lcd) = display(CONFIG);
    lcd.print("m").unwrap();
    lcd.write_bytes(b"10").unwrap();
    lcd.print("³\n10  m").unwrap();
    lcd.set_cursor(2, 1).unwrap();
    lcd.print("³").unwrap();
    sim.assert_rows(&["m10^3", "10^3m"]);

    lcd.clear().unwrap();
    lcd.print("10m").unwrap();
    lcd.move_cursor(Direction::Left).unwrap();
    lcd.print("³").unwrap();
    sim.assert_rows(&["10^3"]);
}

#[test]
fn widgets_remember_across_the_pieces_of_a_value() {
    let (mut frame, [base, unit]) = (Frame::<8, 2>::new(&CONFIG), ["10", "m"].map(String::from));
    frame.field(Area::in_row(0, 0, 8), Align::Right, format_args!("{base}³ {unit}²")).unwrap();
    frame.number(Area::in_row(0, 1, 8), Align::Right, format_args!("{base}³ {unit}²")).unwrap();
    assert_eq!(frame.rows(), [" 10^3 m2"; 2]);
}

#[test]
fn a_font_shows_exponents_and_a_full_cgram_does_not_flatten_them() {
    let (sim, mut lcd) = display(CONFIG);
    let mut frame = Frame::<8, 2>::new(&CONFIG).with_font(&Font::EUROPEAN);
    frame.print("10³ m³\n2⁸");
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["10³ m³", "2⁸"]);
    assert_eq!(frame.rows(), ["10³ m³", "2⁸"]);
    assert_eq!(frame.rows()[0].to_string(), "10³ m³");

    (0..8).for_each(|slot| frame.reserve_slot(slot).unwrap());
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["10? m3", "2?"]);
}

#[test]
fn a_terminal_keeps_exponents_too() {
    let mut terminal = hd44780_lcd::Terminal::new(Frame::<8, 2>::new(&CONFIG));
    terminal.feed("10¹² m²\n2²56".as_bytes());
    assert_eq!(terminal.frame_mut().rows(), ["10^12 m2", "2^2 56"]);
}
