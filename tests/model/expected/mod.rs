//! What the manual promises, with no bytes and no time. It shares no code with the driver.
//!
//! Where the manual leaves something open, such as the cells of a `print` that failed, the model
//! holds `None`, and any value is right.

mod cursor;
mod display;

mod frame;
mod outputs;

mod settings;
mod widgets;

pub use display::Display;
pub use frame::{ALPHABET, Frame};
pub use outputs::Outputs;
