//! The kinds of item. Those that have no edit are in this file.

mod choice;
mod fields;
mod number;
mod text;

use core::fmt;

use super::fingerprint::Fingerprint;
use super::item::{Item, ItemKind};
use super::page::MenuPage;

/// # Actions, switches and readings
impl MenuPage<'_> {
    /// Adds an item that does something. It returns `true` when the user selects it.
    #[must_use = "this tells whether the user has selected the item"]
    pub fn action(&mut self, label: &str) -> bool {
        self.button(ItemKind::Action, label, "")
    }

    /// Adds an item that shows "On" or "Off". Selecting it switches `value` at once.
    #[doc(alias = "switch", alias = "checkbox")]
    pub fn toggle(&mut self, label: &str, value: &mut bool) -> bool {
        let Some(item) = &mut self.visit(ItemKind::Toggle, label) else { return false };
        let has_shown = item.has_shown(Fingerprint::NOTHING.and((*value).into()));
        if item.key.is_none() {
            item.row.draw_text(item.translate(if *value { "On" } else { "Off" }));
        }
        let is_pressed = item.key.is_some() && has_shown;
        *value ^= is_pressed;
        is_pressed
    }

    /// Adds an item that only shows a value, such as `format_args!("{rpm} rpm")` or a
    /// [`Decimal`](crate::Decimal). A value that is longer than the row is shown as `#`.
    pub fn reading(&mut self, label: &str, value: impl fmt::Display) {
        if let Some(Item { key: None, row, .. }) = &mut self.visit(ItemKind::Reading, label) {
            row.draw(&value);
        }
    }
}
