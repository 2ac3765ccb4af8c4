//! The characters whose usual substitutes would change a value.
//!
//! After a letter, a superscript or a subscript may lose its height: `m²` is `m2`. Anywhere else it
//! gets a sign: `10³` is `10^3`, and `101₂` is `101_2`.

use super::kind::Kind;
use super::pending::Pending;
use super::previous::{Form, Previous};
use super::{Token, Tokens};
use crate::Font;

/// The Russian prefix for a thousandth. Its usual substitute, `M`, would make it a million.
const MILLI: char = 'м';

pub(super) fn is_milli(character: u32, before: Previous) -> bool {
    character == MILLI.into() && before.is_number()
}

impl Tokens<'_> {
    /// The character to show for [`MILLI`].
    pub(super) fn milli(&self, font: Option<&Font>) -> u16 {
        let is_available = self.rom.exact(MILLI.into()).is_some() || has_glyph(font, MILLI.into());
        if is_available { MILLI as u16 } else { b'm'.into() }
    }

    /// The character to show for a superscript or a subscript. It also notes the [`Form`].
    pub(super) fn script(
        &mut self,
        before: Previous,
        character: u32,
        kind: Kind,
        font: Option<&Font>,
    ) -> u16 {
        let is_in_rom = self.rom.exact(character).is_some();
        let is_available = is_in_rom || has_glyph(font, character);
        let character = character as u16;
        // All the digits of one exponent have the same height, because `10¹5` and `10^1⁵` are other
        // numbers than `10¹⁵`.
        let (mut shown, mut form) = (plain(character), Form::Plain);
        if before == Previous::script(kind, Form::Plain) {
            // It goes on as it began.
        } else if is_available {
            let may_stand_in = !is_in_rom && before.is_letter();
            (shown, form) =
                (character, if may_stand_in { Form::ExactOrPlain } else { Form::Exact });
        } else if before.is_script(kind) {
            shown = char::REPLACEMENT_CHARACTER as u16;
        } else if !before.is_letter() {
            self.keep_for_later(Pending::new(shown, 0));
            shown = if kind == Kind::Superscript { b'^' } else { b'_' }.into();
        }
        self.previous = Previous::script(kind, form);
        shown
    }

    /// Takes the stand-in away from the glyph for a part of a number, unless a letter came before.
    pub(super) fn guard_stand_in(&self, token: Token, font: Option<&Font>) -> Token {
        match (token, font) {
            (Token::Glyph(index), Some(font)) if !self.previous.may_have_lost_its_height() => font
                .without_stand_in(index)
                .map_or(Token::Code(self.rom.replacement()), Token::Glyph),
            _ => token,
        }
    }

    /// Puts a space before a digit that would run together with a superscript: `m²5` is `m2 5`.
    pub(super) fn set_digit_apart(&mut self, code: u8, before: Previous) -> Token {
        if code.is_ascii_digit() && before.may_have_lost_its_height() {
            self.keep_for_later(Pending::new(code.into(), 0));
            return Token::Code(b' ');
        }
        Token::Code(code)
    }
}

fn has_glyph(font: Option<&Font>, character: u32) -> bool {
    font.is_some_and(|font| font.cell_index(character).is_some())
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
