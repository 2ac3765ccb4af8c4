//! A built-in font as it lies in flash: sorted by character, with five bytes of dots to a glyph.

use core::num::NonZeroU8;

use super::stand_ins::{Choice, Need, StandIn, StandIns};
use crate::text::list::List;
use crate::text::pages::Pages;
use crate::text::stored::Stored;
use crate::{Glyph, Rom};

/// Makes a [`PackedFont`] from a sheet and its stand-ins. Neither of those is linked.
macro_rules! packed_font {
    ($sheet:expr, $stand_ins:expr) => {{
        use $crate::font::packed::{GlyphRun, Lists, PackedFont, PackedGlyph, Rank};
        use $crate::font::sheet::{count, cut};
        use $crate::text::list::store_list;
        const LISTS: Lists = Lists::of(&cut::<{ count($sheet) }>($sheet), $stand_ins);
        static FONT: PackedFont = PackedFont {
            runs: store_list!(GlyphRun, LISTS.runs),
            glyphs: store_list!(PackedGlyph, LISTS.glyphs),
            ranks: store_list!(Rank, LISTS.ranks),
        };
        (&FONT, LISTS.glyphs.len, LISTS.pages)
    }};
}
pub(super) use packed_font;

#[derive(Debug)]
pub(super) struct PackedFont {
    /// From the highest character down, because small letters are the most used.
    pub(super) runs: Stored<GlyphRun>,
    pub(super) glyphs: Stored<PackedGlyph>,
    /// One for each glyph. It is empty in a font where all would be [`Rank::LOWEST`].
    pub(super) ranks: Stored<Rank>,
}

impl PackedFont {
    pub(super) fn index_of(&self, character: u32) -> Option<usize> {
        let (mut runs, mut end) = (self.runs.iter(), self.glyphs.len() as u32);
        loop {
            let run = runs.next()?;
            if let Some(offset) = character.checked_sub(run.first_character()) {
                let index = u32::from(run.first_index()) + offset;
                return (index < end).then_some(index as usize);
            }
            end = run.first_index().into();
        }
    }

    #[cfg(any(feature = "sim", test))]
    pub(super) fn character(&self, index: usize) -> Option<char> {
        let (index, mut runs) = (u8::try_from(index).ok()?, self.runs.iter());
        let run = core::iter::from_fn(|| runs.next()).find(|run| run.first_index() <= index)?;
        char::from_u32(run.first_character() + u32::from(index - run.first_index()))
    }

    pub(super) fn glyph(&self, index: usize) -> Option<Glyph> {
        Some(unpack(&self.glyphs.get(index)?.dots))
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

/// Glyphs for consecutive characters, up to the first glyph of another run. It holds the first
/// character, and below that a byte for the index of its glyph.
#[derive(Clone, Copy)]
pub(super) struct GlyphRun(u32);

impl GlyphRun {
    const fn new(first_character: char, first_index: usize) -> Self {
        assert!(first_index <= u8::MAX as usize);
        Self((first_character as u32) << 8 | first_index as u32)
    }

    const fn first_character(self) -> u32 {
        self.0 >> 8
    }

    const fn first_index(self) -> u8 {
        self.0 as u8
    }
}

#[derive(Clone, Copy)]
pub(super) struct PackedGlyph {
    /// The top five rows. The three spare bits of each byte together hold the other three rows.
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
    let [a, b, c, d, e, sixth, seventh, eighth] = glyph.rows();
    let mut lower_rows = (eighth as u16) << 10 | (seventh as u16) << 5 | sixth as u16;
    let (mut dots, mut row) = ([a, b, c, d, e], 5);
    while row > 0 {
        row -= 1;
        dots[row] |= (lower_rows as u8) << 5;
        lower_rows >>= 3;
    }
    dots
}

fn unpack(dots: &[u8; 5]) -> Glyph {
    let (mut rows, mut lower_rows) = ([0; 8], 0u16);
    for (index, row) in rows.iter_mut().enumerate() {
        if let Some(&byte) = dots.get(index) {
            (*row, lower_rows) = (byte, lower_rows << 3 | u16::from(byte >> 5));
        } else {
            (*row, lower_rows) = (lower_rows as u8, lower_rows >> 5);
        }
    }
    // `Glyph::new` drops the bits that belong to another row.
    Glyph::new(rows)
}

/// The lists of a [`PackedFont`], worked out at compile time.
pub(super) struct Lists {
    pub(super) pages: Pages,
    pub(super) runs: List<GlyphRun>,
    pub(super) glyphs: List<PackedGlyph>,
    pub(super) ranks: List<Rank>,
}

impl Lists {
    pub(super) const fn of(glyphs: &[(char, Glyph)], stand_ins: &[StandIns]) -> Self {
        let mut lists = Self {
            pages: Pages::NONE,
            runs: List::new(GlyphRun(0)),
            glyphs: List::new(PackedGlyph { dots: [0; 5], ascii: None }),
            ranks: List::new(Rank::LOWEST),
        };
        let (glyphs, choices) = (sorted(glyphs), Choice::list(stand_ins));
        let (mut index, mut is_ranked) = (0, false);
        while index < glyphs.len {
            let (character, glyph) = glyphs.items[index];
            if index == 0 || glyphs.items[index - 1].0 as u32 + 1 != character as u32 {
                lists.runs.insert(0, GlyphRun::new(character, index));
            }
            let choice = Choice::find(&choices, character);
            let ascii = NonZeroU8::new(choice.ascii);
            lists.pages = lists.pages.union(Pages::of(character as u32));
            lists.glyphs.push(PackedGlyph { dots: pack(glyph), ascii });
            lists.ranks.push(Rank { need: choice.need, better: choice.better.to_le_bytes() });
            is_ranked |= choice.better != 0 || !matches!(choice.need, Need::Accent);
            index += 1;
        }
        if !is_ranked {
            lists.ranks.len = 0;
        }
        lists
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
