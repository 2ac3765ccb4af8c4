//! Constant lists that stay in flash on every target.
//!
//! An AVR copies ordinary constants into its small RAM, and reads flash with an instruction of its
//! own. This is the only file that knows. On other targets a [`Stored`] list is a plain slice.
//!
//! `stored!(Type, ARRAY)` makes a list from a constant array. The array becomes a `static`, so that
//! a program holds one copy however often it names the list.

#[cfg(target_arch = "avr")]
pub(crate) use in_program_memory::{Stored, stored};
#[cfg(not(target_arch = "avr"))]
pub(crate) use in_slice::{Stored, stored};

#[cfg(not(target_arch = "avr"))]
mod in_slice {
    macro_rules! stored {
        ($item:ty, $items:expr) => {{
            static ITEMS: [$item; $items.len()] = $items;
            $crate::text::stored::Stored::new(&ITEMS)
        }};
    }
    pub(crate) use stored;

    #[derive(Clone, Copy)]
    pub(crate) struct Stored<T: 'static>(&'static [T]);

    impl<T: Copy> Stored<T> {
        pub(crate) const fn new(items: &'static [T]) -> Self {
            Self(items)
        }

        pub(crate) const fn len(self) -> usize {
            self.0.len()
        }

        pub(crate) fn get(self, index: usize) -> Option<&'static T> {
            self.0.get(index)
        }

        pub(crate) fn iter(self) -> impl Iterator<Item = &'static T> {
            self.0.iter()
        }

        pub(crate) fn split_at(self, index: usize) -> Option<(Self, Self)> {
            self.0.split_at_checked(index).map(|(head, tail)| (Self(head), Self(tail)))
        }
    }
}

#[cfg(target_arch = "avr")]
mod in_program_memory {
    macro_rules! stored {
        ($item:ty, $items:expr) => {{
            avr_progmem::progmem! {
                static progmem ITEMS: [$item; $items.len()] = $items;
            }
            let load = |index| (index < ITEMS.len()).then(|| ITEMS.load_at(index));
            $crate::text::stored::Stored::new(load, $items.len())
        }};
    }
    pub(crate) use stored;

    #[derive(Clone, Copy)]
    pub(crate) struct Stored<T> {
        load: fn(usize) -> Option<T>,
        start: usize,
        len: usize,
    }

    /// A copy of an item in RAM. It takes the place of the reference that other targets give.
    pub(crate) struct Loaded<T>(T);

    impl<T> core::ops::Deref for Loaded<T> {
        type Target = T;

        fn deref(&self) -> &T {
            &self.0
        }
    }

    impl<T: Copy> Stored<T> {
        pub(crate) const fn new(load: fn(usize) -> Option<T>, len: usize) -> Self {
            Self { load, start: 0, len }
        }

        pub(crate) const fn len(self) -> usize {
            self.len
        }

        pub(crate) fn get(self, index: usize) -> Option<Loaded<T>> {
            if index < self.len { (self.load)(self.start + index).map(Loaded) } else { None }
        }

        pub(crate) fn iter(self) -> impl Iterator<Item = Loaded<T>> {
            (0..self.len).map_while(move |index| self.get(index))
        }

        pub(crate) fn split_at(self, index: usize) -> Option<(Self, Self)> {
            let tail_len = self.len.checked_sub(index)?;
            let tail = Self { start: self.start + index, len: tail_len, ..self };
            Some((Self { len: index, ..self }, tail))
        }
    }
}

impl<T: Copy> Stored<T> {
    /// A binary search for the last item that `is_early` accepts. The items that it accepts must
    /// all come before those that it refuses.
    pub(crate) fn last_where(mut self, is_early: impl Fn(T) -> bool) -> Option<T> {
        while self.len() > 1 {
            let (head, tail) = self.split_at(self.len() / 2)?;
            self = if is_early(*tail.get(0)?) { tail } else { head };
        }
        Some(*self.get(0)?).filter(|&item| is_early(item))
    }
}

impl<T: Copy> core::fmt::Debug for Stored<T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "[{} items]", self.len())
    }
}
