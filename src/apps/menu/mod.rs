//! A menu that stores no items. The program names them in a closure, and `show` runs that closure
//! once for each task: to find the selected item, to hand it a key, and to draw.

mod items;
mod key;
mod number;
mod page;
mod row;
mod scale;
mod typing;

pub use key::MenuKey;
pub use number::MenuNumber;
pub use page::MenuPage;

use core::iter;

use crate::{Area, Frame, ListState};
use page::{ItemId, Task};
use row::Joined;
use typing::Typing;

/// The top page and seven submenus within each other.
const LEVELS: usize = 8;

/// A menu with submenus, actions, switches, choices, numbers and texts, for two to five buttons or
/// an encoder.
///
/// The menu remembers only where the user is. You name its items each time that you
/// [`show`](Self::show) it, and lend each item the variable that it changes. [`MenuPage`] lists the
/// kinds of item, and [`MenuKey`] tells which keys to send.
///
/// ```
/// use hd44780_lcd::{Frame, Menu, MenuKey::{Down, Select, Up}};
#[doc = include_str!("../../doc/lcd.txt")]
/// # let mut frame = Frame::<16, 2>::new(&config);
///
/// let (mut target, mut pump, mut is_cooking) = (56.5, false, false);
/// let mut password = String::new(); // With no allocator, use `heapless::String<32>`.
/// let mut menu = Menu::new();
///
/// // In firmware, this is your main loop. The key is `None` when no button was pressed.
/// for key in [None, Some(Select), Some(Up), Some(Select), Some(Down), Some(Select)] {
///     menu.show(&mut frame, key, |page| {
///         page.number("Target", &mut target, 20.0..=95.0, 0.5, "°C");
///         page.toggle("Pump", &mut pump);
///         page.submenu("Wi-Fi", |page| {
///             page.password("Password", &mut password, Menu::ASCII);
///         });
///         if !is_cooking && page.action("Start") {
///             is_cooking = true;
///         }
///     });
///     lcd.flush(&mut frame)?;
/// }
/// assert_eq!(frame.rows(), [" Target   57.0°C", ">Pump         On"]);
/// assert_eq!((target, pump), (57.0, true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// `>` marks the selected item. During an edit it stands before the value. The variable changes only
/// when the user saves the edit, so your program never acts on a value that is half entered.
///
/// A value gets the room that it needs. A label that does not fit beside it is cut, and ends in `.`.
///
/// # Items that come and go
///
/// Put an item in an `if` or a loop to show it only sometimes. The menu knows an item by its label,
/// so the selection stays on it when other items come or go. For that, give the items of a page
/// different labels, and put changing values in a [`reading`](MenuPage::reading) and not in a label.
///
/// If the selected item goes, the item that takes its place is selected, and an edit of it is
/// cancelled. If an open submenu goes, it closes. A `Select` that arrives at that moment is dropped,
/// because the user meant it for the item that has gone.
#[derive(Clone, Debug)]
#[doc(alias = "LcdMenu", alias = "settings")]
pub struct Menu {
    /// The selection in each open page. In all but the last of them, it is the open submenu.
    selections: [Selection; LEVELS],
    /// How many submenus are open.
    depth: usize,
    edit: Option<Edit>,
    has_back_key: bool,
    translate: fn(&'static str) -> &'static str,
}

#[derive(Clone, Copy, Debug)]
struct Selection {
    list: ListState,
    /// `None` until an item has been seen at the selected place.
    item: Option<ItemId>,
}

/// A new value for the selected item, which has not been saved yet.
#[derive(Clone, Debug)]
enum Edit {
    /// A number, or the index of a choice. `None` is the entry "Cancel".
    Value(Option<i64>),
    Text(Typing),
}

type Items<'a> = &'a mut dyn FnMut(&mut MenuPage<'_>);

impl Selection {
    const FIRST: Self = Self { list: ListState::new(), item: None };
}

impl Menu {
    /// All the printable ASCII characters, for a [`text`](MenuPage::text) or a
    /// [`password`](MenuPage::password).
    ///
    /// The usual ROM lacks `\` and `~`. To show them, give the frame
    /// [`Font::SYMBOLS`](crate::Font::SYMBOLS).
    pub const ASCII: &str = concat!(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ",
        " .-_!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~0123456789"
    );

    /// Makes a menu in which the first item of the top page is selected.
    ///
    /// It needs no key for going back. Each submenu ends with an item "Back", and an edit offers
    /// "Cancel" one step below its lowest value.
    pub const fn new() -> Self {
        Self {
            selections: [Selection::FIRST; LEVELS],
            depth: 0,
            edit: None,
            has_back_key: false,
            translate: |word| word,
        }
    }

    /// Leaves out the item "Back", and the "Cancel" of numbers and choices. Use it if your device
    /// sends [`MenuKey::Back`] or [`MenuKey::Left`].
    #[must_use]
    pub const fn with_back_key(mut self) -> Self {
        self.has_back_key = true;
        self
    }

    /// Replaces the menu's own words. They are "Back", "Cancel", "Delete", "OK", "On" and "Off".
    ///
    /// ```
    /// let menu = hd44780_lcd::Menu::new().with_translation(|word| match word {
    ///     "Back" => "Zurück",
    ///     "On" => "Ein",
    ///     "Off" => "Aus",
    ///     other => other,
    /// });
    /// ```
    #[must_use]
    pub const fn with_translation(mut self, translate: fn(&'static str) -> &'static str) -> Self {
        self.translate = translate;
        self
    }

    /// Acts on `key`, if there is one, and then draws the menu over the whole of `frame`.
    ///
    /// `items` names the items of the top page, in order. It runs several times in each call, so it
    /// should do nothing else, except when an item returns `true`. That happens once for each press.
    pub fn show<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        key: Option<MenuKey>,
        mut items: impl FnMut(&mut MenuPage<'_>),
    ) {
        let count = self.update(key, &mut items);
        frame.clear();
        // The list scrolls and draws the mark. The items then fill in their rows.
        let whole = Area::new(0, 0, COLUMNS as u8, ROWS as u8);
        let blank_rows = iter::repeat_n(&Joined(&[]), count);
        let _ = frame.list(whole, &mut self.selection(self.depth).list, blank_rows);
        MenuPage::run(self, self.depth, Task::Draw(frame), &mut items);
    }

    /// Returns `true` if no submenu is open and nothing is being edited. `Back` does nothing there,
    /// so your program can use it to leave the menu.
    pub const fn is_at_top(&self) -> bool {
        self.depth == 0 && self.edit.is_none()
    }

    /// Returns how many items the open page has afterwards.
    fn update(&mut self, key: Option<MenuKey>, items: Items<'_>) -> usize {
        let (count, is_same_item) = self.find_selection(items);
        let Some(key) = key.filter(|key| is_same_item || !key.selects()) else { return count };
        if self.edit.is_some() || key.selects() {
            MenuPage::run(self, self.depth, Task::Press(key), items);
        } else if key.goes_back() {
            self.close(self.depth);
        } else {
            let Selection { list, item } = self.selection(self.depth);
            match key {
                MenuKey::Next => list.wrapping_step(1, count),
                MenuKey::Turn(steps) => list.step(steps, count),
                _ => list.step(-key.steps(), count),
            }
            *item = None;
        }
        self.find_selection(items).0
    }

    /// Follows the selected item of each open page to where it is now. Returns how many items the
    /// last page has, and whether all the selected items are still there.
    fn find_selection(&mut self, items: Items<'_>) -> (usize, bool) {
        let (mut level, mut count, depth) = (0, 0, self.depth);
        while level <= self.depth {
            let mut found = None;
            let count_here = MenuPage::run(self, level, Task::Find(&mut found), items);
            if level > self.depth {
                break; // The page has closed itself.
            }
            count = count_here;
            let Selection { list, item } = self.selection(level);
            list.select(found.unwrap_or(list.selected()).min(count.saturating_sub(1)));
            if found.is_none() && item.take().is_some() {
                (self.depth, self.edit) = (level, None);
                return (count, false);
            }
            level += 1;
        }
        (count, self.depth == depth)
    }

    fn open_submenu(&mut self) {
        if let Some(selection) = self.selections.get_mut(self.depth + 1) {
            *selection = Selection::FIRST;
            self.depth += 1;
        }
    }

    /// Closes the page at `level` and those within it. The top page stays open.
    fn close(&mut self, level: usize) {
        (self.depth, self.edit) = (level.saturating_sub(1).min(self.depth), None);
    }

    fn selection(&mut self, level: usize) -> &mut Selection {
        &mut self.selections[level % LEVELS]
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}
