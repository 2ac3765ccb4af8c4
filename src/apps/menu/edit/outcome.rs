//! How a key leaves an edit.

pub enum Outcome<T> {
    GoesOn,
    Cancelled,
    /// The user has accepted the variable as it is.
    Kept,
    Saved(T),
}

impl<T> Outcome<T> {
    /// Calls `save` for a new value. Returns whether the user has accepted a value, new or not.
    pub fn save_with(self, save: impl FnOnce(T)) -> bool {
        match self {
            Self::GoesOn | Self::Cancelled => return false,
            Self::Kept => {}
            Self::Saved(value) => save(value),
        }
        true
    }
}
