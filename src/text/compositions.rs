//! The letters that Unicode also writes as a letter and a combining mark.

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
