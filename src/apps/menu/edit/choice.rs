//! The edit of a choice.

use super::draft::Draft;
use super::outcome::Outcome;
use crate::MenuKey;
use crate::apps::menu::fingerprint::{Fingerprint, nearer};
use crate::apps::menu::values::Variable;

/// Gives the name of the option at a place, or `None` after the last.
pub type Names<'a> = &'a dyn Fn(usize) -> Option<&'a str>;

#[derive(Clone, Copy, Debug, Default)]
pub struct ChoiceEdit {
    draft: Draft<Chosen>,
}

/// An option is known by its name. If the name has gone, the option that has its place is taken.
#[derive(Clone, Copy, Debug)]
struct Chosen {
    name: Fingerprint,
    place: usize,
}

impl ChoiceEdit {
    /// The place of the option that is shown. `None` is "Cancel".
    pub fn shown(&self, variable: &Variable, names: Names<'_>) -> Option<i64> {
        self.as_place(names).shown(variable)
    }

    /// The place of the option that the user has turned to.
    pub fn preview(&self, variable: &Variable, names: Names<'_>) -> Option<i64> {
        self.draft.changed().and(self.shown(variable, names))
    }

    pub fn press(
        &mut self,
        key: MenuKey,
        variable: &Variable,
        names: Names<'_>,
        offers_cancel: bool,
    ) -> Outcome<i64> {
        let mut draft = self.as_place(names);
        let outcome = draft.press(key, variable, offers_cancel);
        self.draft = draft.map(|place| {
            let place = variable.scale.clamp(place) as usize;
            Chosen { name: Fingerprint::of(names(place).unwrap_or_default()), place }
        });
        outcome
    }

    fn as_place(&self, names: Names<'_>) -> Draft<i64> {
        self.draft.map(|Chosen { name, place }| {
            let options = (0..usize::MAX).map_while(names).enumerate();
            let matches = options.filter(|(_, other)| Fingerprint::of(other) == name);
            matches.fold(None, |found, (at, _)| nearer(place, found, at)).unwrap_or(place) as i64
        })
    }
}
