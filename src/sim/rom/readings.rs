//! The several characters that one shape can stand for.

use std::string::String;

const HALF_WIDTH_KANA: &str = "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ";
const FULL_WIDTH_KANA: &str = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタ\
     チツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

/// Joins a row's cells. The ring that marks a kana as semi-voiced is a degree sign elsewhere.
pub fn read_row(cells: impl Iterator<Item = char>) -> String {
    let mut follows_kana = false;
    let read = |cell| {
        let is_degree = cell == 'ﾟ' && !follows_kana;
        follows_kana = matches!(cell, 'ｦ'..='ﾝ');
        if is_degree { '°' } else { cell }
    };
    cells.map(read).collect()
}

/// Whether a person who sees `shown` could be reading `meant`.
pub fn reads_as(shown: char, meant: char) -> bool {
    let mut kana = HALF_WIDTH_KANA.chars().zip(FULL_WIDTH_KANA.chars());
    shown == meant || look_alikes(shown).contains(meant) || kana.any(|pair| pair == (shown, meant))
}

/// Mostly Cyrillic and Greek letters, which a ROM leaves out where it has the shape already.
fn look_alikes(shown: char) -> &'static str {
    match shown {
        ' ' => "\u{A0}",
        '3' => "З",
        'A' => "АΑ",
        'B' => "ВΒ",
        'C' => "С",
        'E' => "ЕΕ",
        'H' => "НΗ",
        'I' => "ІΙ",
        'J' => "Ј",
        'K' => "КΚ\u{212A}",
        'M' => "МΜ",
        'N' => "Ν",
        'O' => "ОΟ",
        'P' => "РΡ",
        'S' => "Ѕ",
        'T' => "ТΤ",
        'X' => "ХΧ",
        'Y' => "УΥ",
        'Z' => "Ζ",
        'a' => "а",
        'b' => "Ь",
        'c' => "с",
        'e' => "е",
        'i' => "і",
        'j' => "ј",
        'o' => "оο",
        'p' => "рρ",
        's' => "ѕ",
        'v' => "ν",
        'x' => "хχ",
        'y' => "у",
        '|' => "¦",
        'Å' => "\u{212B}",
        'Ë' => "Ё",
        'ë' => "ё",
        'Ё' => "Ë",
        'ё' => "ë",
        'Ï' => "ЇΪ",
        'ï' => "їϊ",
        'Ð' => "Đ",
        'Ø' => "ΦФ⌀∅",
        'ø' => "φф",
        'ß' => "β",
        'β' => "ß",
        'µ' => "μ",
        'μ' => "µ",
        'Γ' => "Г",
        'Г' => "Γ",
        'Δ' => "∆",
        'Θ' => "θϴ",
        'θ' => "Θϴ",
        'Π' => "П",
        'П' => "Π",
        'Σ' => "∑",
        'Φ' => "Ф",
        'Ф' => "Φ",
        'ф' => "φ",
        'κ' => "к",
        'к' => "κ",
        'Ω' => "\u{2126}",
        '°' => "ﾟ゜˚",
        'ﾟ' => "°",
        '○' => "°",
        '·' => "•⋅∙･・",
        '･' => "·•⋅∙",
        '●' => "•",
        '█' => "▮■",
        '↵' => "↲⏎",
        '▶' => "►",
        '◀' => "◄",
        '♥' => "❤",
        '♬' => "♫",
        '¥' => "￥",
        _ => "",
    }
}
