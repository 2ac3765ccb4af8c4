//! Numbers of any type, as a count of *units*: a unit is one in the last digit that is shown.

mod float;
mod number;
mod scale;

pub use number::{EditSoFar, MenuNumber};
pub use scale::{Scale, Variable};
