//! Texts and passwords.

use core::fmt;

use crate::MenuPage;
use crate::apps::menu::edit::{Edit, Offer, Outcome, Text, TextEdit};
use crate::apps::menu::fingerprint::Fingerprint;
use crate::apps::menu::item::{Item, ItemKind};

/// # Texts
impl MenuPage<'_> {
    /// Adds a text, which the user writes with the given `characters`, such as [`Menu::ASCII`] or
    /// `"0123456789"`.
    ///
    /// During the edit, brackets after the text show what `Select` will do. The other keys go round
    /// through `[OK]`, `[Delete]`, `[Cancel]` and the characters, such as `[a]`. A keypad types
    /// with [`MenuKey::Character`](crate::MenuKey::Character).
    ///
    /// `value` is a `heapless::String`, a `String`, or any type like them. A character is refused if
    /// the text would not fit in that type, or would be longer than 64 bytes. A longer text is cut to its
    /// first 64 bytes when the user changes it.
    ///
    /// [`Menu::ASCII`]: crate::Menu::ASCII
    pub fn text<T>(&mut self, label: &str, value: &mut T, characters: &str) -> bool
    where
        T: AsRef<str> + Default + fmt::Write,
    {
        self.text_of_kind(ItemKind::Text, label, value, characters)
    }

    /// Adds a [`text`](Self::text) that is shown as `****` once it is saved. Its edit starts empty,
    /// so the old password is never shown. The new one can be read while the user types it.
    ///
    /// There is no minimum length. To demand one, lend a copy, and check that when the item returns
    /// `true`.
    pub fn password<T>(&mut self, label: &str, value: &mut T, characters: &str) -> bool
    where
        T: AsRef<str> + Default + fmt::Write,
    {
        self.text_of_kind(ItemKind::Password, label, value, characters)
    }

    fn text_of_kind<T>(
        &mut self,
        kind: ItemKind,
        label: &str,
        value: &mut T,
        characters: &str,
    ) -> bool
    where
        T: AsRef<str> + Default + fmt::Write,
    {
        let Some(item) = &mut self.visit(kind, label) else { return false };
        let convert = |text: &str| {
            let mut value = T::default();
            value.write_str(text).ok().map(|()| value)
        };
        let outcome =
            visit(item, kind, value.as_ref(), characters, &|text| convert(text).is_some());
        outcome.save_with(|text| {
            if let Some(text) = convert(text.as_str()) {
                *value = text;
            }
        })
    }
}

fn visit(
    item: &mut Item<'_>,
    kind: ItemKind,
    variable: &str,
    characters: &str,
    fits: &dyn Fn(&str) -> bool,
) -> Outcome<Text> {
    let is_password = matches!(kind, ItemKind::Password);
    let Some(Edit::Text(mut edit)) = item.edit().cloned() else {
        if item.key.is_none() {
            item.row.draw_text(if is_password && !variable.is_empty() { "****" } else { variable });
        } else {
            let edit = if is_password { TextEdit::blank() } else { TextEdit::of(variable) };
            item.set_edit(Edit::Text(edit));
        }
        return Outcome::GoesOn;
    };
    let (offer, mut encoded) = (edit.offer(characters), [0; 4]);
    let word = match offer {
        Offer::Ok => item.translate("OK"),
        Offer::Delete => item.translate("Delete"),
        Offer::Cancel => item.translate("Cancel"),
        Offer::Character(character) => character.encode_utf8(&mut encoded),
    };
    let has_shown = item.has_shown(Fingerprint::of(edit.shown(variable)).and_text(word));
    let Some(key) = item.key else {
        item.row.draw_typing(edit.shown(variable), word);
        return Outcome::GoesOn;
    };
    if key.selects() && !has_shown && offer != Offer::Ok {
        return Outcome::GoesOn;
    }
    let outcome = edit.press(key, variable, characters, fits);
    item.set_edit(Edit::Text(edit));
    item.conclude(outcome, has_shown)
}
