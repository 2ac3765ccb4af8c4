//! The self-test and the test pattern.

#[path = "../support/mod.rs"]
mod support;

mod aftermath;
mod bench;
mod faults;
mod pattern;
mod sound;
