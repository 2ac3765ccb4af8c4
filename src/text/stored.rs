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

        pub(crate) fn len(self) -> usize {
            self.0.len()
        }

        pub(crate) fn get(self, index: usize) -> Option<&'static T> {
            self.0.get(index)
        }

        pub(crate) fn iter(self) -> Items<T> {
            Items(self.0)
        }
    }

    /// The items that have not been read yet.
    pub(crate) struct Items<T: 'static>(&'static [T]);

    impl<T: Copy> Items<T> {
        pub(crate) fn next(&mut self) -> Option<T> {
            self.split_off(1)?.0.first().copied()
        }

        /// Takes the next `len` items away, to be read apart or not at all.
        pub(crate) fn split_off(&mut self, len: usize) -> Option<Self> {
            let (taken, rest) = self.0.split_at_checked(len)?;
            self.0 = rest;
            Some(Self(taken))
        }
    }
}

#[cfg(target_arch = "avr")]
mod in_program_memory {
    use avr_progmem::wrapper::ProgMem;

    macro_rules! stored {
        ($item:ty, $items:expr) => {{
            avr_progmem::progmem! {
                static progmem ITEMS: [$item; $items.len()] = $items;
            }
            $crate::text::stored::Stored::new(|| ITEMS.as_slice())
        }};
    }
    pub(crate) use stored;

    /// It holds a function, because a constant cannot make the slice.
    #[derive(Clone, Copy)]
    pub(crate) struct Stored<T>(fn() -> ProgMem<[T]>);

    /// A copy of an item in RAM. It takes the place of the reference that other targets give.
    pub(crate) struct Loaded<T>(T);

    impl<T> core::ops::Deref for Loaded<T> {
        type Target = T;

        fn deref(&self) -> &T {
            &self.0
        }
    }

    impl<T: Copy> Stored<T> {
        pub(crate) const fn new(items: fn() -> ProgMem<[T]>) -> Self {
            Self(items)
        }

        pub(crate) fn len(self) -> usize {
            self.0().len()
        }

        #[inline(never)]
        pub(crate) fn get(self, index: usize) -> Option<Loaded<T>> {
            let items = self.0();
            (index < items.len()).then(|| Loaded(items.load_at(index)))
        }

        pub(crate) fn iter(self) -> Items<T> {
            Items { list: self, indices: 0..usize::MAX }
        }
    }

    pub(crate) struct Items<T> {
        list: Stored<T>,
        indices: core::ops::Range<usize>,
    }

    impl<T: Copy> Items<T> {
        pub(crate) fn next(&mut self) -> Option<T> {
            Some(*self.list.get(self.indices.next()?)?)
        }

        pub(crate) fn split_off(&mut self, len: usize) -> Option<Self> {
            let start = self.indices.start;
            self.indices.start += len;
            Some(Self { list: self.list, indices: start..start + len })
        }
    }
}

impl<T: Copy> core::fmt::Debug for Stored<T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "[{} items]", self.len())
    }
}
