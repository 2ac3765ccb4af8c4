//! The characters whose usual substitutes would change a value.
//!
//! After a letter, a superscript or a subscript may lose its height: `m²` is `m2`. Anywhere else it
//! gets a sign: `10³` is `10^3`, and `101₂` is `101_2`.

use super::kind::Kind;
use super::later_cells::LaterCells;
use super::previous::{Form, Previous};
use super::{Shown, Token, Tokens};
use crate::Font;

/// The Russian prefix for a thousandth. Its usual substitute, `M`, would make it a million.
const MILLI: char = 'м';

/// Whether `character` is one of those that this file is about.
pub(super) fn needs_care(before: Previous, character: u32, kind: Kind) -> bool {
    matches!(kind, Kind::Superscript | Kind::Subscript)
        || character == MILLI.into() && before.is_number()
}

impl Tokens<'_> {
    /// The character to show for one that [`needs_care`]. It also notes the [`Form`].
    pub(super) fn in_number(
        &mut self,
        before: Previous,
        character: u16,
        kind: Kind,
        font: Option<&Font>,
    ) -> u16 {
        let is_in_rom = self.rom.exact(character.into()).is_some();
        let is_available =
            is_in_rom || font.is_some_and(|font| font.cell_index(character.into()).is_some());
        if character == MILLI as u16 {
            return if is_available { character } else { b'm'.into() };
        }
        // All the digits of one exponent have the same height, because `10¹5` and `10^1⁵` are other
        // numbers than `10¹⁵`.
        self.previous = Previous::script(kind, Form::Plain);
        let plain = plain(character);
        if before == self.previous {
            plain
        } else if is_available {
            let may_stand_in = !is_in_rom && before.is_letter();
            let form = if may_stand_in { Form::ExactOrPlain } else { Form::Exact };
            self.previous = Previous::script(kind, form);
            character
        } else if before.is_script(kind) {
            char::REPLACEMENT_CHARACTER as u16
        } else if before.is_letter() {
            plain
        } else {
            self.later_cells = LaterCells::one(plain);
            if kind == Kind::Superscript { b'^' } else { b'_' }.into()
        }
    }

    /// Takes the stand-in away from the glyph for a part of a number, unless a letter came before.
    pub(super) fn guard_stand_in(&self, token: Token, font: &Font) -> Token {
        match token.shown() {
            Shown::Glyph(index) if !self.previous.may_have_lost_its_height() => font
                .without_stand_in(index)
                .map_or(Token::code(self.rom.replacement()), Token::glyph),
            _ => token,
        }
    }

    /// Puts a space before a digit that would run together with a superscript: `m²5` is `m2 5`.
    pub(super) fn set_digit_apart(&mut self, code: u8, before: Previous) -> Option<Token> {
        (code.is_ascii_digit() && before.may_have_lost_its_height()).then(|| {
            self.later_cells = LaterCells::one(code.into());
            Token::SPACE
        })
    }
}

/// The ordinary digit or sign for a superscript or a subscript.
fn plain(character: u16) -> u16 {
    // Unicode has them in this order, in blocks of sixteen. Only `¹` lies elsewhere.
    let place = if character == '¹' as u16 { 1 } else { character % 16 };
    match place {
        0..=9 => u16::from(b'0') + place,
        10 => b'+'.into(),
        _ => b'-'.into(),
    }
}
