//! What a frame on ROM A00 should show, worked out from the manual with none of its code.

use std::collections::BTreeSet;

use crate::dots::{self, BLANK, Dots, FULL};

/// Letters that the ROM lacks, no two alike, and their stand-ins.
pub const ACCENTED: &str = "ąćęłńóśźżéèЖ";
const UNACCENTED: &[u8] = b"acelnoszzeeX";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Want {
    Rom(Dots),
    OnDemand { dots: Dots, stand_in: Dots },
    Slot(usize),
}

impl Want {
    pub const BLANK: Self = Self::Rom(BLANK);

    pub fn of(character: char) -> Self {
        match ACCENTED.chars().position(|accented| accented == character) {
            Some(nth) => Self::on_demand(dots::of_glyph(character), UNACCENTED[nth]),
            None if character < ' ' => Self::Slot(character as usize),
            None => Self::Rom(dots::of_code(character as u8)),
        }
    }

    /// A cell of a horizontal bar that has `lit` dots to go.
    pub fn across(lit: usize) -> Self {
        let row = [0, 0b1_0000, 0b1_1000, 0b1_1100, 0b1_1110, 0b1_1111][lit.min(5)];
        Self::of_bar([row; 8], if lit < 3 { b' ' } else { b'#' })
    }

    /// A cell of a vertical bar that has `lit` dots to go.
    pub fn up(lit: usize) -> Self {
        let dots = std::array::from_fn(|y| if 7 - y < lit { 31 } else { 0 });
        Self::of_bar(dots, if lit < 5 { b'_' } else { b'#' })
    }

    fn of_bar(dots: Dots, stand_in: u8) -> Self {
        match dots {
            BLANK | FULL => Self::Rom(dots),
            _ => Self::on_demand(dots, stand_in),
        }
    }

    fn on_demand(dots: Dots, stand_in: u8) -> Self {
        Self::OnDemand { dots, stand_in: dots::of_code(stand_in) }
    }
}

pub struct Model {
    /// In reading order.
    pub cells: Vec<Want>,
    /// What the application has defined in each slot of the controller.
    pub defined: Vec<Option<Dots>>,
}

impl Model {
    /// Checks the screen after a flush, and returns the number of stand-ins on it.
    pub fn check(&self, screen: &[Dots]) -> usize {
        assert_eq!(screen.len(), self.cells.len());
        let (mut loaded, mut left_out, mut stand_ins) = (BTreeSet::new(), BTreeSet::new(), 0);
        for (index, (&want, &shown)) in self.cells.iter().zip(screen).enumerate() {
            let expected = match want {
                Want::Rom(dots) => dots,
                // A slot that nobody filled may hold anything.
                Want::Slot(slot) => self.defined[slot].unwrap_or(shown),
                Want::OnDemand { dots, .. } if dots == shown => {
                    loaded.insert(dots);
                    dots
                }
                Want::OnDemand { dots, stand_in } => {
                    left_out.insert(dots);
                    stand_ins += 1;
                    stand_in
                }
            };
            assert_eq!(shown, expected, "cell {index}");
        }
        assert!(loaded.is_disjoint(&left_out), "a glyph shows in only some of its cells");
        assert!(left_out.is_empty() || loaded.len() == self.free_slots(), "a slot goes unused");
        stand_ins
    }

    fn free_slots(&self) -> usize {
        let is_named = |slot| self.cells.contains(&Want::Slot(slot));
        (0..self.defined.len()).filter(|&s| self.defined[s].is_none() && !is_named(s)).count()
    }
}
