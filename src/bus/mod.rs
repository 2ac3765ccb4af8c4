//! The wiring between the microcontroller and the module.

mod line;

pub use line::Line;
