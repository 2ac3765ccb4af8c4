//! A character written as other characters.

use super::code_points::CodePoints;
use super::stored::Stored;

/// One to three characters.
#[derive(Clone, Copy)]
pub(super) struct Spelling {
    pub(super) first: u32,
    pub(super) rest: Pending,
}

impl Spelling {
    /// A zero in `rest` is no character.
    pub(super) fn new(first: u32, rest: [u16; 2]) -> Self {
        Self { first, rest: Pending { next: rest[0], last: rest[1] } }
    }

    pub(super) fn single(character: u32) -> Self {
        Self { first: character, rest: Pending::NONE }
    }

    /// Its character, if it has only one.
    pub(super) fn only(self) -> Option<u32> {
        self.rest.is_empty().then_some(self.first)
    }
}

/// A queue of up to two characters that are still to be shown. A zero is no character.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pending {
    next: u16,
    last: u16,
}

impl Pending {
    pub(super) const NONE: Self = Self { next: 0, last: 0 };

    #[inline]
    pub(super) fn is_empty(self) -> bool {
        self.next == 0
    }

    pub(super) fn pop(&mut self) -> Option<u32> {
        if self.is_empty() {
            return None;
        }
        let next = self.next;
        *self = Self { next: self.last, last: 0 };
        Some(next.into())
    }
}

/// A character that is spelled with two or three characters of Latin-1.
#[derive(Clone, Copy)]
pub(super) struct Word {
    character: [u8; 2],
    letters: [u8; 3],
}

impl Word {
    pub(super) const fn list<const LEN: usize>(spellings: [(char, &str); LEN]) -> [Self; LEN] {
        let mut words = [Self { character: [0; 2], letters: [0; 3] }; LEN];
        let mut index = 0;
        while index < LEN {
            let (character, spelling) = spellings[index];
            assert!(index == 0 || spellings[index - 1].0 < character, "the words are not sorted");
            words[index].character = (character as u16).to_le_bytes();
            let (mut letters, mut place) = (CodePoints::of(spelling), 0);
            while let Some(letter) = letters.next() {
                assert!(letter <= 0xFF && character as u32 <= 0xFFFF);
                words[index].letters[place] = letter as u8;
                place += 1;
            }
            index += 1;
        }
        words
    }

    fn character(&self) -> u32 {
        u16::from_le_bytes(self.character).into()
    }
}

/// A short list of words, sorted by character.
pub(super) struct Words(pub(super) Stored<Word>);

impl Words {
    pub(super) fn get(&self, character: u32) -> Option<Spelling> {
        let word = self.0.iter().find(|word| word.character() >= character)?;
        let [first, second, third] = word.letters;
        (word.character() == character)
            .then(|| Spelling::new(first.into(), [second.into(), third.into()]))
    }
}
