//! What a capture is made of, whichever bus it shows.

use crate::sim::board::Input;

/// What reaches the module at one moment.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub time_ns: u64,
    pub input: Input,
    pub is_backlight_on: bool,
}
