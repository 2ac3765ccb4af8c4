//! Can panic and uses floats, to show that `run` sees both.
#![no_std]
#![no_main]

size::entry!(|| core::hint::black_box((size::read() / size::read()) as f32 * 0.1));
