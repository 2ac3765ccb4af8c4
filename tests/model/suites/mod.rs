//! The tests.

mod cases;
mod coverage;
mod moments;
mod sequences;
mod triples;
