//! Letters with marks, put together and taken apart.

use super::Tokens;
use super::kind::Kind;
use super::later_cells::LaterCells;
use super::table::{Table, pack::table};
use crate::Font;

/// Every composition, for fonts and custom ROMs, which may hold any of them. The chart of a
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
    Cased('Ș', 'ș', 'S'),
    Cased('Ț', 'ț', 'T'),
    // Welsh.
    Cased('Ẁ', 'ẅ', 'W'),
    // Vietnamese.
    Cased('Ơ', 'ơ', 'O'),
    Cased('Ư', 'ư', 'U'),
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

impl Tokens<'_> {
    /// Folds the combining marks that come next in the text into `character`.
    pub(super) fn read_marks(&mut self, character: u32, font: Option<&Font>) -> u32 {
        let Ok(mut letter) = u16::try_from(character) else { return character };
        let compositions = font.and_then(Font::compositions).unwrap_or(self.rom.compositions());
        let mut compositions = Some(compositions);
        let mut ahead = self.text;
        while let Some(mark) = ahead.next() {
            let kind = Kind::of(mark);
            if !matches!(kind, Kind::Accent | Kind::Voicing) {
                break;
            }
            match compositions.and_then(|table| table.compose(letter, mark)) {
                Some(composed) => letter = composed,
                _ if kind == Kind::Voicing => {
                    self.later_cells = LaterCells::MARK_IN_TEXT;
                    break;
                }
                // Without its mark, a digit or a sign would be another one, as `<` is for `≮`.
                _ if matches!(letter, 0x21..=0x40 | 0x2100..) => {
                    letter = char::REPLACEMENT_CHARACTER as u16;
                }
                // With only some of its accents it would be another letter, so it keeps none.
                _ => (letter, compositions) = (strip(letter).unwrap_or(letter), None),
            }
            self.text = ahead;
        }
        letter.into()
    }
}

/// A quick test: where it is false, this UTF-8 `byte` does not start a combining mark.
#[inline]
pub(super) fn may_start_mark(byte: u8) -> bool {
    // These are the first bytes of the accents and of the voicing marks.
    matches!(byte, 0xCC | 0xCD | 0xE3 | 0xEF)
}

/// Whether `text` starts with ﾞ or ﾟ.
pub(super) fn starts_with_half_width_voicing(text: &[u8]) -> bool {
    matches!(text, [0xEF, 0xBE, 0x9E | 0x9F, ..])
}

/// `letter` without its accents, if it has any.
pub(super) fn strip(letter: u16) -> Option<u16> {
    BARE.get(letter)
}
