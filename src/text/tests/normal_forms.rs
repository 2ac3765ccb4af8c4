//! Text that Unicode calls equivalent shows the same, however it is cut.

use std::{format, string::String, vec::Vec};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{
    Previous, ROMS, Rom, Token, Tokens, codes, equivalents, read, shown, tokens, tokens_with_font,
};
use crate::Font;

const DECOMPOSITIONS: &str = include_str!("decompositions.txt");

#[test]
fn composed_and_decomposed_show_the_same() {
    for (name, rom) in ROMS.into_iter().chain([("custom", Rom::new(&[]))]) {
        for (composed, decomposed) in equivalents(DECOMPOSITIONS) {
            let expected = tokens(composed, &rom);
            assert_eq!(tokens(decomposed, &rom), expected, "{composed} on {name}");
            assert_eq!(tokens_with_font(composed, &rom, ""), expected);
            assert_eq!(tokens_with_font(decomposed, &rom, ""), expected, "{composed} on {name}");
        }
    }
}

#[test]
fn decomposed_text_finds_the_glyph_of_the_composed_letter() {
    // Vietnamese is not composed, and the ano teleia and the unit signs are not in NFC.
    let is_composed = |c| !matches!(c, 'Ạ'..='ỹ' | '\u{387}' | '\u{2126}'..='\u{212B}');
    for (composed, decomposed) in equivalents(DECOMPOSITIONS) {
        if composed.starts_with(is_composed) {
            let tokens = tokens_with_font(decomposed, &Rom::ASCII, composed);
            assert_eq!(tokens, [Token::glyph(0)], "{composed}");
        }
    }
}

#[test]
fn latin_letters_fall_back_to_their_base() {
    for (composed, decomposed) in equivalents(DECOMPOSITIONS) {
        if decomposed.starts_with(|c: char| c.is_ascii_alphabetic()) {
            assert_eq!(shown(composed, &Rom::ASCII), decomposed[..1], "{composed}");
        }
    }
}

#[test]
fn a_letter_with_stacked_marks_keeps_none() {
    assert_eq!(shown("ấ a\u{302}\u{301} â\u{301} a\u{323}\u{302}", &Rom::A02), "a a a a");
}

#[test]
fn a_run_of_ascii_leaves_the_letter_that_has_a_mark() {
    let mut tokens = Tokens::new("Mu\u{308}he", &Rom::A00, &Font::EMPTY, Previous::OTHER);
    assert_eq!(tokens.take_ascii_run(20), b"M");
    assert_eq!(tokens.next(), Some(Token::code(0xF5)));
    assert_eq!(tokens.take_ascii_run(20), b"he");
}

#[test]
fn a_lone_accent_shows_nothing() {
    assert_eq!(shown("\u{308}\u{301}a", &Rom::A00), "a");
    assert_eq!(tokens("\n\u{308}", &Rom::A00), [Token::LINE_FEED]);
    assert_eq!(tokens("\0\u{308}", &Rom::A00), [Token::code(0)]);
}

#[test]
fn a_voicing_mark_works_from_the_next_call() {
    assert_eq!(codes("\u{3099}\u{309A}", &Rom::A00), [0xDE, 0xDF]);
    assert_eq!(read(&["カ", "\u{3099}"], &Rom::A02, &Font::EMPTY), [Token::code(b'?')]);
}

#[test]
fn kana_of_any_kind_show_as_half_width() {
    let hiragana = |katakana| match katakana {
        'ァ'..='ヴ' => char::from_u32(katakana as u32 - 0x60).unwrap(),
        other => other,
    };
    for (full, half) in equivalents(include_str!("half_width.txt")) {
        // JIS X 0201 puts U+FF61 at 0xA1.
        let expected: Vec<_> = half.chars().map(|c| (c as u32 - 0xFF61 + 0xA1) as u8).collect();
        let hiragana: String = full.chars().map(hiragana).collect();
        for text in [full, half, &hiragana] {
            assert_eq!(codes(text, &Rom::A00), expected, "{text}");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn taking_ascii_in_runs_changes_nothing(
        text in "[ab12 ?²м~\\\\\n=…€жﾞ\u{308}\u{338}\u{3099}]{0,12}",
        limit in 0..6u8,
    ) {
        let (mut reader, mut taken) = (Tokens::new(&text, &Rom::A00, &Font::EMPTY, Previous::OTHER), Vec::new());
        loop {
            let run = reader.take_ascii_run(limit);
            prop_assert!(run.len() <= limit.into());
            taken.extend(run.iter().copied().map(Token::code));
            let Some(token) = reader.next() else { break };
            taken.push(token);
        }
        prop_assert_eq!(taken, tokens(&text, &Rom::A00));
    }

    #[test]
    fn cutting_text_changes_nothing(
        head in "[\0-\u{17F}\u{300}-\u{45F}\u{2000}-\u{212B}ぁ-ーﬀ-ﬂ]{0,6}",
        tail in "[\0-\u{17F}\u{370}-\u{45F}\u{2000}-\u{212B}ぁ-ーﬀ-ﬂ]{0,6}",
    ) {
        for (_, rom) in ROMS {
            let whole = tokens(&format!("{head}{tail}"), &rom);
            prop_assert_eq!(whole, read(&[&head, &tail], &rom, &Font::EMPTY));
        }
    }

    #[test]
    fn cutting_numbers_and_emoji_changes_nothing(
        text in "[12a м²³⁵⁻₂👍🏽❤\u{200D}\u{FE0F}🇩🇪ｶﾞ?]{0,8}",
    ) {
        let pieces: Vec<&str> = text.split_inclusive(|_| true).collect();
        for (_, rom) in ROMS {
            for font in [&Font::EMPTY, &Font::EUROPEAN] {
                prop_assert_eq!(read(&[&text], &rom, font), read(&pieces, &rom, font));
            }
        }
    }
}
