//! The instructions that the controller is owed.
//!
//! A call does not send instructions itself. It changes the wanted state and notes the chores
//! that this causes. Init and resynchronisation are just longer lists of the same chores.

/// One instruction or pause. Each controller numbers its own, and lower numbers go first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub struct Chore(pub u8);

/// A set of chores.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chores(u32);

impl Chores {
    pub const NONE: Self = Self(0);

    pub const fn of(chores: &[Chore]) -> Self {
        match chores {
            [] => Self::NONE,
            [first, rest @ ..] => Self(1 << first.0).and(Self::of(rest)),
        }
    }

    /// Every chore from `first` to `last`.
    pub const fn span(first: Chore, last: Chore) -> Self {
        Self((2 << last.0) - (1 << first.0))
    }

    pub const fn and(self, more: Self) -> Self {
        Self(self.0 | more.0)
    }

    pub const fn add(&mut self, more: Self) {
        *self = self.and(more);
    }

    pub const fn set(&mut self, chore: Chore, owed: bool) {
        self.0 = self.0 & !(1 << chore.0) | (owed as u32) << chore.0;
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub const fn has_any(self, of: Self) -> bool {
        self.0 & of.0 != 0
    }

    pub const fn take_first(&mut self) -> Option<Chore> {
        if self.is_empty() {
            return None;
        }
        // A loop, because `trailing_zeros` costs a table on Cortex-M0.
        let (mut number, mut rest) = (0, self.0);
        while rest & 1 == 0 {
            (number, rest) = (number + 1, rest >> 1);
        }
        self.0 &= self.0 - 1;
        Some(Chore(number))
    }
}
