//! The HD44780 driver on the simulator.

#[path = "../support/mod.rs"]
mod support;

mod init;
