//! Frames, glyphs on demand and widgets, on the simulator.

#[path = "../support/mod.rs"]
mod support;

#[macro_use]
mod rig;

mod arguments;
mod bars;
mod big_digits;
mod dashboard;
mod dots;
mod drawing;
mod fonts;
mod model;
mod polling;
mod sequences;
mod sharing;
mod slots;
mod text_widgets;
mod transfers;
