//! Frames, glyphs on demand and widgets, on the simulator.

#[path = "../support/mod.rs"]
mod support;

mod dashboard;
