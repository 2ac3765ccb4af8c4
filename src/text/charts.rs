//! What each built-in ROM holds beyond ASCII.
//!
//! The characters are model-labelled: a language model named a Unicode character for each shape in
//! the makers' charts, and no person has checked them. The charts are Hitachi's for A00 and A02,
//! Sunplus's SPLC780C-02 and -03 for the Cyrillic and 0B sets, and Sitronix's ST7032-0D. Codes
//! whose shape matches no Unicode character are left out. After each chart come other readings of
//! the same shapes. They include the letters that the ROM shares with ASCII, so that a program
//! without substitutes can write every alphabet that its ROM was made for.
//!
//! `Compose` lists the accented letters that the ROM shows differently from their bare letters, so
//! that they are recognised in decomposed text too. `≠` is always among them, because without its
//! mark it means the opposite.

use super::table::{Table, pack::table};

pub(super) const ASCII: Table = table![Compose("≠")];

/// The gaps at E7, EA, F0, F1 and F9 are g, j, p, q and y with tails that only the 5x10 font shows.
pub(super) const A00: Table = table![
    Codes(0x5C, "¥"),
    Codes(0x7E, "→←"),
    Counting('｡', 'ﾟ', '\u{A1}'),
    Codes(0xE0, "αäβεμσρ √  ˣ¢£ñö"),
    Codes(0xF0, "  θ∞ΩüΣπ  千万円÷ █"),
    // Other readings.
    Codes(0xA5, "·"),
    Codes(0xDF, "°"),
    Codes(0xE2, "ß \u{B5}"),
    Codes(0xF4, "\u{2126}"),
    Compose("äöüñ≠"),
];

/// What a table cannot hold, being outside the Basic Multilingual Plane.
pub(super) const A02_EMOJI: &[(char, u8)] = &[('🔔', 0x98)];
pub(super) const CYRILLIC_EMOJI: &[(char, u8)] = &[('🔔', 0xED)];

pub(super) const A02: Table = table![
    Codes(0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"),
    Codes(0x7F, "⌂"),
    Codes(0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
    Codes(0x90, "α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩"),
    Codes(0xA0, "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"),
    Codes(0xB0, "°±²³₧µ¶·ω¹º»¼½¾¿"),
    Counting('À', 'ÿ', '\u{C0}'),
    // Other readings.
    Codes(0x10, "►◄"),
    Codes(0x17, "↲"),
    Codes(0x92, "Г"),
    Codes(0x96, "♫"),
    Codes(0x9D, "❤"),
    Codes(0xD8, "Φ"),
    Codes(0xD8, "Ф"),
    Codes(0xDF, "β"),
    Codes(0x9A, "\u{2126}"),
    Codes(0xB5, "μ"),
    Each("АВЕЁКМНОРСТХЬ", "ABEËKMHOPCTXb"),
    Compose("ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝàáâãäåçèéêëìíîïñòóôõöùúûüýÿЁЇЙёїй≠"),
];

pub(super) const CYRILLIC: Table = table![
    Codes(0x5C, "¢"),
    Codes(0x7E, "↵"),
    Codes(0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ"),
    Codes(0xB0, "ЮЯбвгёжзийклмнпт"),
    Codes(0xC0, "чшъыьэюя«»„”№¿ƒ£"),
    Codes(0xD0, "       ⅠⅡ↑↓⇤⇥  ·"),
    Codes(0xE0, "ДЦЩдфцщ´¨˜éçĳ ◌○"),
    Codes(0xF0, "¼⅓½¾         §¶█"),
    // Other readings.
    Codes(0x7E, "↲"),
    Codes(0xBE, "π"),
    Codes(0xEF, "°"),
    Each("АВЕКМНОРСТХЬаеорсух", "ABEKMHOPCTXbaeopcyx"),
    Compose("ЁЙёйéç≠"),
];

/// The gap at B3 is a second grave accent.
pub(super) const ST7066U_0B: Table = table![
    Codes(0x10, "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫ ∼²³"),
    Codes(0x7F, "⌂"),
    Codes(0x80, "ÇüéâäàåçêëèïîìÄÅ"),
    Codes(0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"),
    Codes(0xA0, "áíóú¢£¥₧ƒ¡ÃãÕõØø"),
    Codes(0xB0, "˙¨° ´½¼×÷≤≥«»≠√‾"),
    Codes(0xC0, "⌠⌡∞◸↵↑↓→←┌┐└┘·®©"),
    Codes(0xD0, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
    Codes(0xE0, "βγδεζηθικλμνξπρσ"),
    Codes(0xF0, "τυχψω▼▶◀ ↤ ⇥▯▬"),
    // Other readings.
    Codes(0xC4, "↲"),
    Codes(0xD4, "Г∆"),
    Codes(0xDC, "Ф"),
    Codes(0xE0, "ß"),
    Codes(0xF6, "►◄"),
    Codes(0xDE, "\u{2126}"),
    Codes(0xEA, "\u{B5}"),
    Each("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"),
    Compose("ÃÄÅÇÉÑÕÖÜàáâãäåçèéêëìíîïñòóôõöùúûüÿёї≠"),
];

/// The gap at E6 is a second yen sign, and the one at F3 a second grave accent. Codes 00 to 0F are
/// left out, because they show custom characters on most modules.
pub(super) const ST7032: Table = table![
    Codes(0x10, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
    Codes(0x5C, "¥"),
    Codes(0x7E, "→←"),
    Codes(0x80, "ÇüéâäàåçêëèïîìÄÅ"),
    Codes(0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"),
    Counting('｡', 'ﾟ', '\u{A1}'),
    Codes(0xE0, "áíóú¢£ ₧ƒ¡ÃãÕõØø"),
    Codes(0xF0, "˙¨° ´½¼×÷≤≥«»≠√‾"),
    // Other readings.
    Codes(0x14, "Г∆"),
    Codes(0x1C, "Ф \u{2126}"),
    Each("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX"),
    Codes(0xA5, "·"),
    Compose("ÃÄÅÇÉÑÕÖÜàáâãäåçèéêëìíîïñòóôõöùúûüÿёї≠"),
];

/// Inferred from LCDproc's tables for this ROM. Only the codes that are known are listed.
pub(super) const KS0073: Table = table![
    Codes(0x1D, "^"),
    Codes(0x24, "¤"),
    Codes(0x40, "¡"),
    Codes(0x5B, "ÄÖÑÜ§¿"),
    Codes(0x7B, "äöñüà"),
    Codes(0x80, "°¹²³      ½¼±  \u{B5}"),
    Codes(0xA0, "@£$¥èéùìòÇ Øø"),
    Codes(0xB0, " ¢          ÆæßÉ"),
    Codes(0xC0, "    _ÈÊêç     ~"),
    Codes(0xE0, "  Á ÓÚÝáíóúýÔô"),
    Codes(0xFA, "[\\]{|}"),
    // Other readings.
    Codes(0x8F, "μ"),
    Codes(0xFE, "¦"),
    Compose("ÁÄÇÈÉÊÑÓÔÖÚÜÝàáäçèéêìíñòóôöùúüý≠"),
];
