//! A settings menu for three keys. It knows only the frame, so it runs on any board.

use hd44780_lcd::{Align, Area, CursorStyle, Frame, InputError, ListState};

#[derive(Clone, Copy)]
pub enum Key {
    Up,
    Down,
    Select,
}

struct Setting {
    name: &'static str,
    value: u8,
    max: u8,
}

pub struct Menu {
    settings: [Setting; 4],
    list: ListState,
    is_editing: bool,
}

impl Menu {
    pub const START: Self = Self {
        settings: [
            Setting { name: "Day °C", value: 21, max: 30 },
            Setting { name: "Night °C", value: 17, max: 30 },
            Setting { name: "Fan speed", value: 2, max: 3 },
            Setting { name: "Timer min", value: 99, max: 240 },
        ],
        list: ListState::new(),
        is_editing: false,
    };

    pub fn press(&mut self, key: Key) {
        let (selected, last) = (self.list.selected(), self.settings.len() - 1);
        let Setting { value, max, .. } = &mut self.settings[selected];
        match key {
            Key::Select => self.is_editing = !self.is_editing,
            Key::Up if self.is_editing => *value = (*value + 1).min(*max),
            Key::Down if self.is_editing => *value = value.saturating_sub(1),
            Key::Up => self.list.select(selected.saturating_sub(1)),
            Key::Down => self.list.select((selected + 1).min(last)),
        }
    }

    pub fn draw(&mut self, frame: &mut Frame<16, 2>) -> Result<(), InputError> {
        frame.clear();
        let names = self.settings.iter().map(|setting| setting.name);
        frame.list(Area::new(0, 0, 13, 2), &mut self.list, names)?;

        let first = self.list.first_visible();
        for (row, setting) in (0..2).zip(&self.settings[first..]) {
            frame.number(Area::in_row(13, row, 3), Align::Right, setting.value)?;
        }
        if self.is_editing {
            let row = self.list.selected() - first;
            frame.show_cursor(15, row as u8, CursorStyle::Underline)?;
        }
        Ok(())
    }
}
