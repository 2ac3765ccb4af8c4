//! Accented letters, taken apart and put together.

use super::table::pack::{CodePoints, Units};

const COMBINING_PAGE: u32 = 0x300;
/// Heads the letters that Unicode does not decompose. It is not a mark, so nothing composes to them.
const NO_MARK: char = '\u{3FF}';

/// Each combining mark, the letters that carry it, and the same letters without it.
///
/// A small letter stands for its capital too, unless that is listed because [`capital`] would
/// get it wrong.
const LETTERS: Units = pack(&[
    ('\u{300}', "àèìòùѐѝ", "aeiouеи"),
    ('\u{301}', "áéíóúýćĺńŕśźѓќ", "aeiouyclnrszгк"),
    ('\u{301}', "άέήίόύώΆΈΉΊΌΎΏΐΰ", "αεηιουωΑΕΗΙΟΥΩϊϋ"),
    ('\u{302}', "âêîôûĉĝĥĵŝŵŷ", "aeioucghjswy"),
    ('\u{303}', "ãñõĩũ", "anoiu"),
    ('\u{304}', "āēīōū", "aeiou"),
    ('\u{306}', "ăĕğĭŏŭйў", "aegiouиу"),
    ('\u{307}', "ċėġżİ", "cegzI"),
    ('\u{308}', "äëïöüÿŸϊϋёї", "aeiouyYιυеі"),
    ('\u{30A}', "åů", "au"),
    ('\u{30B}', "őű", "ou"),
    ('\u{30C}', "čďěľňřšťž", "cdelnrstz"),
    ('\u{31B}', "ơư", "ou"),
    ('\u{326}', "șț", "st"),
    ('\u{327}', "çģķļņŗşţ", "cgklnrst"),
    ('\u{328}', "ąęįų", "aeiu"),
    // Dropping this mark would reverse the meaning.
    ('\u{338}', "≠", "="),
    (NO_MARK, "ðøđħıłґє", "dodhilге"),
]);

/// Units of `[mark, page]`, each followed by the `[accented, bare]` letters on that page. All
/// three kinds of character are stored as their low byte.
const TABLE: [[u8; 2]; LETTERS.len] = LETTERS.exactly();
/// Tells the two kinds of unit apart: pages are below it and bare letters are not.
const PAGE_LIMIT: u8 = 0x30;

pub(super) fn is_mark(character: u32) -> bool {
    (COMBINING_PAGE..=0x36F).contains(&character)
}

/// The one character for `letter` followed by `mark`.
pub(super) fn compose(letter: u32, mark: u32) -> Option<u32> {
    convert(letter, Some(mark as u8))
}

/// `letter` without its accent, if it has one.
pub(super) fn strip(letter: u32) -> Option<u32> {
    convert(letter, None)
}

/// The capital of a small Greek or Cyrillic letter.
pub(super) fn non_latin_capital(letter: u32) -> Option<u32> {
    (letter >= 'α' as u32).then(|| capital(letter))
}

/// Adds the mark if there is one, and otherwise removes any. One search serves both, to save flash.
#[inline(never)]
fn convert(letter: u32, mark: Option<u8>) -> Option<u32> {
    let mut as_capital = None;
    let (mut group_mark, mut page) = (0, 0);
    for &[accented, bare] in &TABLE {
        if bare < PAGE_LIMIT {
            (group_mark, page) = (accented, u32::from(bare));
            continue;
        }
        let accented = page << 8 | u32::from(accented);
        let bare = bare_page(page) << 8 | u32::from(bare);
        let (from, to) = match mark {
            None => (accented, bare),
            Some(mark) if mark == group_mark => (bare, accented),
            Some(_) => continue,
        };
        if from == letter {
            return Some(to);
        }
        if capital(from) == letter {
            as_capital = Some(capital(to));
        }
    }
    as_capital
}

/// Greek and Cyrillic letters share a page with their bare forms. All others come from ASCII.
const fn bare_page(accented_page: u32) -> u32 {
    match accented_page {
        3 | 4 => accented_page,
        _ => 0,
    }
}

/// Right for Greek, Cyrillic and the small letters of [`LETTERS`]. `char::to_uppercase` would
/// link kilobytes.
#[inline(never)]
fn capital(letter: u32) -> u32 {
    let distance = match letter {
        // a-z and à-þ, α-ϋ, а-я
        0x61..=0xFE | 0x3B1..=0x3CB | 0x430..=0x44F => 0x20,
        // ѐ-џ
        0x450..=0x45F => 0x50,
        // ā-ț, ґ
        0x101..=0x21B | 0x491 => 1,
        _ => 0,
    };
    letter - distance
}

const fn pack(mut groups: &[(char, &'static str, &'static str)]) -> Units {
    let mut units = Units::EMPTY;
    while let [(mark, accented, bare), rest @ ..] = groups {
        let (mut accented, mut bare) = (CodePoints::of(accented), CodePoints::of(bare));
        let mut page = u32::MAX;
        while let Some(accented) = accented.next() {
            if accented >> 8 != page {
                page = accented >> 8;
                units.push([*mark as u8, page as u8]);
            }
            let bare = bare.next().unwrap();
            assert!(bare >> 8 == bare_page(page));
            assert!(page < PAGE_LIMIT as u32 && bare as u8 >= PAGE_LIMIT);
            units.push([accented as u8, bare as u8]);
        }
        groups = rest;
    }
    units
}
