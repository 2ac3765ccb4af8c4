//! The end of the text so far.
//!
//! A *cluster* is a character with the marks that belong to it. The last one is drawn again when
//! another mark arrives. The two before it are its *context*, which can change how it is shown: `³`
//! needs a `^` after a digit, but not after a letter.

use crate::apps::text::TextBuffer;

#[derive(Clone, Debug)]
pub struct Tail {
    text: TextBuffer<32>,
    /// The bytes in each cluster of the context, from the oldest on.
    context: [u8; 2],
}

impl Tail {
    pub const EMPTY: Self = Self { text: TextBuffer::EMPTY, context: [0; 2] };

    /// The context and the last cluster.
    pub fn text(&self) -> &str {
        self.text.as_str()
    }

    pub fn context(&self) -> &str {
        self.text().get(..self.context_len()).unwrap_or_default()
    }

    /// Adds a character to the last cluster, and returns whether there was room.
    pub fn extend(&mut self, character: char) -> bool {
        for oldest in &mut self.context {
            if self.text.push(character) {
                return true;
            }
            self.text.remove_start(core::mem::take(oldest));
        }
        self.text.push(character)
    }

    pub fn start_cluster(&mut self, character: char) {
        let last = self.text().len() - self.context_len();
        let [oldest, newer] = self.context;
        self.text.remove_start(oldest);
        self.context = [newer, last as u8];
        self.extend(character);
    }

    fn context_len(&self) -> usize {
        usize::from(self.context[0] + self.context[1])
    }
}
