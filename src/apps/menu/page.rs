//! One run through the items that the program names.

use super::row::{Row, Surface};
use super::{Items, Menu, MenuKey};

/// The items of one page of a [`Menu`]. Call one method for each item, from the top down.
///
/// An item that has a variable returns `true` when the user has just saved a value in it. That is
/// the moment to store your settings.
pub struct MenuPage<'a> {
    pub(super) menu: &'a mut Menu,
    task: Task<'a>,
    /// The level of the page that the task is for.
    task_level: usize,
    /// The level of the page whose items are being named.
    level: usize,
    /// How many items have been named on that page.
    named: usize,
    /// How many items the task's page has.
    count: usize,
}

pub(super) enum Task<'a> {
    /// Looks for the index of the selected item.
    Find(&'a mut Option<usize>),
    /// Hands a key to the selected item.
    Press(MenuKey),
    Draw(&'a mut dyn Surface),
}

/// What one item has to do in this run.
pub(super) enum Visit<'a> {
    Skip,
    Press(MenuKey),
    Draw(Row<'a>),
}

/// Items of different kinds are different items, even with the same label.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Action,
    Back,
    Choice,
    Number,
    Reading,
    Submenu,
    Text,
    Toggle,
}

/// A hash of an item's kind and label, because the label itself is only lent to us.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ItemId(u32);

impl ItemId {
    /// FNV-1a.
    fn new(kind: Kind, label: &str) -> Self {
        let bytes = label.bytes().chain([kind as u8]);
        Self(
            bytes
                .fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)),
        )
    }
}

impl<'a> MenuPage<'a> {
    /// Does `task` on the open page at `level`, and returns how many items that page has.
    pub(super) fn run(menu: &'a mut Menu, level: usize, task: Task<'a>, items: Items<'_>) -> usize {
        let mut page = Self { menu, task, task_level: level, level: 0, named: 0, count: 0 };
        items(&mut page);
        page.count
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
        self.menu.close(self.level);
    }

    /// Counts the next item, and tells it what to do.
    pub(super) fn visit<'b>(&'b mut self, kind: Kind, label: &'b str) -> Visit<'b> {
        let index = self.named;
        self.named += 1;
        if self.level != self.task_level {
            return Visit::Skip;
        }
        self.count = self.named;
        let is_editing = self.menu.edit.is_some();
        let selection = self.menu.selection(self.level);
        let (selected, id) = (selection.list.selected(), ItemId::new(kind, label));
        if index == selected {
            selection.item.get_or_insert(id);
        }
        match &mut self.task {
            Task::Find(found) => {
                // Of several items with one label, the nearest to the old place is the best guess.
                let is_nearer = |other: usize| index.abs_diff(selected) <= other.abs_diff(selected);
                if selection.item == Some(id) && found.is_none_or(is_nearer) {
                    **found = Some(index);
                }
                Visit::Skip
            }
            Task::Press(key) if index == selected && selection.item == Some(id) => {
                Visit::Press(*key)
            }
            Task::Press(_) => Visit::Skip,
            Task::Draw(surface) => {
                let is_edited = is_editing && index == selected;
                let row = index.checked_sub(selection.list.first_visible());
                let row = row.and_then(|row| Row::new(&mut **surface, row, label, is_edited));
                row.map_or(Visit::Skip, Visit::Draw)
            }
        }
    }

    /// Visits a submenu's item. If the task lies within it, goes in and returns what `leave` needs.
    fn enter(&mut self, label: &str) -> Option<usize> {
        let is_selected = self.named == self.menu.selection(self.level).list.selected();
        match self.visit(Kind::Submenu, label) {
            Visit::Press(_) => self.menu.open_submenu(),
            Visit::Draw(row) => row.draw_word("→"),
            Visit::Skip => {}
        }
        (is_selected && self.level < self.task_level).then(|| {
            self.level += 1;
            core::mem::take(&mut self.named)
        })
    }

    fn leave(&mut self, named: usize) {
        // An empty page would look like a dead display.
        let needs_back = !self.menu.has_back_key || self.named == 0;
        if needs_back && self.button(Kind::Back, (self.menu.translate)("Back"), "") {
            self.close();
        }
        (self.level, self.named) = (self.level - 1, named);
    }

    /// An item that has no edit. Returns whether it is pressed.
    pub(super) fn button(&mut self, kind: Kind, label: &str, value: &str) -> bool {
        match self.visit(kind, label) {
            Visit::Press(_) => return true,
            Visit::Draw(row) => row.draw_word(value),
            Visit::Skip => {}
        }
        false
    }
}

impl core::fmt::Debug for MenuPage<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("MenuPage").field("menu", &self.menu).finish_non_exhaustive()
    }
}
