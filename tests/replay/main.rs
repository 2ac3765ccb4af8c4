//! Writing waveforms, and replaying captures.
#![cfg(feature = "sim")]

#[allow(dead_code, reason = "only the example's `main` prints the usage")]
#[path = "../../examples/replay/arguments.rs"]
mod arguments;
#[path = "../../examples/replay/report.rs"]
mod report;

mod capture;
mod channels;
mod clock_times;
mod csv;
mod events;
mod example;
mod files;
mod i2c;
mod modules;
mod period;
mod round_trips;
mod sigrok;
