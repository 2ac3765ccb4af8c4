//! The work of `print` through the async driver.
#![no_std]
#![no_main]

use size::asynch::{Timer, block_on, print};

size::entry!(|| block_on(print(Timer)));
