//! Letters with marks, put together and taken apart.

use super::table::{Table, pack::table};

/// Each combining mark, the characters that carry it, and the same characters without it.
///
/// These are Unicode's canonical compositions for Latin-1, Latin Extended-A, Romanian, Welsh,
/// the Vietnamese horn, modern Greek, Slavic Cyrillic, kana and `≠`.
#[rustfmt::skip]
pub(super) const LETTERS: &[(char, &str, &str)] = &[
    ('\u{300}', "ÀÈÌÒÙàèìòùẀẁỲỳ", "AEIOUaeiouWwYy"),
    ('\u{300}', "ЀЍѐѝ", "ЕИеи"),
    ('\u{301}', "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźẂẃ", "AEIOUYaeiouyCcLlNnRrSsZzWw"),
    ('\u{301}', "ΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ", "ΑΕΗΙΟΥΩϊαεηιϋουωГКгк"),
    ('\u{302}', "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"),
    ('\u{303}', "ÃÑÕãñõĨĩŨũ", "ANOanoIiUu"),
    ('\u{304}', "ĀāĒēĪīŌōŪū", "AaEeIiOoUu"),
    ('\u{306}', "ĂăĔĕĞğĬĭŎŏŬŭ", "AaEeGgIiOoUu"),
    ('\u{306}', "ЎЙйў", "УИиу"),
    ('\u{307}', "ĊċĖėĠġİŻż", "CcEeGgIZz"),
    ('\u{308}', "ÄËÏÖÜäëïöüÿŸẄẅ", "AEIOUaeiouyYWw"),
    ('\u{308}', "ΪΫϊϋЁЇёї", "ΙΥιυЕІеі"),
    ('\u{30A}', "ÅåŮů", "AaUu"),
    ('\u{30B}', "ŐőŰű", "OoUu"),
    ('\u{30C}', "ČčĎďĚěĽľŇňŘřŠšŤťŽž", "CcDdEeLlNnRrSsTtZz"),
    ('\u{31B}', "ƠơƯư", "OoUu"),
    ('\u{326}', "ȘșȚț", "SsTt"),
    ('\u{327}', "ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt"),
    ('\u{328}', "ĄąĘęĮįŲų", "AaEeIiUu"),
    ('\u{338}', "≠", "="),
    ('\u{3099}', "がぎぐげござじずぜぞだぢづでどばびぶべぼゔ", "かきくけこさしすせそたちつてとはひふへほう"),
    ('\u{3099}', "ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺ", "カキクケコサシスセソタチツテトハヒフヘホウワヰヱヲ"),
    ('\u{309A}', "ぱぴぷぺぽ", "はひふへほ"),
    ('\u{309A}', "パピプペポ", "ハヒフヘホ"),
];

/// All of [`LETTERS`], for fonts and custom ROMs, which may hold any of them. The chart of a
/// built-in ROM carries the few that matter to it, so that plain printing does not link this.
pub(crate) const ALL_COMPOSITIONS: Table = table![ComposeAll];

/// Letters without their accents, strokes and hooks.
const BARE: Table = table![
    Same('À', 'Å', 'A'),
    Same('È', 'Ë', 'E'),
    Same('Ì', 'Ï', 'I'),
    Same('Ò', 'Ö', 'O'),
    Same('Ù', 'Ü', 'U'),
    Same('à', 'å', 'a'),
    Same('è', 'ë', 'e'),
    Same('ì', 'ï', 'i'),
    Same('ò', 'ö', 'o'),
    Same('ù', 'ü', 'u'),
    Each("ÇÐÑØÝçðñøýÿ", "CDNOYcdnoyy"),
    Cased('Ā', 'ą', 'A'),
    Cased('Ć', 'č', 'C'),
    Cased('Ď', 'đ', 'D'),
    Cased('Ē', 'ě', 'E'),
    Cased('Ĝ', 'ģ', 'G'),
    Cased('Ĥ', 'ħ', 'H'),
    Cased('Ĩ', 'ı', 'I'),
    Cased('Ĵ', 'ĵ', 'J'),
    Cased('Ķ', 'ķ', 'K'),
    Cased('Ĺ', 'ł', 'L'),
    Cased('Ń', 'ň', 'N'),
    Cased('Ō', 'ő', 'O'),
    Cased('Ŕ', 'ř', 'R'),
    Cased('Ś', 'š', 'S'),
    Cased('Ţ', 'ŧ', 'T'),
    Cased('Ũ', 'ų', 'U'),
    Cased('Ŵ', 'ŵ', 'W'),
    Cased('Ŷ', 'Ÿ', 'Y'),
    Cased('Ź', 'ž', 'Z'),
    // Romanian.
    Each("ȘșȚț", "SsTt"),
    // Welsh.
    Cased('Ẁ', 'ẅ', 'W'),
    // Vietnamese.
    Each("ƠơƯư", "OoUu"),
    Cased('Ạ', 'ặ', 'A'),
    Cased('Ẹ', 'ệ', 'E'),
    Cased('Ỉ', 'ị', 'I'),
    Cased('Ọ', 'ợ', 'O'),
    Cased('Ụ', 'ự', 'U'),
    Cased('Ỳ', 'ỹ', 'Y'),
    // Greek.
    Each("ΆΈΉΊΌΎΏΪΫ", "ΑΕΗΙΟΥΩΙΥ"),
    Each("άέήίόύώϊϋΐΰ", "αεηιουωιυιυ"),
    // Cyrillic.
    Each("ЀЁЃЄЇЌЍЎЙҐ", "ЕЕГЕІКИУИГ"),
    Each("ѐёѓєїќѝўйґ", "еегеікиуиг"),
];

/// A quick test: where it is false, `text` does not start with a combining mark.
#[inline]
pub(super) fn may_start_with_mark(text: &[u8]) -> bool {
    // These are the first UTF-8 bytes of the accents and of the voicing marks.
    matches!(text, [0xCC | 0xCD | 0xE3, ..])
}

/// Whether `character` is a combining accent, which takes no cell of its own.
pub(super) fn is_accent(character: u32) -> bool {
    (0x300..=0x36F).contains(&character)
}

/// Whether `character` is a combining mark of voiced kana, which can take a cell of its own.
pub(super) fn is_voicing(character: u32) -> bool {
    (0x3099..=0x309A).contains(&character)
}

/// `letter` without its accents, if it has any.
pub(super) fn strip(letter: u32) -> Option<u32> {
    BARE.get(letter)
}
