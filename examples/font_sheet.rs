//! Writes an SVG sheet of every built-in glyph, each above its character and code point.
//!
//! ```text
//! cargo run --example font_sheet --features sim > font.svg
//! ```

use hd44780_lcd::{Font, Glyph};

const FONTS: [(&str, Font); 4] = [
    ("Font::LATIN", Font::LATIN),
    ("Font::GREEK", Font::GREEK),
    ("Font::CYRILLIC", Font::CYRILLIC),
    ("Font::SYMBOLS", Font::SYMBOLS),
];

const GLYPHS_ACROSS: usize = 24;

// Lengths in pixels.
const DOT_PITCH: usize = 5;
const TILE_WIDTH: usize = 42;
const TILE_HEIGHT: usize = 84;
const HEADING_HEIGHT: usize = 32;
const MARGIN: usize = 20;

fn main() {
    let mut body = String::new();
    let mut top = MARGIN;
    for (name, font) in FONTS {
        let glyphs = glyphs_of(font);
        body += &heading(name, glyphs.len(), top);
        top += HEADING_HEIGHT;
        for row in glyphs.chunks(GLYPHS_ACROSS) {
            for (column, &(character, glyph)) in row.iter().enumerate() {
                body += &tile(character, glyph, MARGIN + column * TILE_WIDTH, top);
            }
            top += TILE_HEIGHT;
        }
    }
    let width = GLYPHS_ACROSS * TILE_WIDTH + 2 * MARGIN;
    println!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{top}" font-family="sans-serif">
<rect width="100%" height="100%" fill="#a8d038"/>
{body}</svg>"##
    );
}

fn glyphs_of(font: Font) -> Vec<(char, Glyph)> {
    let up_to_emoji = '\0'..='\u{1FFFF}';
    up_to_emoji.filter_map(|character| Some((character, font.glyph(character)?))).collect()
}

fn heading(name: &str, count: usize, top: usize) -> String {
    let baseline = top + 16;
    format!(r#"<text x="{MARGIN}" y="{baseline}" font-size="18">{name}: {count} glyphs</text>"#)
        + "\n"
}

fn tile(character: char, glyph: Glyph, left: usize, top: usize) -> String {
    let (on, off) = (dots(glyph, true), dots(glyph, false));
    let code = u32::from(character);
    format!(
        r#"<g transform="translate({left} {top})" text-anchor="middle">
<path d="{on}" opacity=".88"/><path d="{off}" opacity=".08"/>
<text x="12" y="57" font-size="14">&#{code};</text><text x="12" y="70" font-size="9">{code:04X}</text>
</g>
"#
    )
}

/// The path of the dots that are on, or of those that are off.
fn dots(glyph: Glyph, on: bool) -> String {
    let mut path = String::new();
    for (y, row) in glyph.rows().into_iter().enumerate() {
        for x in (0..5).filter(|x| (row & (0b1_0000 >> x) != 0) == on) {
            path += &format!("M{} {}h4v4h-4z", x * DOT_PITCH, y * DOT_PITCH);
        }
    }
    path
}
