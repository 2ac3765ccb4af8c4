//! Hiragana and full-width katakana as the half-width katakana that ROMs hold.

use super::spelling::{Rest, Spelling};
use super::table::{
    Table,
    pack::{CodePoints, table},
};

const HALF_WIDTH_PAGE: u32 = 0xFF00;
/// The code point before the first half-width form.
const ORIGIN: u32 = '｡' as u32 - 1;
/// The low bits of a chart entry count from [`ORIGIN`]. The two above are the voicing: 1 for ﾞ
/// and 2 for ﾟ.
const LETTER_BITS: u32 = 6;

/// Every katakana from ァ to ー. The obsolete and small ones with no half-width form use the nearest.
const CHART: [u8; 92] = chart(concat!(
    "ｧｱｨｲｩｳｪｴｫｵ",
    "ｶｶﾞｷｷﾞｸｸﾞｹｹﾞｺｺﾞ",
    "ｻｻﾞｼｼﾞｽｽﾞｾｾﾞｿｿﾞ",
    "ﾀﾀﾞﾁﾁﾞｯﾂﾂﾞﾃﾃﾞﾄﾄﾞ",
    "ﾅﾆﾇﾈﾉ",
    "ﾊﾊﾞﾊﾟﾋﾋﾞﾋﾟﾌﾌﾞﾌﾟﾍﾍﾞﾍﾟﾎﾎﾞﾎﾟ",
    "ﾏﾐﾑﾒﾓ",
    "ｬﾔｭﾕｮﾖ",
    "ﾗﾘﾙﾚﾛ",
    "ﾜﾜｲｴｦﾝ",
    "ｳﾞｶｹﾜﾞｲﾞｴﾞｦﾞ･ｰ",
));

const PUNCTUATION: Table = table![Each("、。「」゛゜\u{3099}\u{309A}", "､｡｢｣ﾞﾟﾞﾟ")];

/// The half-width form of a kana or a Japanese punctuation mark.
pub(super) fn half_width(character: u32) -> Option<Spelling> {
    let punctuation = PUNCTUATION.get(character);
    if punctuation != 0 {
        return Some(Spelling::single(HALF_WIDTH_PAGE | punctuation));
    }
    let entry = chart_entry(character)?;
    Some(Spelling {
        first: ORIGIN + (entry & ((1 << LETTER_BITS) - 1)),
        rest: match entry >> LETTER_BITS {
            0 => Rest::NONE,
            voicing => Rest::kana('ﾞ' as u32 - 1 + voicing),
        },
    })
}

/// The one character for `kana` followed by a combining voicing mark. It is the next code point
/// for U+3099 and the one after for U+309A.
pub(super) fn compose(kana: u32, mark: u32) -> Option<u32> {
    let voicing @ 1..=2 = mark.wrapping_sub(0x3098) else {
        return None;
    };
    let voiced = kana + voicing;
    (chart_entry(voiced)? == chart_entry(kana)? + (voicing << LETTER_BITS)).then_some(voiced)
}

#[inline(never)]
fn chart_entry(character: u32) -> Option<u32> {
    let first = if character <= 'ゖ' as u32 {
        'ぁ'
    } else {
        'ァ'
    };
    let entry = CHART.get(usize::try_from(character.wrapping_sub(first as u32)).ok()?)?;
    Some(u32::from(*entry))
}

const fn chart<const LEN: usize>(half_width: &'static str) -> [u8; LEN] {
    let mut chart = [0; LEN];
    let mut len = 0;
    let mut characters = CodePoints::of(half_width);
    while let Some(character) = characters.next() {
        if character >= 'ﾞ' as u32 {
            chart[len - 1] |= ((character - 'ﾞ' as u32 + 1) << LETTER_BITS) as u8;
        } else {
            chart[len] = (character - ORIGIN) as u8;
            len += 1;
        }
    }
    assert!(len == LEN);
    chart
}
