//! A menu that stores no items. The program names them in a closure, and `show` runs that closure
//! once for each task: to find the selected item, to hand it a key, and to draw.
//!
//! `items` has the methods that add an item. Each works out what to show from its `edit`, from the
//! `values` that it allows, and from the program's variable, and hands that to the `layout`.

mod edit;
mod fingerprint;
mod item;
mod items;
mod key;
mod layout;
mod page;
mod show;
mod state;
mod values;

pub use key::MenuKey;
pub use page::MenuPage;
pub use values::MenuNumber;

use crate::{Area, Frame, InputError};
use state::MenuState;

/// A menu with submenus, actions, switches, choices, numbers, times and texts, for two to five
/// buttons, an encoder or a keypad.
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
/// `>` marks the selected item. During an edit, it stands before the value. If the value fills the
/// row, that mark is `=`. The variable changes only when the user saves the edit, so your program
/// never acts on a value that is half entered.
///
/// A value gets the room that it needs. A label that does not fit beside it is cut after a letter,
/// and ends in `.`. A number is never cut: a label leaves it out, and a value shows `#` in its place.
/// The edit of a number leaves its unit out if it must, and an edit that shows only `#` cannot be
/// saved. To show all of the selected item, let it [`scroll`](Self::scroll).
///
/// # Items and values that change
///
/// Put an item in an `if` or a loop to show it only sometimes. The menu knows an item by its label,
/// so the selection stays on it when other items come or go. For that, give the items of a page
/// different labels, and put changing values in a [`reading`](MenuPage::reading) and not in a label.
///
/// If the selected item goes, the item that takes its place is selected, and an edit of it is
/// cancelled. If an open submenu goes, it closes.
///
/// A variable, a range, a step or a list of options may change at any time, also during an edit.
/// Until the user changes an edit, it follows its variable, and saving it leaves a value that is in
/// range exactly as it is.
///
/// `Select` acts only on what the last call has drawn. If the item or the value that it would save
/// has changed since then, it saves nothing. Only the very first call of a new menu is not checked,
/// so do not pass it the key that has opened the menu.
#[derive(Clone, Debug)]
#[doc(alias = "LcdMenu", alias = "settings")]
pub struct Menu {
    state: MenuState,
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
        Self { state: MenuState::new() }
    }

    /// Leaves out the item "Back", and the "Cancel" of numbers, choices and fields. Use it if your
    /// device sends [`MenuKey::Back`] or [`MenuKey::Left`].
    #[must_use]
    pub const fn with_back_key(mut self) -> Self {
        self.state.has_back_key = true;
        self
    }

    /// Replaces the menu's own words. They are "Back", "Cancel", "Delete", "OK", "On" and "Off".
    /// If the user can change the language, use [`MenuPage::set_language`] instead.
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
        self.state.translate = translate;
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
        items: impl FnMut(&mut MenuPage<'_>),
    ) {
        frame.clear();
        // This area always fits.
        let _ = self.show_in(frame, Area::new(0, 0, COLUMNS as u8, ROWS as u8), key, items);
    }

    /// Works like [`show`](Self::show), but draws only in `area`. The rest of the frame stays as it
    /// is, so it can hold a title, a question or a status. Below a title on a 16x2, the area is
    /// `Area::new(0, 1, 16, 1)`: the column, the row, the width and the height.
    ///
    /// ```
    /// # use hd44780_lcd::{Area, Config, Frame, Geometry, Menu};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// # let (mut menu, key, mut answer) = (Menu::new(), None, None);
    /// frame.clear();
    /// frame.print("Erase all?");
    /// menu.show_in(&mut frame, Area::new(11, 0, 5, 2), key, |page| {
    ///     for (label, erases) in [("No", false), ("Yes", true)] {
    ///         if page.action(label) {
    ///             answer = Some(erases);
    ///         }
    ///     }
    /// })?;
    /// assert_eq!(frame.rows(), ["Erase all? >No", "            Yes"]);
    /// # Ok::<(), hd44780_lcd::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] if a part of `area` is outside the frame. The frame and the menu then
    /// stay as they were, and the key has no effect.
    #[doc(alias = "title")]
    pub fn show_in<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        area: Area,
        key: Option<MenuKey>,
        mut items: impl FnMut(&mut MenuPage<'_>),
    ) -> Result<(), InputError> {
        show::show(&mut self.state, frame, area, key, &mut items)
    }

    /// Lets the label or the value of the selected item scroll, if it does not fit. Call it before
    /// each `show`, with a count that goes up by one for each step, such as `milliseconds / 300`.
    ///
    /// The row rests for three steps when it is selected, moves one character in each step, and rests
    /// again at its end. Arrows show on which side the text goes on. A value that is being edited
    /// stays in view.
    ///
    /// ```
    /// # use hd44780_lcd::{Config, Frame, Geometry, Menu};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// let mut menu = Menu::new();
    /// for (step, row) in [(0, ">Tempera. 18.0°C"), (4, ">←empera→ 18.0°C"), (11, ">←ure min 18.0°C")] {
    ///     menu.scroll(step);
    ///     menu.show(&mut frame, None, |page| page.reading("Temperature min", "18.0°C"));
    ///     assert_eq!(frame.rows()[0], row);
    /// }
    /// ```
    #[doc(alias = "marquee")]
    pub fn scroll(&mut self, step: u32) {
        self.state.scrolling.set_step(step);
    }

    /// Returns `true` if no submenu is open and nothing is being edited. `Back` does nothing there,
    /// so your program can use it to leave the menu. For that, ask before you pass the key to `show`.
    pub const fn is_at_top(&self) -> bool {
        self.state.depth() == 0 && self.state.edit.is_none()
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}
