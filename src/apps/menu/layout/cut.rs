//! Where a text that is too long may be cut.

use super::surface::Surface;

/// The text if it fits in `width`, or else its start and a dot. Returns `None` if no start will do.
///
/// The dot follows a letter, in a word that has no digit before it. So it never makes "Zone 1." of
/// "Zone 12", or "5m." of "5mA".
pub fn shorten<'t>(surface: &dyn Surface, text: &'t str, width: usize) -> Option<[&'t str; 2]> {
    if surface.text_width(text) <= width {
        return Some([text, ""]);
    }
    let (mut longest, mut is_in_number) = (None, false);
    for (at, character) in text.char_indices() {
        let start = text.get(..at + character.len_utf8())?;
        if surface.text_width(start) >= width {
            break;
        }
        is_in_number = character.is_ascii_digit() || is_in_number && character != ' ';
        if is_letter(character) && !is_in_number {
            longest = Some([start, "."]);
        }
    }
    longest
}

/// `char::is_alphabetic` would link a large table. The blocks that hold the alphabets and the kana
/// count as a whole.
fn is_letter(character: char) -> bool {
    matches!(character, 'A'..='Z' | 'a'..='z' | 'À'..'\u{2000}' | 'ぁ'..='ヿ' | 'ｦ'..='ﾟ')
}
