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

    /// Takes the next `len` bytes, which must be whole characters.
    #[inline]
    pub(super) fn take_bytes(&mut self, len: usize) -> Option<&'a [u8]> {
        let (taken, rest) = self.0.split_at_checked(len)?;
        self.0 = rest;
        Some(taken)
    }

    #[inline(never)] // Its loop makes a caller much larger.
    pub(crate) const fn next(&mut self) -> Option<u32> {
        let [first, later @ ..] = self.0 else { return None };
        self.0 = later;
        let mut point = match *first {
            ..0x80 => return Some(*first as u32),
            0x80..0xE0 => *first & 0x1F,
            0xE0.. => *first & 0x0F,
        } as u32;
        while let [continuation @ 0x80..0xC0, later @ ..] = self.0 {
            point = point << 6 | (*continuation & 0x3F) as u32;
            self.0 = later;
        }
        Some(point)
    }
}
