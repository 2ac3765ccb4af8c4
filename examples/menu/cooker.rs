//! The menu of a sous-vide cooker. It knows only the page, so it runs on any board.

use hd44780_lcd::{Menu, MenuPage};

pub struct Cooker {
    /// In tenths of a degree.
    target: u16,
    pump: bool,
    minutes: u16,
    wifi: bool,
    password: crate::Password,
    is_cooking: bool,
}

impl Cooker {
    pub const START: Self = Self {
        target: 565,
        pump: false,
        minutes: 90,
        wifi: false,
        password: crate::Password::new(),
        is_cooking: false,
    };

    pub fn items(&mut self, page: &mut MenuPage) {
        page.decimal("Target", &mut self.target, 200..=950, 5, 1, "°C");
        page.toggle("Pump", &mut self.pump);
        page.number("Time", &mut self.minutes, 5..=600, 5, " min");
        page.submenu("Wi-Fi", |page| {
            page.toggle("Enabled", &mut self.wifi);
            if self.wifi {
                page.password("Password", &mut self.password, Menu::ASCII);
            }
        });
        if page.action(if self.is_cooking { "Stop" } else { "Start" }) {
            self.is_cooking = !self.is_cooking;
        }
    }
}
