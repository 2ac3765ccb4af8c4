//! A built-in font as it lies in flash: sorted by character, with five bytes of dots to a glyph.

use core::num::NonZeroU8;

use super::pages::Pages;
use super::stand_ins::{Choice, Need, Row, StandIn};
use crate::text::list::List;
use crate::text::stored::Stored;
use crate::{Glyph, Rom};

/// Makes a [`PackedFont`] from a sheet and its stand-ins. Neither of those is linked.
macro_rules! packed_font {
    ($sheet:expr, $stand_ins:expr) => {{
        use $crate::font::packed::{PackedFont, PackedGlyph, Parts, Rank, Run};
        use $crate::font::sheet::{count, cut};
        use $crate::text::list::store_list;
        const PARTS: Parts = Parts::of(&cut::<{ count($sheet) }>($sheet), $stand_ins);
        static FONT: PackedFont = PackedFont {
            runs: store_list!(Run, PARTS.runs),
            glyphs: store_list!(PackedGlyph, PARTS.glyphs),
            ranks: store_list!(Rank, PARTS.ranks),
        };
        (&FONT, PARTS.glyphs.len, PARTS.pages)
    }};
}
pub(super) use packed_font;

#[derive(Debug)]
pub(super) struct PackedFont {
    /// Sorted by character, and so also by index.
    pub(super) runs: Stored<Run>,
    pub(super) glyphs: Stored<PackedGlyph>,
    /// One for each glyph. It is empty in a font where all would be [`Rank::LOWEST`].
    pub(super) ranks: Stored<Rank>,
}

impl PackedFont {
    pub(super) fn index_of(&self, character: u32) -> Option<usize> {
        let run = self.runs.last_where(|run| run.first_character() <= character)?;
        let offset = character - run.first_character();
        (offset < run.len()).then_some((run.first_index() + offset) as usize)
    }

    #[cfg(any(feature = "sim", test))]
    pub(super) fn character(&self, index: usize) -> Option<char> {
        let index = u32::try_from(index).ok()?;
        let run = self.runs.last_where(|run| run.first_index() <= index)?;
        char::from_u32(run.first_character() + index - run.first_index())
    }

    pub(super) fn glyph(&self, index: usize) -> Option<Glyph> {
        Some(unpack(self.glyphs.get(index)?.dots))
    }

    pub(super) fn stand_in(&self, index: usize, rom: &Rom) -> Option<StandIn> {
        let rank = self.ranks.get(index).map_or(Rank::LOWEST, |rank| *rank);
        let better = u16::from_le_bytes(rank.better);
        if better != 0 {
            if let Some(code) = rom.exact(better.into()) {
                return Some(StandIn { code, need: Need::SameShape });
            }
        }
        let code = rom.exact(self.glyphs.get(index)?.ascii?.get().into())?;
        Some(StandIn { code, need: rank.need })
    }
}

/// Glyphs for consecutive characters. From the top it holds the first character in 17 bits, the
/// index of its glyph in 8 bits, and the number of glyphs in 7 bits.
#[derive(Clone, Copy)]
pub(super) struct Run(u32);

impl Run {
    const fn new(first_character: u32, first_index: usize, len: usize) -> Self {
        assert!(first_character < 1 << 17 && first_index < 1 << 8 && len < 1 << 7);
        Self(first_character << 15 | (first_index as u32) << 7 | len as u32)
    }

    const fn first_character(self) -> u32 {
        self.0 >> 15
    }

    const fn first_index(self) -> u32 {
        self.0 >> 7 & 0xFF
    }

    const fn len(self) -> u32 {
        self.0 & 0x7F
    }
}

#[derive(Clone, Copy)]
pub(super) struct PackedGlyph {
    /// Eight rows of five bits, the top row in the lowest bits.
    dots: [u8; 5],
    /// The stand-in that every ROM has.
    ascii: Option<NonZeroU8>,
}

/// How poor the ASCII stand-in of a letter is, and what may do better.
#[derive(Clone, Copy)]
pub(super) struct Rank {
    need: Need,
    /// A stand-in that only some ROMs have, or zero.
    better: [u8; 2],
}

impl Rank {
    const LOWEST: Self = Self { need: Need::Accent, better: [0; 2] };
}

const fn pack(glyph: Glyph) -> [u8; 5] {
    let (rows, mut bits, mut row) = (glyph.rows(), 0u64, 0);
    while row < rows.len() {
        bits |= (rows[row] as u64) << (5 * row);
        row += 1;
    }
    *bits.to_le_bytes().first_chunk().unwrap()
}

fn unpack([a, b, c, d, e]: [u8; 5]) -> Glyph {
    let bits = u64::from_le_bytes([a, b, c, d, e, 0, 0, 0]);
    // `Glyph::new` drops the bits that belong to the next row.
    let row = |row: u8| (bits >> (5 * row)) as u8;
    Glyph::new([row(0), row(1), row(2), row(3), row(4), row(5), row(6), row(7)])
}

/// The lists of a [`PackedFont`], worked out at compile time.
pub(super) struct Parts {
    pub(super) pages: Pages,
    pub(super) runs: List<Run>,
    pub(super) glyphs: List<PackedGlyph>,
    pub(super) ranks: List<Rank>,
}

impl Parts {
    pub(super) const fn of(glyphs: &[(char, Glyph)], stand_ins: &[Row]) -> Self {
        let mut parts = Self {
            pages: Pages::NONE,
            runs: List::new(Run(0)),
            glyphs: List::new(PackedGlyph { dots: [0; 5], ascii: None }),
            ranks: List::new(Rank::LOWEST),
        };
        let (glyphs, choices) = (sorted(glyphs), Choice::list(stand_ins));
        let (mut index, mut run_start, mut is_ranked) = (0, 0, false);
        while index < glyphs.len {
            let (character, glyph) = glyphs.items[index];
            if index + 1 == glyphs.len || glyphs.items[index + 1].0 as u32 != character as u32 + 1 {
                let first = glyphs.items[run_start].0 as u32;
                parts.runs.push(Run::new(first, run_start, index + 1 - run_start));
                run_start = index + 1;
            }
            let choice = Choice::find(&choices, character);
            let ascii = NonZeroU8::new(choice.ascii);
            parts.pages = parts.pages.union(Pages::of(character as u32));
            parts.glyphs.push(PackedGlyph { dots: pack(glyph), ascii });
            parts.ranks.push(Rank { need: choice.need, better: choice.better.to_le_bytes() });
            is_ranked |= choice.better != 0 || !matches!(choice.need, Need::Accent);
            index += 1;
        }
        if !is_ranked {
            parts.ranks.len = 0;
        }
        parts
    }
}

const fn sorted(mut glyphs: &[(char, Glyph)]) -> List<(char, Glyph)> {
    let mut sorted = List::new(glyphs[0]);
    while let [glyph, later @ ..] = glyphs {
        let mut index = sorted.len;
        while index > 0 && sorted.items[index - 1].0 > glyph.0 {
            index -= 1;
        }
        sorted.insert(index, *glyph);
        glyphs = later;
    }
    sorted
}
