//! No substitute and no stand-in turns a value into another value.

use std::{format, string::String, vec::Vec};

use super::{ROMS, Rom, Shown, Token, codes, read, shown};
use crate::Font;

/// The codes on a screen where no glyph gets a slot.
fn with_no_slots(text: &str, rom: &Rom, font: &Font) -> Vec<u8> {
    let code = |token: Token| match token.shown() {
        Shown::Code(code) => code,
        Shown::Glyph(index) => font.stand_in(index, rom),
        _ => b' ',
    };
    read(&[text], rom, font).into_iter().map(code).collect()
}

fn is_digit(character: char) -> bool {
    matches!(character, '0'..='9' | '０'..='９')
}

/// The controls, and those of Unicode's default ignorable code points that are ignored here.
fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{AD}' | '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{FEFF}')
        || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}')
        || matches!(character, '\u{FE00}'..='\u{FE0F}')
}

#[test]
fn no_character_between_two_digits_vanishes_or_adds_a_digit_to_them() {
    const KEYCAP: char = '\u{20E3}';
    let characters = ('\0'..='\u{3400}').chain('\u{F900}'..='\u{FFFF}').chain('🄀'..='🙏');
    for character in characters.filter(|&it| !is_digit(it) && !is_invisible(it) && it != KEYCAP) {
        let text = format!("7{character}7");
        // A user's glyph for it has a stand-in too.
        let own = Font::new(std::vec![(character, crate::Glyph::default())].leak());
        for (name, rom) in ROMS {
            for font in [Font::empty::<false>(), &Font::EMPTY, &Font::EUROPEAN, &own] {
                let codes = with_no_slots(&text, &rom, font);
                let is_sound = match codes[..] {
                    [b'7', first, .., b'7'] => {
                        !first.is_ascii_digit() && !codes[codes.len() - 2].is_ascii_digit()
                    }
                    // A combining mark has changed the first digit.
                    [b'?', b'7'] => matches!(character, '\u{300}'..='\u{36F}'),
                    _ => false,
                };
                assert!(is_sound, "{text:?} on {name} gave {}", codes.escape_ascii());
            }
        }
    }
}

#[test]
fn no_digit_becomes_a_letter_and_no_letter_a_digit() {
    for character in '\u{80}'..='\u{FFFF}' {
        for (name, rom) in ROMS {
            for font in [&Font::EMPTY, &Font::EUROPEAN] {
                let codes = with_no_slots(character.encode_utf8(&mut [0; 4]), &rom, font);
                let has_digit = codes.iter().any(u8::is_ascii_digit);
                let has_letter = codes.iter().any(u8::is_ascii_alphabetic);
                let is_wrong = if character.is_numeric() { has_letter } else { has_digit };
                assert!(!is_wrong, "{character} on {name} gave {}", codes.escape_ascii());
            }
        }
    }
}

#[test]
fn a_superscript_or_subscript_keeps_its_meaning() {
    for (text, expected) in [
        ("10³ lx", "10^3 lx"),
        ("2⁸", "2^8"),
        ("10⁻¹²", "10^-12"),
        ("10\u{200B}³", "10^3"),
        ("１０³", "10^3"),
        ("(1+2)²", "(1+2)^2"),
        ("101₂", "101_2"),
        ("x₁²", "x1^2"),
        ("2²5", "2^2 5"),
        ("CO₂400", "CO2 400"),
        ("m² m³/h C₆H₁₂O₆ Na⁺ å²", "m2 m3/h C6H12O6 Na+ a2"),
        ("1½ 1① 1⁄2", "1? 1? 1/2"),
    ] {
        assert_eq!(shown(text, &Rom::A00), expected);
    }
}

#[test]
fn every_small_digit_has_its_value() {
    assert_eq!(shown("2⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", &Rom::A00), "2^0123456789+-");
    assert_eq!(shown("2₀₁₂₃₄₅₆₇₈₉₊₋", &Rom::A00), "2_0123456789+-");
    for (small, plain) in "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉".chars().zip((b'0'..=b'9').cycle())
    {
        let crowded = |base| with_no_slots(&format!("{base}{small}"), &Rom::A00, &Font::SYMBOLS);
        assert_eq!((crowded('m'), crowded('2')), ([b'm', plain].into(), b"2?".into()));

        let tokens = read(&[&format!("2{small}")], &Rom::A00, &Font::SYMBOLS);
        let [_, Shown::Glyph(index)] = tokens.into_iter().map(Token::shown).collect::<Vec<_>>()[..]
        else {
            panic!("{small} has no glyph");
        };
        assert_eq!(Some(Font::SYMBOLS.glyph_at(index)), Font::SYMBOLS.glyph(small));
    }
}

#[test]
fn one_exponent_does_not_mix_two_heights() {
    // This ROM has only the superscripts from 1 to 3.
    assert_eq!(
        codes("10¹² 10¹⁵ 10⁵² 10⁻³ 2³5", &Rom::A02),
        b"10\xB9\xB2 10\xB9? 10^52 10^-3 2\xB35"
    );
}

#[test]
fn a_sign_is_not_shown_without_its_mark() {
    assert_eq!(
        shown("<\u{338} ≡\u{338} =\u{338} 0.3\u{305} 1\u{336}", &Rom::ASCII),
        "? ? != 0.? ?"
    );
}

#[test]
fn a_unit_does_not_become_another_unit() {
    assert_eq!(shown("5 мА, 5мВ, 5 МВ, мама", &Rom::A00), "5 mA, 5mB, 5 MB, MaMa");
    let crowded = with_no_slots("5 мА 5ч 5 kΩ 5€50", &Rom::ASCII, &Font::EUROPEAN);
    assert_eq!(String::from_utf8(crowded).unwrap(), "5 ?A 5h 5 k? 5?50");
}
