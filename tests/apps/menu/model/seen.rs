//! The selected item as a user would read it, with nothing cut.

use hd44780_lcd::{Frame, Menu};

use super::program::Program;
use crate::CONFIG;

#[derive(Debug)]
pub struct Seen {
    pub label: String,
    /// Without the mark.
    pub value: String,
    pub is_edited: bool,
    /// The real screen has only `#` for the value of the edit.
    pub is_hidden: bool,
}

impl Seen {
    /// Returns `None` for a menu with no items.
    pub fn of(menu: &Menu, program: &Program) -> Option<Self> {
        let (mut wide, mut program) = (Frame::<80, 1>::new(&CONFIG), program.clone());
        menu.clone().show(&mut wide, None, |page| program.items(page, &mut Default::default()));
        let row = wide.rows()[0].to_string();
        let text = row.replace('>', "");
        let (label, value) = text.trim().split_once("  ").unwrap_or((text.trim(), ""));
        let (label, value) = (label.to_owned(), value.trim().to_owned());
        row.contains('>').then(|| Self {
            label,
            value,
            is_edited: !row.starts_with('>'),
            is_hidden: false,
        })
    }

    /// Each item's labels begin with a letter of their own.
    pub fn item(&self) -> char {
        self.label.chars().next().unwrap()
    }

    pub fn assert_is_abbreviated_by(&self, row: &str, scrolls: bool) {
        let context = format!("{row:?} for {self:?}");
        assert_eq!(row.starts_with('>'), !self.is_edited, "{context}");
        let text = row.replace(['>', '='], "");
        let fits = self.value.chars().count() < row.chars().count();
        if fits && (self.is_edited || !scrolls) {
            assert!(text.trim_end().ends_with(&self.value), "{context}");
        }
        // An arrow tells that a word goes on.
        let whole = format!("{} {}", self.label, self.value);
        for word in text.split(' ').filter(|word| !word.contains(['←', '→'])) {
            let word = word.split('[').next().unwrap();
            let is_whole = whole.split([' ', '[']).any(|it| it == word);
            let is_without_unit =
                self.is_edited && self.value.trim_end_matches(['°', 'C', 'r', 'p', 'm']) == word;
            assert!(
                is_whole || is_without_unit || !word.contains(|it: char| it.is_ascii_digit()),
                "{context}"
            );
        }
    }
}
