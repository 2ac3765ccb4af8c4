//! A UTF-8 decoder that, unlike `str::chars`, runs at compile time. It is also half the size.

/// The code points of a string.
#[derive(Clone, Copy, Debug)]
pub(super) struct CodePoints<'a>(&'a [u8]);

impl<'a> CodePoints<'a> {
    pub(super) const fn of(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    #[inline(never)]
    pub(super) const fn next(&mut self) -> Option<u32> {
        let [lead, rest @ ..] = self.0 else {
            return None;
        };
        let mut rest = rest;
        let mut point = *lead as u32;
        // Two, three and four bytes carry 11, 16 and 21 bits.
        let mut limit = 1 << 6;
        while let [continuation @ 0x80..=0xBF, later @ ..] = rest {
            point = point << 6 | (*continuation & 0x3F) as u32;
            limit <<= 5;
            rest = later;
        }
        self.0 = rest;
        Some(point & ((limit - 1) | 0x7F))
    }
}
