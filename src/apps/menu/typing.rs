//! Writing a text with a few keys.

use super::MenuKey;
use super::row::Row;
use crate::ListState;
use crate::apps::text::TextBuffer;

/// The longest Wi-Fi password has 64 characters.
const CAPACITY: usize = 64;

#[derive(Clone, Debug)]
pub struct Typing {
    text: TextBuffer<CAPACITY>,
    /// Which of the [`entries`] is offered.
    offered: ListState,
}

#[derive(Clone, Copy)]
enum Entry {
    Ok,
    Delete,
    Cancel,
    Character(char),
}

pub enum Outcome {
    GoesOn,
    Saved,
    Cancelled,
}

const COMMANDS: [Entry; 3] = [Entry::Ok, Entry::Delete, Entry::Cancel];

fn entries(characters: &str) -> impl Iterator<Item = (usize, Entry)> {
    COMMANDS.into_iter().chain(characters.chars().map(Entry::Character)).enumerate()
}

impl Typing {
    pub fn new(start: &str) -> Self {
        let mut typing = Self { text: TextBuffer::EMPTY, offered: ListState::new() };
        start.chars().all(|character| typing.text.push(character));
        // So two presses of Select cannot wipe a password.
        if start.is_empty() {
            typing.offered.select(COMMANDS.len());
        }
        typing
    }

    pub fn text(&self) -> &str {
        self.text.as_str()
    }

    /// `fits` tells whether the program's variable can hold a text.
    pub fn press(
        &mut self,
        key: MenuKey,
        characters: &str,
        fits: &dyn Fn(&str) -> bool,
    ) -> Outcome {
        let entry = match key {
            MenuKey::Left if !self.text.is_empty() => Entry::Delete,
            _ if key.goes_back() => Entry::Cancel,
            _ if key.selects() => self.entry(characters),
            _ => {
                self.offered.wrapping_step(key.steps(), entries(characters).count());
                return Outcome::GoesOn;
            }
        };
        match entry {
            Entry::Ok => return Outcome::Saved,
            Entry::Cancel => return Outcome::Cancelled,
            Entry::Delete => self.text.pop(),
            Entry::Character(character) => {
                if self.text.push(character) && !fits(self.text()) {
                    self.text.pop();
                }
                self.offered = ListState::new();
            }
        }
        Outcome::GoesOn
    }

    pub fn draw(
        &self,
        row: Row<'_>,
        characters: &str,
        translate: fn(&'static str) -> &'static str,
    ) {
        let mut encoded = [0; 4];
        let offer = match self.entry(characters) {
            Entry::Ok => translate("OK"),
            Entry::Delete => translate("Delete"),
            Entry::Cancel => translate("Cancel"),
            Entry::Character(character) => character.encode_utf8(&mut encoded),
        };
        row.draw_typing(self.text(), offer);
    }

    fn entry(&self, characters: &str) -> Entry {
        let offered = entries(characters).find(|&(index, _)| index == self.offered.selected());
        offered.map_or(Entry::Cancel, |(_, entry)| entry)
    }
}
