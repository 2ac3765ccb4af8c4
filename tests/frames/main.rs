//! Frames, glyphs on demand and widgets, on the simulator.

#[path = "../support/mod.rs"]
mod support;

#[macro_use]
mod rig;

mod arguments;
mod bars;
mod big_digits;
mod character_display;
mod cursor;
mod dashboard;
mod dots;
mod drawing;
mod fonts;
mod list;
mod moving;
mod polling;
mod read_back;
mod scrolling;
mod sharing;
mod slots;
mod taking_slots;
mod tall_digits;
mod text_widgets;
mod transfers;
