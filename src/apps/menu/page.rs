//! One run through the items that the program names.

use super::fingerprint::{Fingerprint, nearer};
use super::item::{Item, ItemKind};
use super::layout::{ItemRow, Mark, Surface};
use super::state::MenuState;
use crate::{Area, Decimal, MenuKey, MenuNumber};

/// The items of one page of a [`Menu`](crate::Menu). Call one method for each item, from the top
/// down.
///
/// An item that has a variable returns `true` when the user has just saved a value in it. That is
/// the moment to store your settings.
pub struct MenuPage<'a> {
    menu: &'a mut MenuState,
    surface: &'a mut dyn Surface,
    area: Area,
    task: Task,
    /// The level of the page that the task is for.
    task_level: usize,
    /// The level of the page whose items are being named.
    level: usize,
    /// How many items have been named on that page.
    named: usize,
    found: Found,
    preview: Option<Decimal>,
}

#[derive(Clone, Copy)]
pub(super) enum Task {
    /// Looks for the selected item.
    Find,
    /// Hands a key to the selected item.
    Press(MenuKey),
    Draw,
}

/// What a run has learnt about the page of its task.
#[derive(Clone, Copy, Default)]
pub(super) struct Found {
    pub count: usize,
    /// The place of the selected item. A drawing finds it only if it is on the screen.
    pub selected: Option<usize>,
    /// The value that is being edited does not fit in its row.
    pub hides_edit: bool,
}

impl<'a> MenuPage<'a> {
    pub(super) fn new(menu: &'a mut MenuState, surface: &'a mut dyn Surface, area: Area) -> Self {
        let (task, found) = (Task::Find, Found::default());
        Self { menu, surface, area, task, task_level: 0, level: 0, named: 0, found, preview: None }
    }

    pub(super) fn menu(&mut self) -> &mut MenuState {
        self.menu
    }

    /// Does `task` on the open page at `level`.
    pub(super) fn run(&mut self, task: Task, level: usize, items: NameItems<'_>) -> Found {
        (self.task, self.task_level, self.level, self.named) = (task, level, 0, 0);
        self.found = Found::default();
        items(self);
        self.found
    }

    /// Adds an item that opens another page, whose items `items` names.
    ///
    /// `items` runs only while that page is open. Submenus can lie seven deep, and a deeper one does
    /// not open.
    pub fn submenu(&mut self, label: &str, items: impl FnOnce(&mut Self)) {
        if let Some(named) = self.enter(label) {
            items(self);
            self.leave(named);
        }
    }

    /// Closes this page, and goes back to the page that has it as a submenu. On the top page, it
    /// closes every submenu and cancels any edit.
    ///
    /// ```
    /// # use hd44780_lcd::{Config, Frame, Geometry, Menu, MenuKey};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// # let (mut menu, mut chosen) = (Menu::new(), "");
    /// # for _ in 0..2 { menu.show(&mut frame, Some(MenuKey::Select), |page| {
    /// page.submenu("Network", |page| {
    ///     for name in ["Home", "Shed"] {
    ///         if page.action(name) {
    ///             chosen = name;
    ///             page.close();
    ///         }
    ///     }
    /// });
    /// # }); }
    /// # assert!(chosen == "Home" && menu.is_at_top());
    /// ```
    pub fn close(&mut self) {
        self.menu.go_back_to(self.level.saturating_sub(1));
    }

    /// Returns the value that the user has turned to in the item just before this call, and has not
    /// saved yet. Use it for a setting that should take effect at once, such as a brightness.
    ///
    /// The item's variable keeps the saved value. So the old value is back as soon as this returns
    /// `None`, however the edit has ended. Begin with `None` before each `show`, because a closed
    /// page does not run. Keep one such variable for each item.
    ///
    /// ```
    /// # use hd44780_lcd::{Config, Frame, Geometry, Menu, MenuKey::*};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// let (mut menu, mut brightness) = (Menu::new(), 50_u8);
    /// for (key, in_effect) in [(Select, 50), (Up, 60), (Up, 70), (Back, 50)] {
    ///     let mut preview = None;
    ///     menu.show(&mut frame, Some(key), |page| {
    ///         page.number("Light", &mut brightness, 0..=100, 10, "%");
    ///         preview = page.preview();
    ///     });
    ///     assert_eq!(preview.unwrap_or(brightness), in_effect);
    /// }
    /// ```
    ///
    /// After a [`number`](Self::number) or a [`decimal`](Self::decimal), `T` is the type of its
    /// variable, and the value lies in its range. Digits from a keypad take effect only when they are
    /// saved. After a [`choice`](Self::choice), the value is the place of the option in its list,
    /// from 0. After any other item it is `None`.
    #[doc(alias = "live")]
    pub fn preview<T: MenuNumber>(&self) -> Option<T> {
        let value = self.preview?;
        Some(T::from_units(value.units()?, value.decimals()))
    }

    /// Tells the menu the language of your labels. Call it first in the top page, if the user can
    /// change the language.
    ///
    /// `name` is any text that is different for each language. When it changes, the user stays at
    /// the same place in each open page, although all the labels have changed. An edit that is still
    /// open is cancelled. `translate` replaces the menu's own words, as in
    /// [`Menu::with_translation`](crate::Menu::with_translation).
    ///
    /// ```
    /// # use hd44780_lcd::{Config, Frame, Geometry, Menu, MenuKey::*};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// fn german(word: &'static str) -> &'static str {
    ///     match word {
    ///         "Settings" => "Optionen",
    ///         "Language" => "Sprache",
    ///         "Back" => "Zurück",
    ///         other => other,
    ///     }
    /// }
    ///
    /// let (mut menu, mut language) = (Menu::new(), "en");
    /// for key in [Select, Select, Up, Select] {
    ///     menu.show(&mut frame, Some(key), |page| {
    ///         let translate = if language == "de" { german } else { |word| word };
    ///         page.set_language(language, translate);
    ///         page.submenu(translate("Settings"), |page| {
    ///             page.choice(translate("Language"), &mut language, &[("en", "English"), ("de", "Deutsch")]);
    ///         });
    ///     });
    /// }
    /// assert_eq!(frame.rows(), [">Sprache Deutsch", " Zurück"]);
    /// ```
    pub fn set_language(&mut self, name: &str, translate: fn(&'static str) -> &'static str) {
        self.menu.set_language(Fingerprint::of(name));
        self.menu.translate = translate;
    }

    /// Counts the next item. Returns it if it has something to do in this run.
    pub(super) fn visit<'b>(&'b mut self, kind: ItemKind, label: &'b str) -> Option<Item<'b>> {
        let index = self.named;
        (self.named, self.preview) = (index + 1, None);
        if self.level != self.task_level {
            return None;
        }
        self.found.count = self.named;
        let id = Fingerprint::of(label).and(kind as u32).and(self.level as u32);
        let selection = self.menu.selection(self.level);
        let selected = selection.list.selected();
        let is_selected = index == selected && *selection.item.get_or_insert(id) == id;
        let row = index.wrapping_sub(selection.list.first_visible());
        let key = match self.task {
            Task::Find if selection.item == Some(id) => {
                self.found.selected = nearer(selected, self.found.selected, index);
                return None;
            }
            Task::Press(key) if is_selected => Some(key),
            Task::Draw if row < self.area.height.into() && self.area.width > 0 => None,
            _ => return None,
        };

        let (mut mark, mut scroll) = (Mark::None, None);
        if is_selected {
            let has_shown = self.menu.shown_item.is_still(id);
            if !has_shown || key.is_some() {
                self.menu.scrolling.restart();
            }
            if !has_shown && key.is_some() {
                return None;
            }
            self.found.selected = Some(index);
            mark = if self.menu.edit.is_some() { Mark::Edited } else { Mark::Selected };
            scroll = self.menu.scrolling.for_row();
        }
        let area = Area { row: self.area.row.wrapping_add(row as u8), height: 1, ..self.area };
        let row = ItemRow::new(self.surface, area, label, mark, scroll, &mut self.found.hides_edit);
        Some(Item { menu: self.menu, key, row, preview: &mut self.preview })
    }

    /// Visits a submenu's item. If the task lies within it, goes in and returns what `leave` needs.
    fn enter(&mut self, label: &str) -> Option<usize> {
        let is_selected = self.named == self.menu.selection(self.level).list.selected();
        if self.button(ItemKind::Submenu, label, "→") {
            self.menu.open_submenu();
        }
        (is_selected && self.level < self.task_level).then(|| {
            self.level += 1;
            core::mem::take(&mut self.named)
        })
    }

    fn leave(&mut self, named: usize) {
        // An empty page would look like a dead display.
        let needs_back = !self.menu.has_back_key || self.named == 0;
        if needs_back && self.button(ItemKind::Back, (self.menu.translate)("Back"), "") {
            self.close();
        }
        (self.level, self.named, self.preview) = (self.level - 1, named, None);
    }

    /// An item that has no variable. Returns whether it is pressed.
    pub(super) fn button(&mut self, kind: ItemKind, label: &str, value: &str) -> bool {
        let Some(item) = &mut self.visit(kind, label) else { return false };
        if item.key.is_none() {
            item.row.draw_text(value);
        }
        item.key.is_some()
    }
}

pub(super) type NameItems<'a> = &'a mut dyn FnMut(&mut MenuPage<'_>);

impl core::fmt::Debug for MenuPage<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("MenuPage").field("menu", &self.menu).finish_non_exhaustive()
    }
}
