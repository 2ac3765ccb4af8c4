//! Helpers for whole applications. They draw only through the public methods of `Frame`, and nothing
//! else in the crate uses them.

#[cfg(feature = "embedded-graphics")]
pub mod bitmap;
pub mod menu;
pub mod terminal;
mod text;
