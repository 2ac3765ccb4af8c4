//! A growing list for the code that builds tables at compile time.

/// The array is oversized, because a `const fn` cannot choose the length of its result.
pub(crate) struct List<T> {
    pub(crate) items: [T; CAPACITY],
    pub(crate) len: usize,
}

const CAPACITY: usize = 400;

impl<T: Copy> List<T> {
    /// An empty list. `filler` is any value for the unused places.
    pub(crate) const fn new(filler: T) -> Self {
        Self { items: [filler; CAPACITY], len: 0 }
    }

    pub(crate) const fn push(&mut self, item: T) {
        self.insert(self.len, item);
    }

    pub(crate) const fn insert(&mut self, index: usize, item: T) {
        let mut place = self.len;
        while place > index {
            self.items[place] = self.items[place - 1];
            place -= 1;
        }
        self.items[index] = item;
        self.len += 1;
    }

    pub(crate) const fn to_array<const LEN: usize>(&self) -> [T; LEN] {
        *self.items.first_chunk().unwrap()
    }
}

/// Makes a [`Stored`](super::stored::Stored) list from an item type and a constant [`List`].
macro_rules! store_list {
    ($item:ty, $list:expr) => {
        $crate::text::stored::stored!($item, $list.to_array::<{ $list.len }>())
    };
}
pub(crate) use store_list;
