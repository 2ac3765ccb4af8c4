//! The menu.

mod arguments;
mod changing;
mod cooker;
mod fields;
mod keypad;
mod language;
mod layout;
mod model;
mod moving;
mod numbers;
mod preview;
mod scrolling;
mod typing;

use hd44780_lcd::{Frame, Menu, MenuKey, MenuPage};

use crate::CONFIG;

fn typed(characters: &str) -> Vec<MenuKey> {
    characters.chars().map(MenuKey::Character).collect()
}

/// A menu on a 16x2, with the program's variables in `state`.
struct Device<T> {
    menu: Menu,
    frame: Frame<16, 2>,
    state: T,
    items: fn(&mut MenuPage, &mut T),
}

impl<T> Device<T> {
    fn new(menu: Menu, state: T, items: fn(&mut MenuPage, &mut T)) -> Self {
        let mut device = Self { menu, frame: Frame::new(&CONFIG), state, items };
        device.show(None);
        device
    }

    fn show(&mut self, key: Option<MenuKey>) {
        self.menu.show(&mut self.frame, key, |page| (self.items)(page, &mut self.state));
    }

    /// With no keys, it only draws again.
    #[track_caller]
    fn press(&mut self, keys: &[MenuKey], rows: [&str; 2]) {
        keys.iter().for_each(|&key| self.show(Some(key)));
        if keys.is_empty() {
            self.show(None);
        }
        assert_eq!(self.frame.rows(), rows, "after {keys:?}");
    }
}
