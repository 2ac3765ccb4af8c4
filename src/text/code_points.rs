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
        let Some((taken, rest)) = self.0.split_at_checked(len) else { return &[] };
        self.0 = rest;
        taken
    }

    pub(crate) const fn next(&mut self) -> Option<u32> {
        let [first, later @ ..] = self.0 else { return None };
        let mut rest = later;
        let mut point = match *first {
            ..0x80 => *first,
            0x80..0xE0 => *first & 0x1F,
            0xE0.. => *first & 0x0F,
        } as u32;
        while let [continuation @ 0x80..0xC0, later @ ..] = rest {
            point = point << 6 | (*continuation & 0x3F) as u32;
            rest = later;
        }
        self.0 = rest;
        Some(point)
    }
}
