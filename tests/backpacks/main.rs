//! The PCF8574, MCP23008, MCP23017 and 74HC595 buses.

#[path = "../support/mod.rs"]
mod support;

mod backlight;
mod boards;
mod detect;
mod lent;
mod mocks;
mod pacing;
mod plate;
mod power;
mod probe;
mod ram_only;
mod reads;
mod resets;
mod restart;
mod rig;
mod shared_bus;
mod spare_pins;
mod wirings;
