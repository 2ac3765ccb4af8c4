//! Not a benchmark: it outputs the font's dots for each character of the text, so that the custom
//! characters of the other programs can be checked.
#![no_std]
#![no_main]

use hd44780_lcd::Font;

cpu::entry!(program);

fn program() {
    for character in cpu::rows::<4>().into_iter().flat_map(str::chars) {
        let glyph = Font::EUROPEAN.glyph(character).unwrap_or_default();
        glyph.rows().into_iter().for_each(cpu::output);
    }
}
