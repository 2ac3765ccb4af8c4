//! A UTF-8 decoder that, unlike `str::chars`, also runs at compile time.

/// The code points of a string.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CodePoints<'a>(&'a [u8]);

impl<'a> CodePoints<'a> {
    pub(crate) const fn of(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    /// The bytes that have not been read yet.
    pub(super) const fn unread(&self) -> &'a [u8] {
        self.0
    }

    /// Takes the next `len` bytes, which the caller has found to be ASCII.
    #[inline]
    pub(super) fn take_ascii_bytes(&mut self, len: usize) -> &'a [u8] {
        let (taken, rest) = self.0.split_at_checked(len).unwrap_or((self.0, &[]));
        self.0 = rest;
        taken
    }

    pub(crate) const fn next(&mut self) -> Option<u32> {
        let (point, rest) = match self.0 {
            [a @ ..0x80, rest @ ..] => (*a as u32, rest),
            [a @ ..0xE0, b, rest @ ..] => (append(*a as u32 & 0x1F, *b), rest),
            [a @ ..0xF0, b, c, rest @ ..] => (append(append(*a as u32 & 0x0F, *b), *c), rest),
            [a, b, c, d, rest @ ..] => (append(append(append(*a as u32 & 0x07, *b), *c), *d), rest),
            _ => return None,
        };
        self.0 = rest;
        Some(point)
    }
}

/// Adds the six bits that a continuation byte carries.
const fn append(point: u32, continuation: u8) -> u32 {
    point << 6 | (continuation & 0x3F) as u32
}
