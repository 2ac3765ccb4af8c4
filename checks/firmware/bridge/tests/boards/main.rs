//! One module to a firmware crate, and one test at least to each of its programs, named after it.

mod embassy_rp;
mod fixtures;
mod hardware;
mod menu;
mod read_back;
mod rp2040;
mod stm32f1;
mod stm32f4;
