//! The tests.

mod cases;
mod coverage;
mod cursor;
mod hd66717;
mod instruction_sets;
mod moments;
mod resets;
mod restless;
mod sequences;
mod triples;
