//! Expected values come from the ROM charts and from Unicode, never from the tables under test.

mod fonts;
mod normal_forms;
mod numbers;
mod roms;
mod typed_text;

use std::{iter, string::String, vec::Vec};

use super::previous::Previous;
use super::{Rom, Shown, Token, Tokens};
use crate::{Font, Glyph};

pub(crate) const ROMS: [(&str, Rom); 7] = [
    ("A00", Rom::A00),
    ("A02", Rom::A02),
    ("CYRILLIC", Rom::CYRILLIC),
    ("ST7066U_0B", Rom::ST7066U_0B),
    ("ST7032", Rom::ST7032),
    ("KS0073", Rom::KS0073),
    ("ASCII", Rom::ASCII),
];

/// The tokens of a text that comes in several calls.
pub(crate) fn read(pieces: &[&str], rom: &Rom, font: &Font) -> Vec<Token> {
    let (mut all, mut previous) = (Vec::new(), Previous::OTHER);
    for piece in pieces {
        let mut tokens = Tokens::new(piece, rom, font, previous);
        all.extend(iter::from_fn(|| tokens.next()));
        previous = tokens.previous();
    }
    all
}

fn tokens(text: &str, rom: &Rom) -> Vec<Token> {
    read(&[text], rom, &Font::EMPTY)
}

/// The font has the characters of `font`, numbered from 0.
fn tokens_with_font(text: &str, rom: &Rom, font: &str) -> Vec<Token> {
    let glyphs = font.chars().map(|character| (character, Glyph::default()));
    let font = Font::new(glyphs.collect::<Vec<_>>().leak());
    read(&[text], rom, &font)
}

fn codes(text: &str, rom: &Rom) -> Vec<u8> {
    let code = |token: Token| match token.shown() {
        Shown::Code(code) => code,
        other => panic!("{other:?} in {text:?}"),
    };
    tokens(text, rom).into_iter().map(code).collect()
}

/// The codes as a string, for results that are all ASCII.
fn shown(text: &str, rom: &Rom) -> String {
    codes(text, rom).into_iter().map(char::from).collect()
}

/// What a frame shows when a user's own glyph for `character` gets no CGRAM slot.
fn stand_in(character: char, rom: &Rom) -> u8 {
    rom.one_cell_code(character).unwrap_or(rom.replacement())
}

fn data_lines(file: &str) -> impl Iterator<Item = &str> {
    file.lines().filter(|line| !line.starts_with('#'))
}

/// Each word of a data file, split after its first character.
fn equivalents(file: &str) -> impl Iterator<Item = (&str, &str)> {
    data_lines(file)
        .flat_map(|line| line.split(' '))
        .map(|word| word.split_at(word.chars().next().unwrap().len_utf8()))
}
