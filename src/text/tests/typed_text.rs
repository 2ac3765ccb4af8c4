//! Text as people type and paste it.

use super::{ROMS, Rom, Token, codes, read, shown, stand_in};
use crate::Font;

#[test]
fn degrees() {
    for text in ["30°C", "30℃", "30˚C", "30ﾟC"] {
        assert_eq!(codes(text, &Rom::A00), b"30\xDFC");
        assert_eq!(codes(text, &Rom::A02), b"30\xB0C");
        assert_eq!(codes(text, &Rom::CYRILLIC), b"30\xEFC");
        assert_eq!(codes(text, &Rom::ST7066U_0B), b"30\xB2C");
        assert_eq!(codes(text, &Rom::ASCII), b"30oC");
    }
    assert_eq!(codes("º℉", &Rom::A00), b"\xDF\xDFF");
    assert_eq!(codes("º", &Rom::A02), b"\xBA");
}

#[test]
fn units() {
    let text = "\u{B5}μ\u{2126}Ω\u{212A}\u{212B}";
    assert_eq!(codes(text, &Rom::A00), b"\xE4\xE4\xF4\xF4KA");
    assert_eq!(codes(text, &Rom::A02), b"\xB5\xB5\x9A\x9AK\xC5");
    assert_eq!(shown("5 \u{B5}A 5 μA", &Rom::CYRILLIC), "5 uA 5 uA");
    assert_eq!(shown("⁰¹²³⁴⁵⁶⁷⁸⁹ s⁻¹ CO₂ 2×3", &Rom::A00), "^0123456789 s-1 CO2 2x3");
}

#[test]
fn punctuation() {
    assert_eq!(shown("‘a’ ‚b‘ “c” „d“ «e» ‹f›", &Rom::A00), r#"'a' 'b' "c" "d" "e" 'f'"#);
    assert_eq!(shown("‐‑‒–—―−5…", &Rom::A00), "-------5...");
    assert_eq!(codes("·•∙⋅・", &Rom::A00), [0xA5; 5]);
    assert_eq!(codes("·•∙⋅・", &Rom::A02), [0xB7; 5]);
    assert_eq!(shown("≤≥≠±€", &Rom::A00), "<=>=!=+-EUR");
}

#[test]
fn invisible_marks_take_no_cell() {
    let text = "\u{FEFF}a\u{AD}\u{200B}\u{200D}\u{200E}\u{202A}\u{2060}\u{2069}\u{FE0F}\u{E0100}b";
    for (_, rom) in ROMS {
        assert_eq!(shown(text, &rom), "ab");
    }
}

#[test]
fn full_width_ascii_is_ascii() {
    for (wide, narrow) in ('！'..='～').zip(b'!'..=b'~') {
        assert_eq!(Rom::A02.code(wide), Some(narrow));
    }
    assert_eq!(codes("￥＼～", &Rom::A00), b"\x5C??");
}

#[test]
fn european_letters() {
    assert_eq!(codes("äöüßñ a\u{308}", &Rom::A00), b"\xE1\xEF\xF5\xE2\xEE \xE1");
    assert_eq!(shown("Łódź Ørsted Đurđa ħ ı Þórð", &Rom::A00), "Lodz Orsted Durda h i Thord");
    assert_eq!(shown("œŒæÆßẞĳ ﬁﬂﬀ", &Rom::ASCII), "oeOEaeAEssSSij fiflff");
}

#[test]
fn greek_and_cyrillic_use_latin_look_alikes() {
    for (_, rom) in ROMS {
        assert_eq!(shown("АВЕКМНОРСТХаеорсух", &rom), "ABEKMHOPCTXaeopcyx");
        assert_eq!(shown("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", &rom), "ABEZHIKMNOPTXo");
    }
    assert_eq!(codes("ΓΠΦ", &Rom::CYRILLIC), b"\xA1\xA8\xAA");
    assert_eq!(codes("ГПФк", &Rom::ST7066U_0B), b"\xD4\xD9\xDC\xE8");
}

#[test]
fn russian() {
    assert_eq!(codes("Привет, ёж", &Rom::CYRILLIC), b"\xA8p\xB8\xB3e\xBF, \xB5\xB6");
    assert_eq!(codes("Привет, йгфь", &Rom::A02), b"\x87p\x84BeT, \x85\x92\xD8b");
    for letter in ('А'..='я').chain(['Ё', 'ё']) {
        assert!(Rom::CYRILLIC.code(letter).is_some(), "{letter}");
        assert_ne!(stand_in(letter, &Rom::A02), b'?', "{letter}");
    }
}

#[test]
fn greek() {
    assert_eq!(codes("Ώρα ές", &Rom::ST7066U_0B), b"\xDE\xEE\xDF \xE3\xEF");
    for letter in ('Α'..='Ρ').chain('Σ'..='ώ') {
        assert_ne!(stand_in(letter, &Rom::ST7066U_0B), b'?', "{letter}");
    }
}

#[test]
fn japanese() {
    assert_eq!(codes("「ガス」、ぱー。", &Rom::A00), b"\xA2\xB6\xDE\xBD\xA3\xA4\xCA\xDF\xB0\xA1");
    assert_eq!(shown("ガｶﾞ", &Rom::A02), "??");
}

#[test]
fn apostrophes_that_are_letters() {
    assert_eq!(shown("Oʻzbekiston, maʼno, Hawaiʻi", &Rom::A00), "O'zbekiston, ma'no, Hawai'i");
}

#[test]
fn an_emoji_takes_one_cell() {
    for emoji in [
        "👍🏽",
        "✌\u{FE0F}",
        "✌🏿",
        "🇩🇪",
        "👩🏽\u{200D}💻",
        "👨\u{200D}👩\u{200D}👧\u{200D}👦",
        "🏳\u{FE0F}\u{200D}🌈",
        "🏃🏻\u{200D}♀\u{FE0F}\u{200D}➡\u{FE0F}",
        "🏴\u{E0067}\u{E0062}\u{E0077}\u{E006C}\u{E0073}\u{E007F}",
    ] {
        assert_eq!(shown(&["a", emoji, emoji, "b"].concat(), &Rom::A00), "a??b", "{emoji}");
    }
    assert_eq!(shown("#\u{FE0F}\u{20E3}", &Rom::A00), "#");
}

#[test]
fn what_only_resembles_a_part_of_an_emoji_is_kept() {
    assert_eq!(shown("a🏽 🇩🇪🇫 👍\u{200D}a a\u{200D}👍 語\u{200D}語", &Rom::A00), "a? ?? ?a a? ??");
}

#[test]
fn an_emoji_finds_the_sign_that_it_shows() {
    for (emoji, sign) in "❤✔✖⭐⬆⬇".chars().zip("♥✓✗★↑↓".chars()) {
        let glyph = Token::glyph(Font::SYMBOLS.cell_index(sign.into()).unwrap());
        let text = std::format!("{emoji}\u{FE0F}");
        assert_eq!(read(&[&text], &Rom::A00, &Font::SYMBOLS), [glyph], "{emoji}");
    }
    assert_eq!(codes("➡\u{FE0F}⬅\u{FE0F}", &Rom::A00), [0x7E, 0x7F]);
    assert_eq!(codes("❤\u{FE0F}", &Rom::A02), [0x9D]);
}
