//! Where a font comes in the order of preference.

use super::{Rom, Token, read, stand_in, tokens_with_font};
use crate::Font;

#[test]
fn the_rom_and_look_alikes_come_before_the_font() {
    let tokens = tokens_with_font("aä’А", &Rom::A00, "aä’А");
    assert_eq!(tokens, [b'a', 0xE1, b'\'', b'A'].map(Token::code));
}

#[test]
fn the_font_comes_before_approximations() {
    let text = "ń²œ€\\~в";
    assert_eq!(tokens_with_font(text, &Rom::A00, text), [0, 1, 2, 3, 4, 5, 6].map(Token::glyph));
    assert_eq!(tokens_with_font("б", &Rom::A02, "б"), [Token::glyph(0)]);
}

#[test]
fn the_font_is_asked_for_look_alikes_too() {
    let tokens = tokens_with_font("℃＼\u{212B}μΓ", &Rom::ASCII.without_ascii("\\"), "°\\Å\u{B5}Г");
    assert_eq!(
        tokens,
        [
            Token::glyph(0),
            Token::code(b'C'),
            Token::glyph(1),
            Token::glyph(2),
            Token::glyph(3),
            Token::glyph(4)
        ]
    );
}

#[test]
fn a_glyph_for_the_whole_character_takes_one_cell() {
    assert_eq!(tokens_with_font("℃が", &Rom::ASCII, "℃が"), [Token::glyph(0), Token::glyph(1)]);
}

#[test]
fn invisible_characters_take_no_glyph() {
    let text = "\u{301}\u{200B}\u{FEFF}\x1B\x7F";
    assert_eq!(tokens_with_font(text, &Rom::A00, text), []);
}

#[test]
fn a_stand_in_is_the_bare_letter_or_the_replacement() {
    let stand_ins =
        ['ń', 'Ł', 'œ', 'ệ', '²', 'ї', 'Ж', '±', '≠', '\\', '🔔'].map(|c| stand_in(c, &Rom::A00));
    assert_eq!(&stand_ins, b"nLoe2i?????");
    assert_eq!(stand_in('ж', &Rom::A02), 0x82);
}

#[test]
fn a_glyph_that_no_cell_can_name_falls_back() {
    let characters = ('\u{4E00}'..).take(0x3FFF).chain(['ż', 'ł']);
    let glyphs = characters.map(|character| (character, crate::Glyph::default()));
    let font = Font::new(glyphs.collect::<std::vec::Vec<_>>().leak());
    assert_eq!(read(&["żł"], &Rom::A00, &font), [Token::glyph(0x3FFF), Token::code(b'l')]);
    assert!(font.glyph('ł').is_some());
}
