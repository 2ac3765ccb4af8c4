//! What the last character was, for the few characters that depend on it.

use super::kind::Kind;

/// The last character that was shown, in one byte. An ASCII character stands for itself.
///
/// The cursor keeps it from one call to the next, so that it does not matter where a text is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Previous(u8);

impl Previous {
    /// Nothing is known, or nothing depends on it.
    pub const OTHER: Self = Self(0);
    /// A digit and one space, after which a unit may come.
    const SPACED_DIGIT: Self = Self(1);
    /// Any letter.
    pub(super) const LETTER: Self = Self::of(Kind::Letter);
    /// An emoji, or a character that was replaced.
    pub(super) const PICTURE: Self = Self::of(Kind::Picture);
    /// A picture and a zero-width joiner.
    const JOINER: Self = Self(0x82);
    pub(super) const HALF_FLAG: Self = Self::of(Kind::HalfFlag);

    /// What its kind alone says of a character that takes a cell.
    pub(super) const fn of(kind: Kind) -> Self {
        Self(kind as u8)
    }

    /// A superscript or a subscript.
    pub(super) fn script(kind: Kind, form: Form) -> Self {
        Self(kind as u8 | form as u8)
    }

    /// What is known once the ASCII `character` has followed.
    pub(super) fn then(self, character: u8) -> Self {
        let is_spaced_digit = character == b' ' && self.0.is_ascii_digit();
        if is_spaced_digit { Self::SPACED_DIGIT } else { Self(character) }
    }

    /// The same for several characters.
    #[inline]
    pub(super) fn then_all(self, ascii: &[u8]) -> Self {
        let (before, last) = match *ascii {
            [] => return self,
            [last] => (self, last),
            [.., before, last] => (Self(before), last),
        };
        before.then(last)
    }

    /// Whether a character of this `kind` only adds to the previous one, and so takes no cell.
    ///
    /// So an emoji of several characters shows its first, and a kana that cannot be shown takes one
    /// replacement, voiced or not.
    pub(super) fn is_extended_by(self, kind: Kind) -> bool {
        let extended = match kind {
            Kind::Tag | Kind::Accent => return true,
            Kind::Voicing | Kind::SkinTone => Self::PICTURE,
            Kind::Picture => Self::JOINER,
            Kind::HalfFlag => Self::HALF_FLAG,
            _ => return false,
        };
        self == extended
    }

    /// What is known after a character of this `kind` that has taken no cell.
    pub(super) fn after_invisible(self, kind: Kind) -> Self {
        match (self, kind) {
            (Self::PICTURE, Kind::Joiner) => Self::JOINER,
            (_, Kind::Picture | Kind::HalfFlag) => Self::PICTURE,
            _ => self,
        }
    }

    /// Whether it comes from a [`Kind`] that no later character depends on.
    pub(super) fn says_nothing(self) -> bool {
        self.0 < b' '
    }

    /// Whether every ASCII character may follow with no thought.
    pub(super) fn is_ordinary(self) -> bool {
        self.0.is_ascii()
    }

    pub(super) fn is_letter(self) -> bool {
        self.0.is_ascii_alphabetic()
    }

    pub(super) fn is_number(self) -> bool {
        self.0.is_ascii_digit() || self == Self::SPACED_DIGIT
    }

    /// Whether it is a superscript or a subscript, as `kind` says, in any form.
    pub(super) fn is_script(self, kind: Kind) -> bool {
        self.0 & !Form::BITS == kind as u8
    }

    /// Whether it is a superscript or a subscript that may be shown as an ordinary character.
    pub(super) fn may_have_lost_its_height(self) -> bool {
        self.0 >= Self::script(Kind::Superscript, Form::ExactOrPlain).0
    }
}

/// How a superscript or a subscript was shown. It is added to the value of the [`Kind`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// As itself, or as the replacement.
    Exact = 0,
    /// As a glyph, or as the ordinary character if the glyph gets no slot.
    ExactOrPlain = 2,
    /// As the ordinary character.
    Plain = 4,
}

impl Form {
    const BITS: u8 = Self::ExactOrPlain as u8 | Self::Plain as u8;
}
