//! How an item is drawn in its row.

mod cut;
mod row;
mod scroll;
mod surface;

pub use row::{ItemRow, Mark};
pub use scroll::Scrolling;
pub use surface::{Joined, Surface};

/// These stand where a text goes on beyond the screen.
pub const MORE_ON_THE_LEFT: &str = "←";
pub const MORE_ON_THE_RIGHT: &str = "→";
