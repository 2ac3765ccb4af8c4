//! Hiragana and full-width katakana as the half-width katakana that ROMs hold.

use super::code_points::CodePoints;
use super::stored::{Stored, stored};

/// The code point before the first half-width form.
const ORIGIN: u32 = '｡' as u32 - 1;
/// The low bits of a chart entry count from [`ORIGIN`]. The two above are the voicing: 1 for ﾞ
/// and 2 for ﾟ.
const LETTER_BITS: u32 = 6;

/// Every katakana from ァ to ー. The obsolete and small ones with no half-width form use the nearest.
const HALF_WIDTH: &str = concat!(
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
);
const CHART: Stored<u8> = stored!(u8, chart::<92>(HALF_WIDTH));

/// The half-width form of a kana, without its voicing mark.
pub(super) fn letter(kana: u16) -> Option<u16> {
    Some(ORIGIN as u16 + u16::from(entry(kana)? % (1 << LETTER_BITS)))
}

/// The half-width voicing mark of a kana.
pub(super) fn mark(kana: u16) -> Option<u16> {
    let voicing = (entry(kana)? >> LETTER_BITS).checked_sub(1)?;
    Some('ﾞ' as u16 + u16::from(voicing))
}

fn entry(kana: u16) -> Option<u8> {
    const HIRAGANA: u16 = 'ゖ' as u16 - 'ぁ' as u16 + 1;
    const TO_KATAKANA: u16 = 'ァ' as u16 - 'ぁ' as u16;
    let index = kana.wrapping_sub('ぁ' as u16);
    let index = if index < HIRAGANA { index } else { index.wrapping_sub(TO_KATAKANA) };
    Some(*CHART.get(index.into())?)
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
