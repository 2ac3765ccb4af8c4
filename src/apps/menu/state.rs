//! All that a menu remembers from one call to the next.

use super::edit::Edit;
use super::fingerprint::Fingerprint;
use super::layout::Scrolling;
use crate::ListState;

/// The top page and seven submenus within each other.
const LEVELS: usize = 8;

pub type Translate = fn(&'static str) -> &'static str;

#[derive(Clone, Debug)]
pub struct MenuState {
    /// The selection in each open page. In all but the last of them, it is the open submenu.
    selections: [Selection; LEVELS],
    /// How many submenus are open.
    depth: usize,
    /// It belongs to the selected item.
    pub edit: Option<Edit>,
    pub shown_item: LastDrawn,
    pub shown_value: LastDrawn,
    pub scrolling: Scrolling,
    pub has_back_key: bool,
    pub translate: Translate,
    language: Fingerprint,
}

#[derive(Clone, Copy, Debug)]
pub struct Selection {
    pub list: ListState,
    /// The kind and the label. It is `None` until an item has been seen at the selected place.
    pub item: Option<Fingerprint>,
}

/// What the user saw at the last drawing. A `Select` was meant for that, and for nothing else.
#[derive(Clone, Copy, Debug)]
pub struct LastDrawn(Option<Fingerprint>);

impl Selection {
    const FIRST: Self = Self { list: ListState::new(), item: None };
}

impl LastDrawn {
    /// Notes what is there now, and returns whether it is the same. A menu that has never been drawn
    /// accepts anything.
    pub fn is_still(&mut self, now: Fingerprint) -> bool {
        self.0.replace(now).is_none_or(|before| before == now)
    }

    pub fn note_nothing(&mut self) {
        self.0 = Some(Fingerprint::NOTHING);
    }
}

impl MenuState {
    pub const fn new() -> Self {
        Self {
            selections: [Selection::FIRST; LEVELS],
            depth: 0,
            edit: None,
            shown_item: LastDrawn(None),
            shown_value: LastDrawn(None),
            scrolling: Scrolling::OFF,
            has_back_key: false,
            translate: |word| word,
            language: Fingerprint::NOTHING,
        }
    }

    pub const fn depth(&self) -> usize {
        self.depth
    }

    pub fn selection(&mut self, level: usize) -> &mut Selection {
        &mut self.selections[level % LEVELS]
    }

    pub fn open_submenu(&mut self) {
        if let Some(selection) = self.selections.get_mut(self.depth + 1) {
            *selection = Selection::FIRST;
            self.depth += 1;
        }
    }

    /// Closes the pages within the one at `level`, and cancels the edit.
    pub fn go_back_to(&mut self, level: usize) {
        (self.depth, self.edit) = (level.min(self.depth), None);
    }

    /// In another language every label is another, so only the places tell where the user is.
    pub fn set_language(&mut self, language: Fingerprint) {
        if core::mem::replace(&mut self.language, language) != language {
            self.selections.iter_mut().for_each(|selection| selection.item = None);
            self.edit = None;
        }
    }
}
