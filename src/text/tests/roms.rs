//! The ROM tables, and what holds for every character on each.

use std::{string::ToString, vec::Vec};

use super::{ROMS, Rom, Shown, Token, codes, data_lines, read, stand_in, tokens};
use crate::Font;
use crate::text::code_points::CodePoints;

/// The codes that show a character, with that character.
fn chart(name: &str) -> Vec<(u8, char)> {
    if name == "ASCII" {
        return (b' '..=b'~').map(|code| (code, code.into())).collect();
    }
    let mut chart = Vec::new();
    for row in data_lines(include_str!("charts.txt")) {
        let fields: Vec<_> = row.split('\t').collect();
        if fields[0] == name {
            let first = u8::from_str_radix(fields[1], 16).unwrap();
            chart.extend((first..=0xFF).zip(fields[2].chars().take(16)));
        }
    }
    chart.retain(|&(code, character)| character != ' ' || code == b' ');
    chart
}

#[test]
fn every_charted_character_has_its_code() {
    for (name, rom) in ROMS {
        assert!(chart(name).len() >= 90);
        for (code, character) in chart(name) {
            assert_eq!(rom.code(character), Some(code), "{character} on {name}");
            assert_eq!(codes(&character.to_string(), &rom), [code]);
            let exact = read(&[&character.to_string()], &rom, Font::empty::<false>());
            assert_eq!(exact, [Token::code(code)]);
        }
    }
}

#[test]
fn without_substitutes_a_rom_still_writes_its_alphabets_and_units() {
    for (rom, text) in [
        (Rom::A00, ('｡'..='ﾟ').chain("°\u{B5}μ\u{2126}Ωß".chars()).collect::<Vec<_>>()),
        (Rom::CYRILLIC, ('А'..='я').chain(['Ё', 'ё']).collect()),
        (Rom::A02, ('А'..='Я').chain("Ё\u{B5}μ\u{2126}Ω".chars()).collect()),
        (Rom::ST7066U_0B, ('Α'..='Ρ').chain('Σ'..='Ω').chain('α'..='ρ').collect()),
        (Rom::ST7032, ('Α'..='Ρ').chain('Σ'..='Ω').collect()),
    ] {
        for character in text {
            let exact = read(&[&character.to_string()], &rom, Font::empty::<false>());
            assert_eq!(exact, [Token::code(rom.code(character).unwrap())], "{character}");
        }
    }
}

fn check_every_character(name: &str, rom: &Rom) {
    let mut charted = [false; 256];
    for (code, _) in chart(name) {
        charted[usize::from(code)] = true;
    }
    for character in '\0'..=char::MAX {
        let tokens = tokens(character.encode_utf8(&mut [0; 4]), rom);
        let fitting = match character {
            '\0'..='\x07' => tokens == [Token::code(character as u8)],
            '\t' => tokens == [Token::TAB],
            '\r' => tokens == [Token::CARRIAGE_RETURN],
            '\n' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}' => {
                tokens == [Token::LINE_FEED]
            }
            _ if character.is_control() => tokens.is_empty(),
            _ if character.is_whitespace() && character != '\u{1680}' => {
                tokens == [Token::code(b' ')]
            }
            // Blank codes, descender duplicates and CGRAM slots are not in the chart.
            _ => {
                let in_chart =
                    |t: &Token| matches!(t.shown(), Shown::Code(c) if charted[usize::from(c)]);
                tokens.len() <= 3 && tokens.iter().all(in_chart)
            }
        };
        assert!(fitting, "{character:?} on {name} gave {tokens:?}");
        if character <= '\u{FFFF}' {
            assert!(charted[usize::from(stand_in(character, rom))]);
            if let Some(code) = rom.code(character) {
                assert_eq!(tokens, [Token::code(code)], "{character:?} on {name}");
            }
        }
    }
}

#[test]
fn every_character_gives_only_charted_codes() {
    for (name, rom) in ROMS {
        check_every_character(name, &rom);
    }
}

#[test]
fn the_decoder_reads_every_character() {
    let text: std::string::String = ('\0'..=char::MAX).collect();
    let mut points = CodePoints::of(&text);
    assert!(core::iter::from_fn(|| points.next()).eq(text.chars().map(u32::from)));
}

#[test]
fn ascii_that_a_rom_lacks_is_not_sent_as_its_code() {
    assert_eq!(codes("\\~", &Rom::A00), b"??");
    assert_eq!(codes("\\{|}~", &Rom::CYRILLIC), b"?(?)?");
}

#[test]
fn a_custom_rom_takes_pairs_in_any_order() {
    const PAIRS: &[(char, u8)] =
        &[('🙂', 0x90), ('ż', 0x81), ('\\', 0xA4), ('ｶ', 0xB6), ('ﾞ', 0xDE)];
    let rom = Rom::new(PAIRS).without_ascii("~é\n");
    assert_eq!(codes("a🙂żz\u{307}\\~", &rom), b"a\x90\x81\x81\xA4?");
    assert_eq!(codes("がか\u{3099}", &rom), b"\xB6\xDE\xB6\xDE");
}

#[test]
fn a_custom_rom_may_name_either_micro_or_omega() {
    for pairs in [&[('\u{B5}', 0x80), ('\u{2126}', 0x81)], &[('μ', 0x80), ('Ω', 0x81)]] {
        assert_eq!(codes("\u{B5}μ\u{2126}Ω", &Rom::new(pairs)), b"\x80\x80\x81\x81");
    }
}

#[test]
fn a_custom_rom_cannot_reach_the_cgram_slots() {
    let rom = Rom::new(&[('♥', 0x01), ('A', 0x0F)]).with_replacement(0x0F);
    assert_eq!(codes("♥A", &rom), b"?A");
}

#[test]
fn a_rom_without_any_ascii_still_ends_in_the_replacement() {
    let all: std::string::String = (' '..='~').collect();
    let rom = Rom::ASCII.without_ascii(&all).with_replacement(0xFF);
    for character in (' '..='\u{FFFF}').filter(|&c| !c.is_control() && !c.is_whitespace()) {
        let codes = codes(&character.to_string(), &rom);
        assert!(codes.len() <= 3 && codes.iter().all(|&code| code == 0xFF));
    }
}

#[test]
fn the_replacement_can_be_chosen() {
    let rom = Rom::A00.with_replacement(0xFF);
    assert_eq!(codes("語?", &rom), b"\xFF?");
    assert_eq!((rom.replacement(), stand_in('語', &rom)), (0xFF, 0xFF));
}

#[test]
fn each_built_in_rom_resembles_only_itself() {
    for (name, rom) in ROMS {
        for (other_name, other) in ROMS {
            assert_eq!(rom.resembles(&other), name == other_name, "{name} and {other_name}");
        }
    }
}
