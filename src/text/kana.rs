//! Hiragana and full-width katakana as the half-width katakana that ROMs hold.

use super::code_points::CodePoints;
use super::spelling::Spelling;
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

/// The half-width form of a kana.
pub(super) fn half_width(kana: u32) -> Option<Spelling> {
    let first = if kana <= 'ゖ' as u32 { 'ぁ' } else { 'ァ' };
    let index = usize::try_from(kana.wrapping_sub(first as u32)).ok()?;
    let entry = *CHART.get(index)?;
    let letter = ORIGIN + u32::from(entry % (1 << LETTER_BITS));
    Some(match entry >> LETTER_BITS {
        0 => Spelling::single(letter),
        voicing => Spelling::new(letter, ['ﾞ' as u16 - 1 + u16::from(voicing), 0]),
    })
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
