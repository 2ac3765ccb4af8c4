use std::collections::{HashMap, HashSet};
use std::vec::Vec;

use super::*;

/// The letters that the text layer takes from ASCII.
const LIKE_ASCII: &str = "АВЕКМНОРСТХаеорсухІіЈјЅѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";

const LATIN_ALPHABETS: &[(&str, &str)] = &[
    ("Albanian", "çë"),
    ("Azerbaijani", "çəğıİöşü"),
    ("Catalan", "àçéèíïŀóòúü"),
    ("Croatian", "čćđšž"),
    ("Czech", "áčďéěíňóřšťúůýž"),
    ("Danish and Norwegian", "æøåéèêóòô"),
    ("Dutch", "áéíóúàèëïöüĳ"),
    ("Esperanto", "ĉĝĥĵŝŭ"),
    ("Estonian", "äöõüšž"),
    ("French", "àâæçéèêëîïôœùûüÿ"),
    ("German", "äöüßẞ"),
    ("Hungarian", "áéíóöőúüű"),
    ("Icelandic and Faroese", "áðéíóúýþæöø"),
    ("Italian", "àèéìíîòóùú"),
    ("Latvian", "āčēģīķļņōŗšūž"),
    ("Lithuanian", "ąčęėįšųūž"),
    ("Maltese", "àċèġħìòùż"),
    ("Northern Sami", "áčđŋšŧž"),
    ("Polish", "ąćęłńóśźż"),
    ("Portuguese", "áâãàçéêíóôõú"),
    ("Romanian", "ăâîșțşţ"),
    ("Slovak", "áäčďéíĺľňóôŕšťúýž"),
    ("Spanish", "áéíñóúü"),
    ("Swedish and Finnish", "åäöéšž"),
    ("Turkish", "âçğıİîöşûü"),
    ("Welsh", "âêîôûŵŷàèìòùẁỳáéíóúẃýäëïöüẅÿ"),
];

const CYRILLIC_ALPHABETS: &[(&str, &str)] = &[
    ("Belarusian", "абвгдеёжзійклмнопрстуўфхцчшыьэюя"),
    ("Bulgarian", "абвгдежзийклмнопрстуфхцчшщъьюяѝ"),
    ("Macedonian", "абвгдѓежзѕијклљмнњопрстќуфхцчџшѐѝ"),
    ("Russian", "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"),
    ("Serbian", "абвгдђежзијклљмнњопрстћуфхцчџш"),
    ("Ukrainian", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"),
];

const GREEK_ALPHABETS: &[(&str, &str)] = &[("Greek", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ")];

/// Checks that `font` has a picture of its own for both cases of every letter.
fn assert_writes(font: Font, alphabets: &[(&str, &str)]) {
    for (language, letters) in alphabets {
        let capitals = letters.chars().map(char::to_uppercase);
        let capitals = capitals.filter(|capital| capital.len() == 1).flatten();
        let mut seen = HashMap::new();
        for letter in letters.chars().chain(capitals) {
            if letter.is_ascii() || LIKE_ASCII.contains(letter) {
                continue;
            }
            let glyph = font.glyph(letter);
            assert!(glyph.is_some(), "{language} lacks {letter}");
            let first = *seen.entry(glyph).or_insert(letter);
            assert_eq!(first, letter, "two {language} letters look the same");
        }
    }
}

fn all_entries() -> Vec<(char, Glyph)> {
    let entries = (0..).map_while(|index| Font::EUROPEAN.entry(index));
    entries.copied().collect()
}

#[test]
fn every_letter_of_a_language_has_its_own_picture() {
    assert_writes(Font::LATIN, LATIN_ALPHABETS);
    assert_writes(Font::CYRILLIC, CYRILLIC_ALPHABETS);
    assert_writes(Font::GREEK, GREEK_ALPHABETS);
}

#[test]
fn latin_has_every_letter_of_latin_1() {
    for letter in ('À'..='ÿ').filter(|c| c.is_alphabetic()) {
        assert!(Font::LATIN.glyph(letter).is_some(), "{letter}");
    }
}

#[test]
fn symbols_fill_the_gaps_of_the_roms() {
    for symbol in r"\~{|}€£¥°±µ←→↑↓▲▼◀▶✓♥•█≤≥≠§¿¡«»²³½".chars()
    {
        assert!(Font::SYMBOLS.glyph(symbol).is_some(), "{symbol}");
    }
}

#[test]
fn only_look_alikes_share_a_picture() {
    let look_alikes = "ĐÐ ËЁ ëё ÈЀ èѐ ÏЇΪ ïї ŸΫ óό ħћ ГΓ ПΠ ФΦ кκ μµ";
    let mut seen = HashMap::new();
    for (character, glyph) in all_entries() {
        let first = *seen.entry(glyph).or_insert(character);
        let together = |group: &str| group.contains(first) && group.contains(character);
        let allowed = first == character || look_alikes.split(' ').any(together);
        assert!(allowed, "{first} and {character} look the same");
    }
}

#[test]
fn no_character_is_blank_or_drawn_twice() {
    let mut seen = HashSet::new();
    for (character, glyph) in all_entries() {
        assert_ne!(glyph, Glyph::default(), "{character} is blank");
        assert!(seen.insert(character), "{character} is drawn twice");
    }
}

#[test]
fn only_tails_reach_the_cursor_row() {
    let tailed = "ĄąÇçĘęğĝĢģĮįĳĵĶķĻļŅņŊŋŖŗŞşȘșŢţȚțþŲųŷ\
                  βγζηήμξρςφχψДдфЦцЩщЂђЏџµ₂₃█▒";
    for (character, glyph) in all_entries() {
        let reaches = glyph.rows()[7] != 0;
        assert_eq!(reaches, tailed.contains(character), "{character}");
    }
}
