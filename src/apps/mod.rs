//! Helpers for whole applications. They use only the public API of the crate, and nothing else in
//! the crate uses them.

#[cfg(feature = "embedded-graphics")]
pub mod bitmap;
pub mod menu;
pub mod terminal;
mod text;
