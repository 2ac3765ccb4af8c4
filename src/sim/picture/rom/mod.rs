//! Our own drawings of the ROM characters, one to a Unicode character whichever ROM has it.

mod ascii;
mod japanese;
mod signs;

use crate::font::sheet::glyphs;
use crate::{Font, Glyph};

static SHAPES: Font = Font::join(&[
    Font::new(&[(' ', Glyph::new([0; 8]))]),
    Font::new(glyphs!(ascii::SHEET)),
    Font::EUROPEAN,
    Font::new(glyphs!(japanese::SHEET)),
    Font::new(glyphs!(signs::SHEET)),
]);

/// The drawing of `character`, or the placeholder.
pub(super) fn shape(character: char) -> Glyph {
    let placeholder = || SHAPES.glyph(char::REPLACEMENT_CHARACTER);
    SHAPES.glyph(character).or_else(placeholder).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sim::CharacterRom::{A00, A02, Cyrillic, Ks0073, St7032, St7066u0b};

    #[test]
    fn every_character_of_every_rom_is_drawn() {
        for rom in [A00, A02, Cyrillic, Ks0073, St7032, St7066u0b] {
            for character in (0..=0xFF).map(|code| rom.chart().character(code)) {
                assert!(SHAPES.glyph(character).is_some(), "{rom:?} {character}");
            }
        }
    }

    #[test]
    fn no_character_is_drawn_twice() {
        for ((character, _), index) in SHAPES.entries().zip(0..) {
            assert_eq!(SHAPES.cell_index(character.into()), Some(index), "{character}");
        }
    }

    #[test]
    fn no_glyph_of_the_font_looks_like_another_ascii_character() {
        for (character, glyph) in Font::EUROPEAN.entries() {
            let twin = (' '..='~').find(|&ascii| ascii != character && shape(ascii) == glyph);
            assert_eq!(twin, None, "{character}");
        }
    }
}
