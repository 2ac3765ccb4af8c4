//! The edit of a text, with a few keys or with a keypad.

use super::outcome::Outcome;
use crate::apps::text::TextBuffer;
use crate::{ListState, MenuKey};

/// The longest Wi-Fi password has 64 characters.
pub type Text = TextBuffer<64>;

#[derive(Clone, Debug)]
pub struct TextEdit {
    /// Without it, the edit follows its variable.
    draft: Option<Text>,
    /// Which of the [`offers`] is shown.
    offered: ListState,
}

/// What `Select` will do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Offer {
    Ok,
    Delete,
    Cancel,
    Character(char),
}

const COMMANDS: [Offer; 3] = [Offer::Ok, Offer::Delete, Offer::Cancel];

fn offers(characters: &str) -> impl Iterator<Item = (usize, Offer)> {
    COMMANDS.into_iter().chain(characters.chars().map(Offer::Character)).enumerate()
}

impl TextEdit {
    pub fn of(variable: &str) -> Self {
        let offered = if variable.is_empty() { Self::blank().offered } else { ListState::new() };
        Self { draft: None, offered }
    }

    /// It offers a character first, so that two presses of `Select` cannot wipe a password.
    pub fn blank() -> Self {
        let mut offered = ListState::new();
        offered.select(COMMANDS.len());
        Self { draft: Some(Text::EMPTY), offered }
    }

    pub fn shown<'a>(&'a self, variable: &'a str) -> &'a str {
        self.draft.as_ref().map_or(variable, Text::as_str)
    }

    pub fn offer(&self, characters: &str) -> Offer {
        let offered = offers(characters).find(|&(index, _)| index == self.offered.selected());
        offered.map_or(Offer::Cancel, |(_, offer)| offer)
    }

    /// `fits` tells whether the program's variable can hold a text.
    pub fn press(
        &mut self,
        key: MenuKey,
        variable: &str,
        characters: &str,
        fits: &dyn Fn(&str) -> bool,
    ) -> Outcome<Text> {
        let offer = match key {
            MenuKey::Character(typed) if characters.chars().any(|it| it == typed) => {
                Offer::Character(typed)
            }
            MenuKey::Left if !self.shown(variable).is_empty() => Offer::Delete,
            _ if key.goes_back() => Offer::Cancel,
            _ if key.selects() => self.offer(characters),
            _ => {
                self.offered.wrapping_step(key.steps(), offers(characters).count());
                return Outcome::GoesOn;
            }
        };
        let mut text = Text::EMPTY;
        self.shown(variable).chars().all(|character| text.push(character));
        match offer {
            Offer::Ok if self.draft.is_none() => return Outcome::Kept,
            Offer::Ok => return Outcome::Saved(text),
            Offer::Cancel => return Outcome::Cancelled,
            Offer::Delete => {
                text.pop();
                self.draft = Some(text);
            }
            Offer::Character(character) => {
                if text.push(character) && fits(text.as_str()) {
                    self.draft = Some(text);
                }
                self.offered = ListState::new();
            }
        }
        Outcome::GoesOn
    }
}
