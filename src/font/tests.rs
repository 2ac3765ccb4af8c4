use std::collections::{HashMap, HashSet};
use std::{string::String, vec::Vec};

use super::*;
use crate::text::Shown;
use crate::text::tests::{ROMS, read};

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

/// Checks that `font` has a glyph of its own for both cases of every letter.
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
    Font::EUROPEAN.entries().collect()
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
                  βγζηήμξρςφχψДдфЦцЩщЂђЏџµ₀₁₂₃₄₅₆₇₈₉█▒";
    for (character, glyph) in all_entries() {
        let reaches = glyph.rows()[7] != 0;
        assert_eq!(reaches, tailed.contains(character), "{character}");
    }
}

#[test]
fn a_packed_font_has_exactly_the_pictures_of_its_sheet() {
    for (font, sheet) in [
        (Font::LATIN, &sheet::glyphs!(latin::SHEET)[..]),
        (Font::CYRILLIC, sheet::glyphs!(cyrillic::SHEET)),
        (Font::GREEK, sheet::glyphs!(greek::SHEET)),
        (Font::SYMBOLS, sheet::glyphs!(symbols::SHEET)),
    ] {
        let drawn: HashMap<_, _> = sheet.iter().copied().collect();
        assert_eq!(font.entries().collect::<HashMap<_, _>>(), drawn);
        for character in ('\0'..='\u{1FFFF}').chain([char::MAX]) {
            assert_eq!(font.glyph(character), drawn.get(&character).copied(), "{character}");
        }
    }
}

#[test]
fn indices_count_through_nested_and_empty_fonts() {
    const BAR: Glyph = Glyph::new([4; 8]);
    const MINE: Font = Font::new(&[('語', BAR), ('ж', BAR)]);
    const FONT: Font = Font::join(&[
        Font::join(&[]),
        Font::join(&[Font::GREEK, Font::new(&[]), MINE]),
        Font::EUROPEAN,
    ]);
    for (character, glyph) in [('語', BAR), ('ж', BAR), ('€', Font::SYMBOLS.glyph('€').unwrap())]
    {
        assert_eq!(FONT.glyph_at(FONT.cell_index(character.into()).unwrap()), glyph);
    }
    for font in [FONT, Font::EMPTY] {
        assert_eq!(font.glyph_at(0x3FFF), Glyph::default());
        assert_eq!((font.stand_in(0x3FFF, &Rom::A00), font.need(0x3FFF, &Rom::A00)), (b'?', 255));
    }
}

/// The stand-in and the need of a character in `Font::EUROPEAN`.
fn without_a_slot(character: char, rom: &Rom) -> (u8, u8) {
    let index = Font::EUROPEAN.cell_index(character.into()).unwrap();
    (Font::EUROPEAN.stand_in(index, rom), Font::EUROPEAN.need(index, rom))
}

#[test]
fn every_letter_but_omega_has_a_stand_in_on_every_rom() {
    for (name, rom) in ROMS {
        let characters = Font::EUROPEAN.entries().map(|entry| entry.0);
        for letter in characters.filter(|&it| it.is_alphabetic() && it != 'Ω') {
            let (code, need) = without_a_slot(letter, &rom);
            let is_readable = code.is_ascii_alphabetic() || matches!(code, 0x10..0x20 | 0x80..);
            assert!(is_readable && need < 255, "{letter} on {name}");
        }
    }
}

#[test]
fn latin_letters_and_symbols_stand_in_as_they_print() {
    for (name, rom) in ROMS.map(|(name, rom)| (name, rom.with_replacement(0xFF))) {
        for (character, _) in Font::LATIN.entries().chain(Font::SYMBOLS.entries()) {
            let tokens = read(&[character.encode_utf8(&mut [0; 4])], &rom, &Font::EUROPEAN);
            let takes_a_slot =
                matches!(tokens[..], [token] if matches!(token.shown(), Shown::Glyph(_)));
            // `print` has no plain form of these letters.
            if takes_a_slot && !"ƏəŊŋ".contains(character) {
                let expected = rom.one_cell_code(character).map_or((0xFF, 255), |code| (code, 1));
                assert_eq!(without_a_slot(character, &rom), expected, "{character} on {name}");
            }
        }
    }
}

#[test]
fn a_better_stand_in_is_taken_from_the_rom_and_lowers_the_need() {
    for (letter, rom, code) in [
        ('п', Rom::A00, 0xF7),
        ('ά', Rom::A00, 0xE0),
        ('Λ', Rom::A00, 0xCA),
        ('ж', Rom::A02, 0x82),
        ('г', Rom::A02, 0x92),
        ('φ', Rom::ST7032, 0x1C),
    ] {
        let (shown, need) = without_a_slot(letter, &rom);
        assert_eq!(shown, code, "{letter}");
        assert!(need <= without_a_slot('т', &rom).1, "{letter}");
    }
}

/// How `text` reads on ROM A00 when the eight slots go by need, and then in reading order.
fn with_eight_slots(text: &str) -> String {
    let rom = Rom::A00;
    let lacks = |letter: &char| rom.code(*letter).is_none();
    let mut lacking = Vec::new();
    for letter in text.chars().filter(lacks) {
        if !lacking.contains(&letter) {
            lacking.push(letter);
        }
    }
    lacking.sort_by_key(|&letter| core::cmp::Reverse(without_a_slot(letter, &rom).1));
    let read = |letter| match lacking.iter().position(|&other| other == letter) {
        Some(8..) => match without_a_slot(letter, &rom).0 {
            0xE0 => 'α',
            0xE3 => 'ε',
            0xF7 => 'π',
            code => code.into(),
        },
        _ => letter,
    };
    text.chars().map(read).collect()
}

#[test]
fn the_slots_go_to_the_letters_that_are_hardest_to_do_without() {
    for (text, expected) in [
        (
            "Давление в норме / Насос выключен / Ждём следующий цикл",
            "ДаBлеHие B HорMе / Насос BыKлючеH / ЖgeM слеgуюWиu циKл",
        ),
        (
            "Налаштування / Яскравість / Вихід із меню / Збережено",
            "НалаwTуBаHHя / ЯсKраBісTb / Вихід із MеHю / ZbережеHо",
        ),
        (
            "Θερμοκρασία νερού / Πίεση χαμηλή / Έξοδος ψύξης",
            "Θερμοkρασiα νεροu / πiεση xαμηλή / Eξοδος ψuξης",
        ),
    ] {
        assert_eq!(with_eight_slots(text), expected);
    }
}
