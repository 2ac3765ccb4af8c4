//! The HD66717 driver, on the simulator. Bytes and figures are those of the WD-C2401P's datasheet.
#![cfg(feature = "hd66717")]

#[path = "../support/mod.rs"]
mod support;

mod board;

mod failures;
mod init;
mod refusals;
mod screen;
mod text;
mod waits;
