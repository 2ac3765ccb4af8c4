//! An item that is about to be drawn or to get a key.

use super::edit::{Edit, Outcome};
use super::fingerprint::Fingerprint;
use super::layout::{ItemRow, Mark};
use super::state::MenuState;
use crate::{Decimal, MenuKey};

/// Items of different kinds are different items, even with the same label.
#[derive(Clone, Copy)]
pub enum ItemKind {
    Action,
    Back,
    Choice,
    Fields,
    Number,
    Password,
    Reading,
    Submenu,
    Text,
    Toggle,
}

pub struct Item<'a> {
    pub menu: &'a mut MenuState,
    /// Without a key, the item draws its row.
    pub key: Option<MenuKey>,
    pub row: ItemRow<'a>,
    /// For [`MenuPage::preview`](crate::MenuPage::preview).
    pub preview: &'a mut Option<Decimal>,
}

impl Item<'_> {
    pub fn edit(&self) -> Option<&Edit> {
        self.menu.edit.as_ref().filter(|_| self.row.mark() == Mark::Edited)
    }

    /// Whether the user saw this value before the key.
    pub fn has_shown(&mut self, value: Fingerprint) -> bool {
        self.row.mark() == Mark::None || self.menu.shown_value.is_still(value)
    }

    pub fn offers_cancel(&self) -> bool {
        !self.menu.has_back_key
    }

    pub fn translate(&self, word: &'static str) -> &'static str {
        (self.menu.translate)(word)
    }

    pub fn set_edit(&mut self, edit: Edit) {
        self.menu.edit = Some(edit);
    }

    /// Ends the edit unless it goes on, and returns what the variable is to get.
    pub fn conclude<T>(&mut self, outcome: Outcome<T>, has_shown: bool) -> Outcome<T> {
        let outcome = match outcome {
            // The user must first see the value that would be saved.
            Outcome::Saved(_) if !has_shown => Outcome::GoesOn,
            Outcome::Kept if !has_shown => Outcome::Cancelled,
            outcome => outcome,
        };
        if !matches!(outcome, Outcome::GoesOn) {
            self.menu.edit = None;
        }
        outcome
    }
}
