//! The rest of a character that takes several cells.

/// A queue of up to two characters that are still to be shown. A zero is no character.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pending {
    next: u16,
    last: u16,
}

impl Pending {
    pub(super) const NONE: Self = Self::new(0, 0);

    pub(super) const fn new(next: u16, last: u16) -> Self {
        Self { next, last }
    }

    #[inline]
    pub(super) fn is_empty(self) -> bool {
        self.next == 0
    }

    pub(super) fn len(self) -> u8 {
        u8::from(self.next != 0) + u8::from(self.last != 0)
    }

    pub(super) fn pop(&mut self) -> Option<u16> {
        let next = self.next;
        *self = Self::new(self.last, 0);
        (next != 0).then_some(next)
    }
}
